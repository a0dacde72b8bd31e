#include "ui/shell/help_dialog.h"

#include "ui/controls/widgets.h"

#include <QDialog>
#include <QFile>
#include <QIODevice>
#include <QKeySequence>
#include <QListWidget>
#include <QListWidgetItem>
#include <QTextBlock>
#include <QTextBlockFormat>
#include <QTextBrowser>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextFormat>
#include <QTextFrame>
#include <QTextTable>
#include <QTextTableFormat>
#include <QUrl>

#include <array>

namespace binduel {
namespace {

constexpr std::array manualPages{"using",    "teaching", "slides",  "mathematics", "machines", "solver",
                                 "theorems", "glossary", "figures", "files",       "beyond",   "maps"};

QString shortcutSheet(const Actions& actions) {
    QString html =
        "<h2>Keyboard</h2><p>On the board, type a size and press Enter to send it. Tab reaches every control, "
        "and F10 opens the menu. The digits 1 to 9 place an item, and with Alt they pour; past nine bins, Up and Down "
        "aim and Enter places.</p><table cellspacing='0' cellpadding='2'>";
    for (const QAction* group : actions.menu()->actions()) {
        html += QString("<tr><td colspan='2'><br><b>%1</b></td></tr>").arg(group->iconText());
        for (const QAction* action : group->menu()->actions()) {
            QStringList keys;
            for (const QKeySequence& key : action->shortcuts()) {
                keys << key.toString(QKeySequence::NativeText).toHtmlEscaped();
            }
            if (!keys.isEmpty()) {
                html += QString("<tr><td>%1&nbsp;&nbsp;&nbsp;</td><td>%2</td></tr>")
                            .arg(keys.join(" or "), action->iconText());
            }
        }
    }
    return html + "</table>";
}

void padTables(const QTextDocument& document) {
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(5);
            format.setBorderCollapse(true);
            table->setFormat(format);
        }
    }
}

/// Qt takes these gaps from the font's size in points, and ours has only one in pixels.
void spaceParagraphs(QTextDocument& document) {
    const double em = document.defaultFont().pixelSize();
    QTextCursor edit(&document);
    edit.beginEditBlock(); // so that the page is laid out once
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (cursor.currentTable() == nullptr && !format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setTopMargin((format.headingLevel() > 1 ? 1.4 : 0.5) * em);
            format.setBottomMargin(0.5 * em);
            cursor.setBlockFormat(format);
        }
    }
    edit.endEditBlock();
}

} // namespace

void showHelp(HelpPage page, const Actions& actions, QWidget* window) {
    auto* dialog = new QDialog(window);
    dialog->setObjectName("helpDialog");
    dialog->setWindowTitle("BinDuel help");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* contents = new QListWidget;
    auto* text = new QTextBrowser;
    contents->setAccessibleName("Help pages");
    contents->setSpacing(4);
    contents->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    text->setObjectName("helpText");
    text->setAccessibleName("Help text");
    text->setOpenExternalLinks(true);
    text->document()->setDocumentMargin(16);
    contents->addItem("Keyboard");
    for (const char* name : manualPages) {
        if (QFile file(QString(":/docs/%1.md").arg(name)); file.open(QIODevice::ReadOnly)) {
            auto* entry = new QListWidgetItem(QString::fromUtf8(file.readLine()).mid(2).trimmed(), contents);
            entry->setData(Qt::UserRole, QUrl("qrc" + file.fileName()));
        }
    }
    QObject::connect(contents, &QListWidget::currentItemChanged, text,
                     [text, sheet = shortcutSheet(actions)](QListWidgetItem* entry) {
                         if (const QUrl source = entry->data(Qt::UserRole).toUrl(); source.isEmpty()) {
                             text->setHtml(sheet);
                         } else if (source == text->source()) {
                             text->reload();
                         } else {
                             text->setSource(source);
                         }
                     });
    QObject::connect(text, &QTextBrowser::sourceChanged, text, [text] {
        padTables(*text->document());
        spaceParagraphs(*text->document());
    });
    contents->setCurrentRow(page == HelpPage::Shortcuts ? 0 : 1);
    QHBoxLayout* row = makeRow({contents, text});
    row->setContentsMargins(10, 10, 10, 10);
    contents->setFixedWidth(contents->sizeHintForColumn(0) + 4 * contents->spacing());
    dialog->setLayout(row);
    dialog->resize(window->size().boundedTo({1150, 900}) * 0.92);
    dialog->show();
}

} // namespace binduel
