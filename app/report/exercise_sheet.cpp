#include "app/report/exercise_sheet.h"

#include "app/panels/requests/requests_plate.h"
#include "app/panels/response/response_plate.h"
#include "app/panels/schedule/schedule_plate.h"
#include "app/report/report_pages.h"
#include "app/theme/text.h"

#include <QBuffer>
#include <QCoreApplication>

namespace stepbound::app {
namespace {

constexpr FrameRef subject = Exercise::subject;

/// Turns a figure into squared paper for drawing it, with a line at each whole number.
void rule(Figure& figure, const Look& look) {
    Series lines{.key = "paper", .shape = Shape::Segments, .stroke = {look.border, 0.6}};
    const Range x = figure.x.range;
    const Range y = figure.y.range;
    for (int at = 1; at <= x.until; ++at) {
        lines.points.insert(lines.points.end(), {QPointF(at, y.from), QPointF(at, y.until)});
    }
    for (int at = 1; figure.y.rows.empty() && at <= y.until; ++at) {
        lines.points.insert(lines.points.end(), {QPointF(x.from, at), QPointF(x.until, at)});
    }
    figure.series.insert(figure.series.begin(), std::move(lines));
}

class ExerciseSheet {
    Q_DECLARE_TR_FUNCTIONS(ExerciseSheet)

public:
    ExerciseSheet(const Exercise& exercise, SheetKind kind, QIODevice& output)
        : m_exercise(exercise), m_solved(kind == SheetKind::Solution), m_scene(Scene::of(exercise.set, subject)),
          m_until(std::max(exercise.bound, deadline()) + Time(2)), m_look(printLook()), m_pages(output, title()) {}

    void write() {
        writeSet();
        writeMrbf(0);
        writeMrbf(1);
        writeIteration();
        writeSchedule();
        writeVerdict();
    }

private:
    [[nodiscard]] Time deadline() const { return m_scene.timed->frame(subject).deadline; }
    [[nodiscard]] QString title() const {
        return m_solved ? tr("%1: solution").arg(exerciseTitle(m_exercise)) : exerciseTitle(m_exercise);
    }
    [[nodiscard]] Viewport viewport() const {
        return {.x = Range{0, m_scene.place(m_until)}, .size = largestPrintedFigure, .onPaper = true};
    }

    [[nodiscard]] Block figureBlock(Figure figure, int height) const {
        figure.removeUnseen();
        rule(figure, m_look);
        figure.printHeight = height;
        return app::figureBlock(figure);
    }

    /// The question and all that follows it stay on one page.
    void ask(const QString& question, std::vector<Block> answer) {
        const QString numbered = QStringLiteral("%1.  %2").arg(QString::number(++m_questions), question);
        answer.insert(answer.begin(), textBlock(numbered, m_look.font(1, true)));
        m_pages.addGap();
        m_pages.add(answer);
    }

    /// The lines of the solution, or about as much room to write in.
    void addAnswer(std::vector<Block>& blocks, const QStringList& lines, int room) const {
        if (!m_solved) {
            blocks.push_back({room, [](FigurePrinter&, QPoint) {}});
            return;
        }
        for (const QString& line : lines) {
            blocks.push_back(textBlock(line, m_look.font()));
        }
    }

    void writeSet() {
        m_pages.add({textBlock(title(), m_look.font(1.7, true))});
        if (!m_solved) {
            m_pages.addGap();
            m_pages.addText(tr("Name: %1").arg(QString(40, u'_')), m_look.font(), m_look.mutedText);
            m_pages.addGap();
        }
        m_pages.addText(tr("Three tasks share one preemptive processor. Task t1 has the highest priority and t3 the "
                           "lowest. The frames of a task may come in any order. MRBF(t) is the most work that a task "
                           "can release in [0, t)."),
                        m_look.font());
        std::vector<std::vector<Table::Cell>> rows;
        for (const Task& task : m_exercise.set.tasks) {
            for (const Frame& frame : task.frames) {
                rows.push_back({plain(task.name), plain(frame.name), number(frame.wcet),
                                number(frame.effectiveDeadline()), number(frame.separation)});
            }
        }
        m_pages.addTable(tr("The task set"),
                         {{tr("Task"), tr("Frame"), tr("WCET (C)"), tr("Deadline (D)"), tr("Separation (T)")}, rows});
    }

