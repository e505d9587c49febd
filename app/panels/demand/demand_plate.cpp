#include "app/panels/demand/demand_plate.h"

#include "app/document/bulky.h"
#include "app/panels/workload_curve.h"
#include "app/plot/ticks.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "core/analysis/demand_view.h"

#include <QCoreApplication>

namespace stepbound::app {

struct DemandPlate::Worked {
    explicit Worked(std::shared_ptr<const TimedSet> set)
        : view(std::move(set)), horizon(view.horizons().nearest()), tightest(view.tightest()), qpa(view.qpaSteps(200)) {
    }

    DemandView view;
    std::optional<Time> horizon;
    std::optional<CheckPoint> tightest;
    CheckPoints qpa;
};

namespace {

class DemandDrawing {
    Q_DECLARE_TR_FUNCTIONS(DemandPlate)

public:
    DemandDrawing(const Scene& scene, DemandPlate::Worked& worked, const Look& look, const Viewport& viewport)
        : m_scene(scene), m_worked(worked), m_look(look), m_viewport(viewport), m_figure(blankFigure(look)) {}

    Plate draw(std::optional<std::size_t> steps) {
        constexpr std::size_t mostRows = 100;
        const Range x = m_viewport.x.value_or(defaultRange(steps.has_value()));
        m_figure.x = m_scene.timeAxis(tr("Length t of the window"), x);
        const Range demand = addDemand();
        m_figure.y = m_scene.timeAxis(tr("Work due"), m_viewport.y.value_or(fittedWork(x, demand)));
        m_figure.series.push_back(supplyLine(x, m_look));
        CheckPoints checks = m_worked.view.checkPoints(m_scene.atOrAfter(x.until), mostRows);
        addCheckPoints(checks);
        addQpa(steps.value_or(m_worked.qpa.points.size()));
        addMarks();
        if (const auto& tightest = m_worked.tightest;
            tightest && (checks.points.empty() || checks.points.back().at < tightest->at)) {
            checks.points.push_back(*tightest);
        }
        Table table = demandTable(m_scene, checks);
        if (m_worked.tightest) {
            const auto row = std::ranges::lower_bound(checks.points, m_worked.tightest->at, {}, &CheckPoint::at);
            table.marks.push_back(
                {.row = static_cast<std::size_t>(row - checks.points.begin()), .colour = colourOfTightest()});
        }
        nameBandsInPlace(m_figure, m_viewport);
        Plate plate{.title = tr("Demand under EDF"),
                    .figures = {m_figure},
                    .caption = caption(),
                    .details = qpaLines(),
                    .table = [table] { return table; }};
        plate.shownTable = !checks.abridged && checks.points.size() <= 25 ? plate.table : nullptr;
        return plate;
    }

    static ReadOut readOut(const Scene& scene, DemandView& view, double place) {
        constexpr std::size_t mostNamed = 8;
        const CheckPoint point =
            view.at(scene.timed->tick.floor(decimalAt(std::min(place, scene.place(limits::value)))));
        QStringList lines{QStringLiteral("t = ") + scene.quantity(place),
                          tr("Demand: %1").arg(scene.quantity(point.total))};
        if (point.blocking > zeroTime) {
            lines << tr("%1: %2").arg(tr("Blocking"), scene.number(point.blocking));
        }
        for (const TaskIndex task : heaviest(point.demands, mostNamed)) {
            lines << tr("%1: %2").arg(scene.taskName(task), scene.number(point.demands[task]));
        }
        return {.text = lines.join(u'\n'), .dots = {{place, scene.place(point.total)}}};
    }

private:
    /// All that the test looks at, if its steps can be told apart, and else the tightest instant.
    [[nodiscard]] Range defaultRange(bool stepping) {
        constexpr std::size_t mostStepsInView = 60;
        const Time tightest = m_worked.tightest ? m_worked.tightest->at : oneTick;
        Time longest = tightest;
        for (const TimedTask& task : m_scene.timed->tasks) {
            longest = std::max(longest, task.shortestDeadline());
        }
        if (stepping && !m_worked.qpa.points.empty()) {
            return {0, roundedUp(1.1 * m_scene.place(m_worked.qpa.points.front().at))};
        }
        for (const Time until : {std::max(longest, m_worked.horizon.value_or(longest)), longest}) {
            if (!m_worked.view.checkPoints(until, mostStepsInView).abridged) {
                return {0, roundedUp(1.15 * m_scene.place(until))};
            }
        }
        return {0, roundedUp(std::max(1.5 * m_scene.place(tightest),
                                      std::min(m_scene.place(longest), 20 * m_scene.place(tightest))))};
    }

