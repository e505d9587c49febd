#include "app/report/sheet_pages.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct SheetText {
    Q_DECLARE_TR_FUNCTIONS(ExerciseSheet)
};

} // namespace

void SheetPages::writeHead(const QString& title, const QString& setting, const Table& tasks) {
    m_pages.add({textBlock(m_solved ? SheetText::tr("%1: solution").arg(title) : title, m_look.font(1.7, true))});
    if (!m_solved) {
        m_pages.addGap();
        m_pages.addText(SheetText::tr("Name: %1").arg(QString(40, u'_')), m_look.font(), m_look.mutedText);
        m_pages.addGap();
    }
    m_pages.addText(setting, m_look.font());
    m_pages.addTable(SheetText::tr("The task set"), tasks);
}

void SheetPages::ask(const QString& question, std::vector<Block> answer) {
    const QString numbered = QStringLiteral("%1.  %2").arg(QString::number(++m_questions), question);
    answer.insert(answer.begin(), textBlock(numbered, m_look.font(1, true)));
    m_pages.addGap();
    m_pages.add(answer);
}

void SheetPages::addAnswer(std::vector<Block>& blocks, const QStringList& lines, int room) const {
    if (!m_solved) {
        blocks.push_back({room, [](FigurePrinter&, QPoint) {}});
        return;
    }
    for (const QString& line : lines) {
        blocks.push_back(textBlock(line, m_look.font()));
    }
}

Block SheetPages::squared(Figure figure, int height, double square) const {
    figure.removeUnseen();
    Series lines{.key = "paper", .shape = Shape::Segments, .stroke = {m_look.border, 0.6}};
    const Range x = figure.x.range;
    const Range y = figure.y.range;
    for (int count = 1; count * square <= x.until; ++count) {
        lines.points.insert(lines.points.end(), {QPointF(count * square, y.from), QPointF(count * square, y.until)});
    }
    for (int count = 1; figure.y.rows.empty() && count * square <= y.until; ++count) {
        lines.points.insert(lines.points.end(), {QPointF(x.from, count * square), QPointF(x.until, count * square)});
    }
    figure.series.insert(figure.series.begin(), std::move(lines));
    figure.printHeight = height;
    return figureBlock(figure);
}

Block SheetPages::scheduleBlock(Figure figure, int height, double square) const {
    if (!m_solved) {
        std::erase_if(figure.series, [](const Series& series) { return series.key != u"baselines"; });
        figure.series.front().stroke.colour = m_look.mutedText;
        figure.removeAnswers();
        figure.guides.clear();
    }
    return squared(std::move(figure), height, square);
}

} // namespace stepbound::app
