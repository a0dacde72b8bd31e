#include "ui/controls/text_editor.h"

#include "ui/controls/noted_layout.h"
#include "ui/controls/text_highlighter.h"

#include <QFrame>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSignalBlocker>
#include <QSizeF>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>

#include <algorithm>

namespace binduel {
namespace {

constexpr int indentWidth = 4;

} // namespace

TextEditor::TextEditor(QWidget* parent) : QPlainTextEdit(parent) {
    auto* page = new QTextDocument(this);
    layout_ = new NotedLayout(page);
    page->setDocumentLayout(layout_);
    setDocument(page);
    highlighter_ = new TextHighlighter(page);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // so that lines break alike however long the text is
    setAcceptDrops(false);                             // a dropped file is the window's to open
    viewport()->setAcceptDrops(false);
    connect(this, &QPlainTextEdit::textChanged, this, [this] {
        // Highlighting counts as a change too.
        if (const QString now = toPlainText(); now != shown_) {
            source_ = shown_ = now;
            emit typed(now);
        }
    });
}

void TextEditor::showSource(const QString& source, int topLine) {
    if (source != source_) {
        const QSignalBlocker quiet(this);
        source_ = source;
        lit_ = 0;
        setPlainText(source);
        shown_ = toPlainText();
        if (topLine > 1) {
            // Coming from below leaves that line at the top.
            moveCursor(QTextCursor::End);
            setTextCursor(QTextCursor(document()->findBlockByNumber(topLine - 1)));
        }
    }
}

void TextEditor::setLook(const Look& look) {
    if (look.theme != look_.theme || look.em != look_.em) {
        look_ = look;
        QFont type(QStringList{"DejaVu Sans Mono", "Menlo", "Consolas", "monospace"});
        type.setPixelSize(qRound(look.em));
        setFont(type);
        setTabStopDistance(indentWidth * fontMetrics().horizontalAdvance(u' '));
        highlighter_->setTheme(look.theme);
    }
}

void TextEditor::setLitLine(int line) {
    if (std::exchange(lit_, line) != line) {
        reveal(line);
        viewport()->update();
    }
}

void TextEditor::reveal(int line) {
    const QTextBlock block = document()->findBlockByNumber(line - 1);
    // The writer keeps their place even while another window is in front.
    if (!block.isValid() || window()->focusWidget() == this) {
        return;
    }
    setTextCursor(QTextCursor(block));
    if (!QRectF(viewport()->rect())
             .contains(blockBoundingGeometry(block).translated(contentOffset()).bottomLeft() +
                       QPointF(1, fontMetrics().height())) ||
        block == firstVisibleBlock()) {
        centerCursor();
    }
}

void TextEditor::setMistakes(const std::vector<Diagnostic>& mistakes) {
    std::map<int, QString> notes;
    for (const Diagnostic& mistake : mistakes) {
        QString& note = notes[std::clamp(mistake.line, 1, blockCount()) - 1];
        note += (note.isEmpty() ? "" : "\n") + toQt(mistake.message);
    }
    layout_->setNotes(std::move(notes));
}

QString TextEditor::noteAt(int line) const {
    return layout_->noteOf(document()->findBlockByNumber(line - 1));
}

void TextEditor::paintEvent(QPaintEvent* event) {
    const Palette& colours = paletteOf(look_.theme);
    QColor alarm = colours.warning;
    alarm.setAlphaF(0.12F);
    QPainter painter(viewport());
    painter.setPen(colours.warning);
    painter.setFont(layout_->noteFont());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        QRectF band = blockBoundingGeometry(block).translated(contentOffset());
        if (band.top() > viewport()->height()) {
            break;
        }
        band.setWidth(viewport()->width());
        if (const QString note = layout_->noteOf(block); !note.isEmpty()) {
            painter.fillRect(band, alarm);
            painter.fillRect(QRectF(band.topLeft(), QSizeF(2, band.height())), colours.warning);
            painter.drawText(layout_->noteRect(block).translated(band.topLeft()), Qt::TextWordWrap, note);
        } else if (block.blockNumber() + 1 == lit_) {
            painter.fillRect(band, colours.highlight);
            painter.fillRect(QRectF(band.topLeft(), QSizeF(2, band.height())), colours.accent);
        }
    }
    painter.end();
    QPlainTextEdit::paintEvent(event);
}

void TextEditor::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QTextCursor cursor = textCursor();
    const bool inIndent = !cursor.hasSelection() && cursor.positionInBlock() > 0 &&
                          cursor.positionInBlock() <= indentOf(cursor.block().text());
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        oneLine_ ? emit entered() : breakLine();
    } else if (key == Qt::Key_Tab) {
        shiftLines(1);
    } else if (key == Qt::Key_Backtab || (key == Qt::Key_Backspace && inIndent)) {
        shiftLines(-1);
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

/// The new line is indented like the old, and one level deeper after a line that opens a block.
void TextEditor::breakLine() {
    static const QRegularExpression opener(R"(^\s*(if|else|while|repeat|when)\b)");
    // An "else" can never stand as deep as the line above it.
    const QTextBlock line = textCursor().block();
    if (line.text().trimmed().startsWith("else") && !line.previous().text().trimmed().isEmpty() &&
        indentOf(line.text()) >= indentOf(line.previous().text())) {
        shiftLines(-1);
    }
    const QString before = textCursor().block().text().left(textCursor().positionInBlock());
    insertPlainText(u'\n' + before.left(indentOf(before)) + QString(before.contains(opener) ? indentWidth : 0, u' '));
    ensureCursorVisible();
}

void TextEditor::shiftLines(int direction) {
    QTextCursor selection = textCursor();
    const int end = std::max(selection.selectionStart(), selection.selectionEnd() - 1);
    const int last = document()->findBlock(end).blockNumber();
    selection.beginEditBlock();
    for (QTextBlock block = document()->findBlock(selection.selectionStart());
         block.isValid() && block.blockNumber() <= last; block = block.next()) {
        QTextCursor start(block);
        if (direction > 0) {
            start.insertText(QString(indentWidth, u' '));
        } else {
            const int width = block.text().startsWith(u'\t') ? 1 : std::min(indentWidth, indentOf(block.text()));
            start.movePosition(QTextCursor::Right, QTextCursor::KeepAnchor, width);
            start.removeSelectedText();
        }
    }
    selection.endEditBlock();
}

} // namespace binduel
