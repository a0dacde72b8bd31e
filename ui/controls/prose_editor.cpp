#include "ui/controls/prose_editor.h"

#include "ui/controls/widgets.h"

#include <QChar>
#include <QKeyEvent>
#include <QKeySequence>
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QScopedValueRollback>
#include <QSizePolicy>
#include <QTextBlock>
#include <QTextCursor>

#include <algorithm>
#include <utility>

namespace binduel {

ProseEditor::ProseEditor(const QString& objectName, const QString& accessibleName, const QString& placeholder) {
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    setPlaceholderText(placeholder);
    setRole(this, Role::Field);
    setLineWidth(1); // measures the frame again, for its role
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    connect(this, &QPlainTextEdit::textChanged, this, [this] {
        const bool endsLine = std::exchange(lines_, blockCount()) != blockCount();
        if (!showing_) {
            emit typed(words(), endsLine);
        }
    });
}

/// toPlainText() would turn each no-break space into a plain one.
QString ProseEditor::words() const {
    return document()->toRawText().replace(QChar::ParagraphSeparator, u'\n').replace(QChar::LineSeparator, u'\n');
}

void ProseEditor::showWords(const QString& words) {
    const QString before = this->words();
    if (before.trimmed() == words.trimmed()) {
        return;
    }
    const QScopedValueRollback guard(showing_, true);
    setPlainText(words);
    if (hasFocus()) {
        // After Undo, typing goes on where the two versions last differ.
        const auto differs = std::mismatch(words.rbegin(), words.rend(), before.rbegin(), before.rend()).first;
        QTextCursor cursor = textCursor();
        cursor.setPosition(std::min(static_cast<int>(words.rend() - differs), document()->characterCount() - 1));
        setTextCursor(cursor);
    }
}

bool ProseEditor::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo) ||
            key.keyCombination() == (Qt::CTRL | Qt::Key_Y)) {
            event->ignore();
            return true;
        }
    }
    return QPlainTextEdit::event(event);
}

void ProseEditor::keyPressEvent(QKeyEvent* event) {
    static const QRegularExpression bullet(R"(^(\s*[-*+] ))");
    const QRegularExpressionMatch point = bullet.match(textCursor().block().text());
    const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!enters || !point.hasMatch() || !textCursor().atBlockEnd()) {
        QPlainTextEdit::keyPressEvent(event);
        return;
    }
    // Enter begins the list's next point, and on an empty point it ends the list.
    QTextCursor cursor = textCursor();
    const bool empty = cursor.block().text() == point.captured(1);
    if (empty) {
        cursor.movePosition(QTextCursor::StartOfBlock, QTextCursor::KeepAnchor);
    }
    cursor.insertText(empty ? "\n" : "\n" + point.captured(1));
    setTextCursor(cursor);
}

} // namespace binduel
