#include "ui/document/map_state.h"

namespace binduel {

MapState::MapState(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::changed, this, [this](Change change) {
        if (change == Change::Match) {
            job_.cancel();
            map_.reset();
            failure_.clear();
            target_.reset();
            layer_.reset();
            regions_.reset();
        }
    });
    connect(&job_, &Job::failed, this, [this](const QString& message) {
        failure_ = message;
        emit changed();
    });
}

void MapState::request() {
    if (map_ || job_.running() || !failure_.isEmpty() || !document_.game().setting().isPaperModel()) {
        return;
    }
    job_.start([this, setting = document_.game().setting(), policy = document_.game().policy()](Progress& progress) {
        return [this, map = std::make_shared<const LoadMap>(setting, policy, progress)] {
            map_ = map;
            emit changed();
        };
    });
}

const MapRegions& MapState::regions() const {
    const AlgorithmMemory memory = mapLayerAt(document_.game(), document_.game().step());
    if (!layer_ || layer_->memory != memory) {
        layer_ = map_->layer(memory);
        regions_.reset();
    }
    if (!regions_) {
        regions_ = map_->regions(target_.value_or(map_->usualTarget()), *layer_);
    }
    return *regions_;
}

void MapState::setTarget(const Exact& target) {
    target_ = target;
    regions_.reset();
    emit changed();
}

void MapState::setShownBy(const QObject* view, bool shown) {
    if (shown) {
        views_.insert(view);
    } else {
        views_.erase(view);
    }
    emit shownChanged();
}

bool MapState::isMissed() const {
    return views_.empty() && document_.game().setting().isPaperModel() && document_.match().notes.view == SideView::Map;
}

} // namespace binduel
