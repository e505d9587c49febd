#pragma once

#include "app/export/pages.h"
#include "app/report/exercise_sheet.h"

namespace stepbound::app {

/// Writes numbered questions, each with its solution or with room for it.
class SheetPages {
public:
    SheetPages(Pages& pages, SheetKind kind) : m_pages(pages), m_solved(kind == SheetKind::Solution) {}

    [[nodiscard]] bool solved() const { return m_solved; }
    void writeHead(const QString& title, const QString& setting, const Table& tasks);
    /// The question and all that follows it stay on one page.
    void ask(const QString& question, std::vector<Block> answer);
    /// The lines of the solution, or about as much room to write in.
    void addAnswer(std::vector<Block>& blocks, const QStringList& lines, int room) const;
    /// On squared paper, with a line at each multiple of `square`.
    [[nodiscard]] Block squared(Figure figure, int height, double square = 1) const;
    /// The same for a Gantt chart, which is left empty unless solved.
    [[nodiscard]] Block scheduleBlock(Figure figure, int height, double square = 1) const;

private:
    Pages& m_pages;
    bool m_solved;
    Look m_look = printLook();
    int m_questions = 0;
};

} // namespace stepbound::app
