#pragma once

#include "core/bounds/load_map.h"
#include "ui/document/document.h"

#include <QObject>
#include <QString>

#include <memory>
#include <optional>
#include <set>

namespace binduel {

/// The map of the game's setting and algorithm, with the target that the user has dragged it to. It is built in the
/// background, and only once a view has asked for it.
class MapState : public QObject {
    Q_OBJECT

public:
    explicit MapState(Document& document, QObject* parent = nullptr);

    void request();
    /// Null until it is built.
    const LoadMap* map() const { return map_.get(); }
    /// Why there is none, if there is none for good.
    const QString& failure() const { return failure_; }
    /// For the layer at the cursor. Requires a map.
    const MapRegions& regions() const;
    /// Nothing while it is the usual one.
    const std::optional<Exact>& chosenTarget() const { return target_; }
    void setTarget(const Exact& target);

    /// Each view of the map says when it appears and when it goes.
    void setShownBy(const QObject* view, bool shown);
    /// Whether the game's captions were written for the map, and no view shows it.
    bool isMissed() const;

signals:
    void changed();
    void shownChanged();

private:
    const Document& document_;
    std::shared_ptr<const LoadMap> map_;
    std::set<const QObject*> views_;
    QString failure_;
    std::optional<Exact> target_;
    mutable std::optional<MapRegions> regions_; ///< a cache, for the layer below
    mutable std::optional<MapLayer> layer_;
    Job job_;
};

} // namespace binduel
