#include "ui/shell/earlier_games.h"

#include "core/formats/game_file.h"
#include "core/formats/lecture_file.h"
#include "core/formats/text_file.h"
#include "ui/shell/menu_text.h"

#include <QAction>
#include <QDateTime>
#include <QLocale>
#include <QPainter>
#include <QPen>
#include <QPixmap>
#include <QProxyStyle>
#include <QSize>
#include <QStyleHintReturn>
#include <QStyleOption>

#include <algorithm>

namespace binduel {
namespace {

constexpr int glanceSide = 36;

/// For a long menu whose icons are pictures.
class PictureMenuStyle : public QProxyStyle {
public:
    PictureMenuStyle() : QProxyStyle("Fusion") {}

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        return metric == PM_SmallIconSize ? glanceSide : QProxyStyle::pixelMetric(metric, option, widget);
    }
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* details) const override {
        return hint == SH_Menu_Scrollable ? 1 : QProxyStyle::styleHint(hint, option, widget, details);
    }
};

/// On one line of a menu, however it was typed.
QString briefTitle(const std::string& title) {
    constexpr qsizetype longest = 48;
    const QString whole = toQt(title).simplified();
    return whole.size() > longest ? whole.left(longest - 1) + "…" : whole;
}

QString countInWords(std::size_t count, std::string_view noun) {
    return formatQt("{} {}{}", grouped(count), noun, count == 1 ? "" : "s");
}

QString gameInBrief(const Match& match) {
    const Game& game = match.game;
    const bool titled = !match.notes.title.empty() || game.adversary().exists();
    return QStringList{titled ? briefTitle(titleOf(match)) : "Against " + briefTitle(game.policy().algorithm().id),
                       toQt(toText(game.setting())),
                       countInWords(static_cast<std::size_t>(game.line().length()), game.setting().words().item)}
        .join("  ·  ");
}

} // namespace

EarlierGames::EarlierGames(const GameStore& store, const Preferences& preferences, QWidget* parent)
    : QMenu("Earlier &games", parent), store_(store), preferences_(preferences) {
    setObjectName("earlier");
    auto* roomy = new PictureMenuStyle;
    roomy->setParent(this);
    setStyle(roomy);
    connect(this, &QMenu::aboutToShow, this, &EarlierGames::fill);
}

EarlierGames::Glance EarlierGames::glanceAt(const QString& path, Progress& progress) {
    const auto glance = [](const QString& words, const Game& game) {
        const Count end = game.line().length();
        const Loads& loads = game.at(end).position.loads;
        const double wall = game.setting().hasUnit() ? 1 : 0;
        double scale = end > 0 ? wall : 1;
        for (const Bin bin : game.setting().bins()) {
            scale = std::max(scale, loads[bin].toDouble());
        }
        return Glance{words, placedBlocks(game, end, scale), scale, game.setting().machines().count, wall};
    };
    try {
        if (namesText(path)) {
            const QStringList lines = editableText(readFile(path)).trimmed().split(u'\n');
            return {briefTitle(lines.front().toStdString()) + "  ·  a text of " +
                    countInWords(static_cast<std::size_t>(lines.size()), "line")};
        }
        if (!isLectureFile(path)) {
            const Match match = loadGame(path, progress);
            return glance(gameInBrief(match), match.game);
        }
        const Lecture lecture = loadLecture(path, progress);
        const QString words = (lecture.title.empty() ? "Untitled" : briefTitle(lecture.title)) + "  ·  a lecture of " +
                              countInWords(lecture.slides.size(), "slide");
        const std::vector<std::shared_ptr<const Match>> games = gamesOf(lecture);
        return games.empty() ? Glance{words} : glance(words, games.front()->game);
    } catch (const InputError&) {
        return {"A file that cannot be read"}; // choosing it tells why
    }
}

/// The bins, without a word.
QPixmap EarlierGames::pictureOf(const Glance& glance) const {
    constexpr int sharpness = 2;
    const double binWidth = 0.84 * glanceSide / glance.bins;
    const auto rectOf = [&](double column, double start, double size) {
        const double unit = (glanceSide - 2) / glance.scale;
        return QRectF(1 + column * (glanceSide - 2 - binWidth) / (glance.bins - 1),
                      glanceSide - 1 - (start + size) * unit, binWidth, size * unit);
    };
    QPixmap picture(QSize(glanceSide, glanceSide) * sharpness);
    picture.setDevicePixelRatio(sharpness);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    const Palette& colours = paletteOf(preferences_->theme);
    for (const Block& block : glance.blocks) {
        painter.setPen(QPen(colours.card, 0.5));
        painter.setBrush(block.ink == Ink::LowItem || block.ink == Ink::LowGrains ? colours.low : colours.high);
        painter.drawRect(rectOf(block.column, block.start, block.size));
    }
    painter.setPen(QPen(colours.muted, 1));
    for (int column = 0; column < glance.bins; ++column) {
        const QRectF wall = rectOf(column, 0, glance.wall);
        painter.drawPolyline(QPolygonF({wall.topLeft(), wall.bottomLeft(), wall.bottomRight(), wall.topRight()}));
    }
    return picture;
}

void EarlierGames::readAhead() {
    if (reader_.running()) {
        return;
    }
    QFileInfoList unread = store_.earlierGames();
    unread.removeIf([this](const QFileInfo& file) { return glances_.contains(file.filePath()); });
    if (unread.isEmpty()) {
        return;
    }
    // The smallest first, so that one long game holds up no other.
    const auto smaller = [](const QFileInfo& one, const QFileInfo& other) { return one.size() < other.size(); };
    reader_.start(
        [this, path = std::min_element(unread.begin(), unread.end(), smaller)->filePath()](Progress& progress) {
            return [this, path, glance = glanceAt(path, progress)] {
                glances_[path] = glance;
                describeEntries();
                readAhead();
            };
        });
}

void EarlierGames::fill() {
    clear();
    for (const QFileInfo& file : store_.earlierGames()) {
        const QString time = QLocale().toString(file.lastModified(), "d MMM yyyy, HH:mm");
        addAction("…\t" + time, this, [this, path = file.filePath()] { emit chosen(path); })->setData(file.filePath());
    }
    if (isEmpty()) {
        addAction("None yet")->setEnabled(false);
    }
    describeEntries();
    readAhead();
}

void EarlierGames::describeEntries() {
    for (QAction* entry : actions()) {
        const auto found = glances_.find(entry->data().toString());
        if (found != glances_.end() && entry->icon().isNull()) {
            const Glance& glance = found->second;
            entry->setText(menuText(glance.words) + u'\t' + entry->text().section(u'\t', 1));
            entry->setIcon(pictureOf(glance));
        }
    }
}

} // namespace binduel