    Range addDemand() {
        const Range x = m_figure.x.range;
        const Time until = m_scene.atOrAfter(x.until);
        DemandOutline outline = m_worked.view.outline(m_scene.atOrAfter(x.from) - oneTick, until,
                                                      static_cast<std::size_t>(m_viewport.size.width()) + 1);
        WorkloadCurve curve(std::move(outline.tasks), m_scene);
        if (std::ranges::any_of(outline.blocking, [](double ticks) { return ticks > 0; })) {
            curve.pile(outline.blocking);
            m_figure.series.push_back(curve.band("blocking", tr("Blocking"), m_look.text, m_look));
        }
        curve.addTaskBands(m_figure, m_worked.view.at(until).demands, m_scene, m_look);
        Series total = curve.series("demand", tr("Demand"), {m_look.mutedText, 2});
        total.showsEnds = false;
        m_figure.series.push_back(total);
        for (Series& series : m_figure.series) {
            series.answer = true;
        }
        return {total.points.front().y(), total.points.back().y()};
    }

    void addCheckPoints(const CheckPoints& checks) {
        if (!checks.abridged && static_cast<double>(checks.points.size()) * 10 < m_viewport.size.width()) {
            Series dots{.key = "demand", .shape = Shape::Markers, .stroke = {m_look.mutedText}, .answer = true};
            for (const CheckPoint& point : checks.points) {
                dots.points.push_back(m_scene.point(point.at, point.total));
            }
            m_figure.series.push_back(std::move(dots));
        }
    }

    void addQpa(std::size_t steps) {
        const std::vector<CheckPoint>& points = m_worked.qpa.points;
        Series web{
            .key = "qpa", .name = tr("QPA"), .shape = Shape::Arrows, .stroke = {m_look.accent, 2.4}, .answer = true};
        for (std::size_t step = 0; step < std::min(steps, points.size()); ++step) {
            const QPointF corner = m_scene.point(points[step].at, points[step].total);
            web.points.insert(web.points.end(), {m_scene.point(points[step].at, points[step].at), corner});
            if (step + 1 < points.size()) {
                web.points.insert(web.points.end(), {corner, m_scene.point(points[step + 1].at, points[step + 1].at)});
            }
        }
        if (!web.points.empty()) {
            m_figure.series.push_back(std::move(web));
        }
    }

    [[nodiscard]] bool exceeds() const { return m_worked.tightest && m_worked.tightest->slack() < zeroTime; }

    [[nodiscard]] QColor colourOfTightest() const {
        const Verdict known = m_scene.test ? m_scene.best().verdict : Verdict::NotProven;
        return m_look.verdict(exceeds() == (known == Verdict::Schedulable) ? Verdict::NotProven : known);
    }

    void addMarks() {
        if (m_worked.horizon > zeroTime) {
            m_figure.guides.push_back({.x = m_scene.place(*m_worked.horizon),
                                       .label = tr("check up to %1").arg(m_scene.number(*m_worked.horizon)),
                                       .stroke = {m_look.mutedText, 1, Qt::DashLine},
                                       .answer = true,
                                       .key = "horizon"});
        }
        if (const auto& point = m_worked.tightest) {
            const QColor colour = colourOfTightest();
            const QPointF top = m_scene.point(point->at, point->total);
            m_figure.series.push_back({.key = "tightest",
                                       .shape = Shape::Segments,
                                       .stroke = {colour, 4},
                                       .answer = true,
                                       .points = {m_scene.point(point->at, point->at), top}});
            m_figure.series.push_back({.key = "tightest",
                                       .shape = Shape::Markers,
                                       .stroke = {colour},
                                       .marker = Marker::Diamond,
                                       .answer = true,
                                       .points = {top}});
            const QString text =
                exceeds() ? tr("first excess: %1 at t = %2")
                                .arg(m_scene.number(zeroTime - point->slack()), m_scene.number(point->at))
                          : tr("least slack: %1 at t = %2")
                                .arg(m_scene.number(point->slack(), Rounding::Down), m_scene.number(point->at));
            m_figure.notes.push_back({m_scene.point(point->at, std::max(point->at, point->total)), text, colour,
                                      Qt::AlignLeft | Qt::AlignTop, true});
        }
    }

    [[nodiscard]] QString caption() const {
        const QString outcome = m_worked.tightest || (m_scene.test && m_scene.test->obstacle)
                                    ? demandOutcome(m_scene, exceeds() ? m_worked.tightest : std::nullopt)
                                    : QString();
        return m_scene.test && m_scene.test->obstacle
                   ? outcome
                   : (tr("The demand is the most work that can be both released and due within a window of length t.") +
                      u' ' + outcome)
                         .trimmed();
    }

