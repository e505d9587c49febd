#include "app/panels/working/working_panel.h"

#include "app/export/pgfplots.h"
#include "app/panels/controls.h"
#include "app/panels/working/working_plate.h"
#include "app/plot/plot_view.h"
#include "app/theme/widgets.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QScrollBar>
#include <QTextBrowser>
#include <QToolButton>

namespace stepbound::app {
namespace {

QString element(const QString& tag, const QString& attributes, const QString& text) {
    return QStringLiteral("<%1 %2>%3</%1>")
        .arg(tag, attributes, text.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")));
}

QString htmlOf(const Table& table, const Look& look) {
    const auto side = [&](qsizetype column) {
        return QStringLiteral("style='padding: 2px 10px' align=") + (column < table.textColumns ? "left" : "right");
    };
    QString html = QStringLiteral("<table cellspacing=0><tr bgcolor=%1>").arg(look.grid.name());
    for (qsizetype column = 0; column < table.header.size(); ++column) {
        html += element("td", side(column), table.header[column]);
    }
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const auto mark = std::ranges::find(table.marks, row, &Table::Mark::row);
        html += mark == table.marks.end()
                    ? QStringLiteral("</tr><tr>")
                    : QStringLiteral("</tr><tr bgcolor=%1>").arg(look.wash(mark->colour, 0.16).name());
        for (qsizetype column = 0; const Table::Cell& cell : table.rows[row]) {
            html += element("td", side(column++), cellText(cell));
        }
    }
    return html + QStringLiteral("</tr></table>");
}

QString htmlOf(const Passage& passage, const Look& look) {
    const QString tight = QStringLiteral("style='margin: 4px 0'");
    QString html = element("h3", "style='margin: 14px 0 4px 0'", passage.heading);
    for (const QString& paragraph : passage.paragraphs) {
        html += element("p", tight, paragraph);
    }
    for (const QString& line : passage.equations) {
        html += element("p", "style='margin: 2px 0 2px 16px'", line);
    }
    html += passage.table ? htmlOf(*passage.table, look) : QString();
    return passage.conclusion.isEmpty()
               ? html
               : html + element("p", QStringLiteral("style='margin: 4px 0; color: %1'").arg(look.mutedText.name()),
                                passage.conclusion);
}

} // namespace

WorkingPanel::WorkingPanel(ViewState& state, Theme& theme, QWidget* parent)
    : Panel(PanelId::Working, state, theme, parent), m_page(new QTextBrowser(body())) {
    PlotView* view = addPlot(tr("Chart of the utilisation"), AxisKind::Other);
    view->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    QToolButton* latex =
        quietButton("copyLatex", tr("Copy as LaTeX"), tr("Copy this page, to paste into a LaTeX document."));
    m_page->setObjectName("working");
    m_page->setAccessibleName(tr("The working"));
    m_page->setTabChangesFocus(true);
    captionLabel()->setMaximumHeight(0);

    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header({latex}));
    layout->addWidget(view, 1);
    layout->addWidget(m_page, 5);

    connect(latex, &QToolButton::clicked, this, &WorkingPanel::copyAsLatex);
    connect(&document(), &Document::resultsChanged, this, &WorkingPanel::invalidate);
}

Panel::Recipe WorkingPanel::prepare() {
    return [scene = scene()](const Look& look, const std::vector<Viewport>& viewports) {
        return drawWorking(scene, look, viewports.front());
    };
}

void WorkingPanel::presented(const Plate& plate) {
    // While the next page is worked out, the old one keeps its place, greyed.
    m_page->setEnabled(!plate.passages.empty());
    QString html;
    for (const Passage& passage : plate.passages) {
        html += htmlOf(passage, look());
    }
    if (!html.isEmpty() && std::exchange(m_html, html) != html) {
        const int place = m_page->verticalScrollBar()->value();
        m_page->setHtml(html);
        m_page->verticalScrollBar()->setValue(place);
    }
}

void WorkingPanel::copyAsLatex() {
    std::vector<Passage> passages = printed().passages;
    std::erase_if(passages, [](const Passage& passage) { return passage.figure.has_value(); });
    QGuiApplication::clipboard()->setText(QStringLiteral("% \\usepackage{array,longtable}\n") + texPassages(passages));
    document().announce(tr("The working is on the clipboard. Its tables need the packages array and longtable."));
}

} // namespace stepbound::app
