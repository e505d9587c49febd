#pragma once

// The pages of docs/, as they are bundled with the program.

#include <QString>

#include <vector>

class QTextDocument;

namespace stepbound::app {

struct Look;

/// A place in the manual is written as its pages link to it: "panels.md#schedule", or "panels.md" for the top.
struct ManualSection {
    QString place;
    QString title;
    /// Down to the next section, as Markdown.
    QString text;
};

struct ManualPage {
    QString file;
    /// The first is the page's title and introduction.
    std::vector<ManualSection> sections;
};

/// In reading order.
std::vector<ManualPage> manualPages();

/// What a link calls a heading: "Working with a plot" is "working-with-a-plot".
QString anchorOf(const QString& heading);

/// Fills the document with the page, set in the look, with an anchor at each heading and no picture wider than `width`.
void typeset(QTextDocument& document, const QString& file, const Look& look, int width);

} // namespace stepbound::app
