#include "tests/support/window_driver.h"
#include "ui/controls/widgets.h"

#include <QAction>
#include <QFontMetrics>
#include <QScrollBar>
#include <QTableView>

namespace binduel {

class ControlStyleTest : public WindowSuite {
    Q_OBJECT

    int typeSizeOf(const QString& name) const { return find(name)->font().pixelSize(); }
    QColor textColourOf(const QString& name) const { return find(name)->palette().color(find(name)->foregroundRole()); }
    /// Inside the rim, and clear of the text.
    QColor fillOf(const QString& name) const { return find(name)->grab().toImage().pixelColor(4, 12); }

private slots:
    void theControlsFollowTheTheme() {
        openLesson(3);
        for (const Theme theme : {Theme::Light, Theme::Dark}) {
            QCOMPARE(textColourOf("wordsGoal"), paletteOf(theme).accent);
            QCOMPARE(fillOf("send"), paletteOf(theme).accent);
            QCOMPARE(fillOf("size"), paletteOf(theme).card);
            press("Ctrl+D");
        }
    }

    void theControlsFollowTheZoom() {
        QCOMPARE(typeSizeOf("send"), 14);
        QCOMPARE(typeSizeOf("wordsTitle"), 16);
        const int narrow = find("size")->width();
        press("Ctrl++, Ctrl++, Ctrl++");
        QCOMPARE(typeSizeOf("send"), 18);
        QCOMPARE(typeSizeOf("wordsTitle"), 21);
        QVERIFY(find("wordsTitle")->font().bold() && find("size")->width() > narrow);
    }

    void theNumbersKeepTheirRoomWhenTheTypeGrows() {
        paste("1000 x (1/2, 2)");
        press("End");
        window->findChild<QAction*>("historyTab")->trigger();
        window->resize(1920, 1080);
        QTRY_VERIFY(typeSizeOf("position") > 14);
        const QFontMetrics type = find("position")->fontMetrics();
        QTRY_VERIFY(find("position")->width() >= type.horizontalAdvance("1,000 / 1,000"));
        const auto* history = find<QTableView>("history");
        QVERIFY(history->columnWidth(1) >= type.horizontalAdvance("(≈ 1.0000)"));
    }

    void aBoldLabelInPresentGrowsWithTheRest() {
        press("F5, M");
        const int before = typeSizeOf("targetText");
        press("Ctrl+D, Ctrl++, Ctrl++");
        QVERIFY(typeSizeOf("targetText") > before);
        QCOMPARE(typeSizeOf("targetText"), typeSizeOf("mapVerdict"));
    }

    void aLabelLosesTheLookOfItsOldRole() {
        openLesson(1);
        QCOMPARE(typeSizeOf("stepCaption"), 16);
        openLesson(3);
        click("send");
        QCOMPARE(typeSizeOf("stepCaption"), 14);
        QCOMPARE(textColourOf("stepCaption"), paletteOf(Theme::Light).muted);
    }

    void aScrollBarsHandleTravelsItsWholeLength() {
        press("Ctrl+3");
        auto* bar = find<QScrollBar>();
        QVERIFY(bar->maximum() > 0 && bar->value() == 0);
        drag(bar, {4, 4}, {4, bar->height() - 1.0});
        QCOMPARE(bar->value(), bar->maximum());
    }
};

BINDUEL_SUITE(ControlStyleTest)

} // namespace binduel

#include "control_style_test.moc"
