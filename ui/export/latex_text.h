#pragma once

#include <QString>

namespace binduel {

/// One of our own labels, with its mathematics between dollar signs.
QString latexOfLabel(const QString& text);
/// A user's words, which print as typed and can run no command. Characters that pdfLaTeX has no glyph for go
/// through \binduelchar, which the figure defines.
QString latexOfPlainText(const QString& text);

} // namespace binduel
