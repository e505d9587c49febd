#include "app/report/multiframe_sheet.h"

#include "app/panels/requests/requests_plate.h"
#include "app/panels/response/response_plate.h"
#include "app/panels/schedule/schedule_plate.h"
#include "app/theme/text.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

constexpr FrameRef subject = Exercise::subject;

class ExerciseSheet {
    Q_DECLARE_TR_FUNCTIONS(ExerciseSheet)

public:
    ExerciseSheet(const Exercise& exercise, SheetPages& pages)
        : m_exercise(exercise), m_solved(pages.solved()), m_scene(Scene::of(exercise.set, subject)),
          m_until(std::max(exercise.bound, deadline()) + Time(2)), m_look(printLook()), m_pages(pages) {}

    void write(const QString& title) {
        m_scene.emphasis = std::make_shared<const Emphasis>(Emphasis{.omitted = {"worst"}});
        writeSet(title);
        writeMrbf(0);
        writeMrbf(1);
        writeIteration();
        writeSchedule();
        writeVerdict();
    }

private:
    [[nodiscard]] Time deadline() const { return m_scene.timed->frame(subject).deadline; }
    [[nodiscard]] Viewport viewport() const {
        return {.x = Range{0, m_scene.place(m_until)}, .size = largestPrintedFigure, .onPaper = true};
    }

    void writeSet(const QString& title) {
        std::vector<std::vector<Table::Cell>> rows;
        for (const Task& task : m_exercise.set.tasks) {
            for (const Frame& frame : task.frames) {
                rows.push_back({plain(task.name), plain(frame.name), number(frame.wcet),
                                number(frame.effectiveDeadline()), number(frame.separation)});
            }
        }
        m_pages.writeHead(title,
                          tr("Three tasks share one preemptive processor. Task t1 has the highest priority and t3 the "
                             "lowest. The frames of a task may come in any order. MRBF(t) is the most work that a task "
                             "can release in [0, t)."),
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
        std::vector blocks{m_pages.squared(std::move(figure), m_solved ? 250 : 280)};
        m_pages.addAnswer(
            blocks,
            {tr("The last job is the heavy frame b, and the earlier ones pack the most work into the time before it."),
             tr("The steps: %1.").arg(steps.join(u", "))},
            0);
        m_pages.ask(tr("Draw the MRBF of %1 up to t = %2.").arg(m_scene.taskName(task), m_scene.number(m_until)),
                    blocks);
    }

    void writeIteration() {
        const Plate plate = ResponsePlate(m_scene, {}).draw(m_look, viewport());
        std::vector<Block> blocks;
        if (m_solved) {
            blocks.push_back(m_pages.squared(plate.figures.front(), 260));
        }
        const QString finding = m_exercise.bound <= deadline()
                                    ? tr("The bound is %1, within the deadline of %2: the test proves t3.")
                                    : tr("The bound is %1, past the deadline of %2: the test does not prove t3.");
        m_pages.addAnswer(blocks,
                          plate.details +
                              QStringList{finding.arg(m_scene.number(m_exercise.bound), m_scene.number(deadline()))},
                          270);
        m_pages.ask(
            tr("Find the MRBF test's bound on the response time of t3. Write down each iteration. Does the test prove "
               "t3?"),
            blocks);
    }

    void writeSchedule() {
        Figure figure = drawSchedule(m_scene, {}, m_look, viewport()).figures.front();
        std::vector blocks{m_pages.scheduleBlock(std::move(figure), 230)};
        m_pages.addAnswer(blocks,
                          {tr("The first job of t3 is done at %1.").arg(m_scene.number(m_exercise.exactResponse))}, 40);
        m_pages.ask(
            tr("All tasks start at 0, and release their jobs as early as they may. Task t1 takes the frames %1 and t2 "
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
        m_pages.addAnswer(
            blocks,
            {verdict.arg(m_scene.number(m_exercise.exactResponse), m_scene.number(deadline())),
             tr("The bound, %1, is higher because an MRBF takes each step from whichever scenario requests most "
                "at that time. No single run supplies all the steps that the iteration used.")
                 .arg(m_scene.number(m_exercise.bound))},
            150);
        m_pages.ask(tr("That schedule is the worst case for t3, and t1 and t2 always meet their deadlines. Is the set "
                       "schedulable? Why does the bound differ from the true response time?"),
                    blocks);
    }

    const Exercise& m_exercise;
    bool m_solved;
    Scene m_scene;
    /// The end of every time axis.
    Time m_until;
    Look m_look;
    SheetPages& m_pages;
};

} // namespace

void writeMultiframeSheet(const Exercise& exercise, const QString& title, SheetPages& pages) {
    ExerciseSheet(exercise, pages).write(title);
}

} // namespace stepbound::app