    void writeMrbf(TaskIndex task) {
        Viewport view = viewport();
        view.hidden = {requests::allScenarios, requests::upperBound, requests::lowerBound, requests::refinedLowerBound,
                       requests::scenario(0)};
        Figure figure = RequestsPlate(m_scene, task).draw(m_look, view).figures.front();
        figure.hidden = view.hidden;
        figure.guides.clear();
        if (!m_solved) {
            figure.removeAnswers();
        }
        Mrbf mrbf(m_scene.timed->tasks[task]);
        QStringList steps;
        for (Time after; after < m_until; after = mrbf.plateauAt(after + oneTick).until) {
            const Plateau plateau = mrbf.plateauAt(after + oneTick);
            steps << tr("%1 up to t = %2")
                         .arg(m_scene.number(plateau.value), m_scene.number(std::min(plateau.until, m_until)))
                         .replace(u' ', QChar::Nbsp);
        }
        std::vector blocks{figureBlock(std::move(figure), m_solved ? 250 : 280)};
        addAnswer(
            blocks,
            {tr("The last job is the heavy frame b, and the earlier ones pack the most work into the time before it."),
             tr("The steps: %1.").arg(steps.join(u", "))},
            0);
        ask(tr("Draw the MRBF of %1 up to t = %2.").arg(m_scene.taskName(task), m_scene.number(m_until)), blocks);
    }

    void writeIteration() {
        const Plate plate = ResponsePlate(m_scene, {}).draw(m_look, viewport());
        std::vector<Block> blocks;
        if (m_solved) {
            blocks.push_back(figureBlock(plate.figures.front(), 260));
        }
        const QString finding = m_exercise.bound <= deadline()
                                    ? tr("The bound is %1, within the deadline of %2: the test proves t3.")
                                    : tr("The bound is %1, past the deadline of %2: the test does not prove t3.");
        addAnswer(blocks,
                  plate.details +
                      QStringList{finding.arg(m_scene.number(m_exercise.bound), m_scene.number(deadline()))},
                  270);
        ask(tr("Find the MRBF test's bound on the response time of t3. Write down each iteration. Does the test prove "
               "t3?"),
            blocks);
    }

    void writeSchedule() {
        Figure figure = drawSchedule(m_scene, {}, m_look, viewport()).figures.front();
        if (!m_solved) {
            std::erase_if(figure.series, [](const Series& series) { return series.key != u"baselines"; });
            figure.series.front().stroke.colour = m_look.mutedText;
            figure.removeAnswers();
        }
        std::vector blocks{figureBlock(std::move(figure), 230)};
        addAnswer(blocks, {tr("The first job of t3 is done at %1.").arg(m_scene.number(m_exercise.exactResponse))}, 40);
        ask(tr("All tasks start at 0, and release their jobs as early as they may. Task t1 takes the frames %1 and t2 "
               "the frames %2; each then repeats its last. Draw the schedule. When is the first job of t3 done?")
                .arg(framesOf(0), framesOf(1)),
            blocks);
    }

    [[nodiscard]] QString framesOf(TaskIndex task) const {
        QStringList names;
        for (const FrameIndex frame : m_exercise.set.tasks[task].scenarios.front().frames) {
            names << m_scene.frameLabel({task, frame});
        }
        return u'(' + names.join(u", ") + u')';
    }

    void writeVerdict() {
        QString verdict =
            tr("The worst response, %1, is within the deadline of %2, so the set is schedulable. The test "
               "raised a false alarm.");
        if (m_exercise.exactResponse > deadline()) {
            verdict = tr("The job takes %1 and misses its deadline of %2, so the set is unschedulable. The failed test "
                         "alone did not show that.");
        } else if (m_exercise.bound <= deadline()) {
            verdict =
                tr("The worst response, %1, is within the deadline of %2. The set is schedulable, as the test proved.");
        }
        std::vector<Block> blocks;
        addAnswer(blocks,
                  {verdict.arg(m_scene.number(m_exercise.exactResponse), m_scene.number(deadline())),
                   tr("The bound, %1, is higher because an MRBF takes each step from whichever scenario requests most "
                      "at that time. No single run supplies all the steps that the iteration used.")
                       .arg(m_scene.number(m_exercise.bound))},
                  150);
        ask(tr("That schedule is the worst case for t3, and t1 and t2 always meet their deadlines. Is the set "
               "schedulable? Why does the bound differ from the true response time?"),
            blocks);
    }

    const Exercise& m_exercise;
    bool m_solved;
    Scene m_scene;
    /// The end of every time axis.
    Time m_until;
    Look m_look;
    ReportPages m_pages;
    int m_questions = 0;
};

} // namespace

QString exerciseTitle(const Exercise& exercise) {
    return ExerciseSheet::tr("Exercise %1").arg(exercise.seed);
}

QByteArray renderSheet(const Exercise& exercise, SheetKind kind) {
    QBuffer output;
    output.open(QIODevice::WriteOnly);
    ExerciseSheet(exercise, kind, output).write();
    return output.data();
}

} // namespace stepbound::app