    [[nodiscard]] QStringList qpaLines() const {
        const TimeFormat exact = m_scene.format.exact();
        const std::vector<CheckPoint>& points = m_worked.qpa.points;
        if (points.empty()) {
            return {m_worked.horizon ? tr("QPA: no deadline needs to be checked")
                                     : tr("QPA: the demand has no bound to start from")};
        }
        QStringList lines{tr("QPA: from the last deadline to check, go on at t = demand(t)")};
        for (const CheckPoint& point : points) {
            const QString line = tr("demand(%1) = %2").arg(exact.number(point.at), exact.number(point.total));
            if (point.slack() < zeroTime) {
                lines << tr("%1, an excess").arg(line);
            } else if (&point == &points.back() && !m_worked.qpa.abridged) {
                lines << tr("%1, within the first deadline: done").arg(line);
            } else {
                lines << (point.slack() == zeroTime ? tr("%1, so on to the deadline before").arg(line) : line);
            }
        }
        return lines;
    }

    const Scene& m_scene;
    DemandPlate::Worked& m_worked;
    const Look& m_look;
    const Viewport& m_viewport;
    Figure m_figure;
};

} // namespace

QString demandOutcome(const Scene& scene, const std::optional<CheckPoint>& excess) {
    if (!scene.test || scene.test->obstacle) {
        return scene.test ? obstacleText(*scene.test, *scene.timed) : QString();
    }
    const Verdict known = scene.best().verdict;
    if (!excess) {
        return known == Verdict::Schedulable ? DemandDrawing::tr("It never exceeds t, so every deadline is met.")
                                             : QString();
    }
    const std::array outcomes{
        DemandDrawing::tr("But that is for sporadic arrivals; with periodic ones, every deadline is met."),
        DemandDrawing::tr("No schedule that misses is known: not proven."),
        DemandDrawing::tr("So a deadline is missed.")};
    const bool explained = known != Verdict::Schedulable || scene.traits.exactArrivals;
    return DemandDrawing::tr("At t = %1 it is %2.")
               .arg(scene.quantity(excess->at, Rounding::Down), scene.quantity(excess->total)) +
           u' ' + (explained ? outcomes.at(static_cast<std::size_t>(known)) : QString());
}

Table demandTable(const Scene& scene, const CheckPoints& checks) {
    constexpr std::size_t mostTaskColumns = 6;
    const std::size_t tasks = scene.keys.size() <= mostTaskColumns ? scene.keys.size() : 0;
    const bool blocks =
        std::ranges::any_of(checks.points, [](const CheckPoint& point) { return point.blocking > zeroTime; });
    Table table{.header = {scene.withUnit(QStringLiteral("t"))}, .textColumns = 0};
    for (TaskIndex task = 0; task < tasks; ++task) {
        table.header << shortened(scene.taskName(task), 14);
    }
    table.header << (blocks ? QStringList{DemandDrawing::tr("Blocking")} : QStringList()) << DemandDrawing::tr("Demand")
                 << DemandDrawing::tr("Slack");
    for (const CheckPoint& point : checks.points) {
        std::vector<Table::Cell>& row = table.rows.emplace_back(1, scene.cell(point.at));
        for (TaskIndex task = 0; task < tasks; ++task) {
            row.push_back(scene.cell(point.demands[task]));
        }
        if (blocks) {
            row.push_back(scene.cell(point.blocking));
        }
        row.insert(row.end(), {scene.cell(point.total), scene.cell(point.slack())});
    }
    return table;
}

DemandPlate::DemandPlate(Scene scene, const DemandPlate* previous)
    : m_scene(std::move(scene)),
      m_worked(previous != nullptr && previous->m_scene.timed == m_scene.timed
                   ? previous->m_worked
                   : makeBulky<Guarded<Worked>>([set = m_scene.timed] { return Worked(set); })) {}

Plate DemandPlate::draw(const Look& look, const Viewport& viewport, std::optional<std::size_t> steps) const {
    if (!m_scene.traits.testsDemand()) {
        return {.title = DemandDrawing::tr("Demand under EDF"),
                .figures = {
                    blankFigure(look, DemandDrawing::tr("The demand test is for EDF. Choose EDF above the tasks."))}};
    }
    Plate plate =
        m_worked->use([&](Worked& worked) { return DemandDrawing(m_scene, worked, look, viewport).draw(steps); });
    plate.figures.front().readOut = [self = *this](QPointF place) {
        return self.m_worked->useIfFree(
            [&](Worked& worked) { return DemandDrawing::readOut(self.m_scene.exactly(), worked.view, place.x()); });
    };
    if (m_scene.backlog) {
        showBacklog(plate.figures.front(), "demand", m_scene, look, viewport);
    }
    return plate;
}

} // namespace stepbound::app
