#include "app/learn/lesson_value.h"

#include "app/document/revision.h"
#include "core/advice/speed.h"
#include "core/analysis/analyse.h"
#include "core/analysis/demand_view.h"
#include "core/analysis/policies.h"
#include "core/analysis/response_equation.h"
#include "core/analysis/utilisation_tests.h"
#include "core/io/common/user_text.h"
#include "core/periodic/hyperperiod.h"
#include "core/request/algorithm_run.h"
#include "core/request/dbf.h"
#include "core/request/mrbf.h"
#include "core/request/rbf.h"
#include "core/request/scenarios.h"
#include "core/schedule/simulator.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace stepbound::app {
namespace {

struct LessonValue {
    Q_DECLARE_TR_FUNCTIONS(LessonValue)
};

Decimal rounded(double value) {
    return Decimal::nearest(value, -3);
}

/// One expression, taken apart, with a function for each kind of value.
struct Query {
    const TaskSet& set;
    std::shared_ptr<const TimedSet> timed;
    Budget budget;
    FrameRef at;
    Decimal number;

    [[nodiscard]] Decimal wcet() const { return set.frame(at).wcet; }
    [[nodiscard]] Decimal deadline() const { return set.frame(at).effectiveDeadline(); }
    [[nodiscard]] Decimal separation() const { return set.frame(at).separation; }
    [[nodiscard]] Decimal offset() const { return set.tasks[at.task].offset; }

    [[nodiscard]] Decimal rbf() const { return known(Rbf(task(), chosenScenario(task())).at(instant())); }
    [[nodiscard]] Decimal mrbf() const {
        Mrbf curve(task());
        const Time value = curve.at(instant());
        return known(value, !curve.cappedAt(instant()));
    }
    [[nodiscard]] Decimal dbf() const {
        Dbf curve(task());
        const Time due = timed->tick.floor(number);
        const Time value = curve.dueBy(due).value;
        return known(value, !curve.cappedAt(due));
    }
    [[nodiscard]] Decimal demanded() const { return known(DemandView(timed).at(timed->tick.floor(number)).total); }
    [[nodiscard]] Decimal priority() const { return static_cast<std::int64_t>(at.task + 1); }
    [[nodiscard]] Decimal blocking() const { return known(analyse(*timed).tasks[at.task].blocking); }
    [[nodiscard]] Decimal hyperperiod() const { return known(hyperperiodOf(*timed)); }
    [[nodiscard]] Decimal utilisation() const { return Decimal::nearest(100 * analyse(*timed).utilisation(), -1); }
    [[nodiscard]] Decimal liuLayland() const {
        return Decimal::nearest(100 * utilisationTestsOf(*timed).front().limit, -1);
    }
    [[nodiscard]] Decimal slope() const { return rounded(boundsOf(task()).upper.slope.toDouble()); }
    [[nodiscard]] Decimal upper() const { return on(boundsOf(task()).upper); }
    [[nodiscard]] Decimal lower() const { return on(boundsOf(task()).refinedLower); }
    [[nodiscard]] Decimal period() const { return known(pattern().length); }
    [[nodiscard]] Decimal rise() const { return known(pattern().rise); }
    [[nodiscard]] Decimal repeats() const { return known(pattern().after); }
    [[nodiscard]] Decimal points() const { return turns(PaperAlgorithm::Pruning::Off); }
    [[nodiscard]] Decimal kept() const { return turns(PaperAlgorithm::Pruning::On); }

    [[nodiscard]] Decimal bound() const { return known(derivation().response); }
    [[nodiscard]] Decimal first() const { return known(derivation().firstJobResponse); }
    [[nodiscard]] Decimal iteration() const {
        const Derivation worked = derivation();
        const std::size_t step = count(0, worked.iterations.size() - (worked.abridged ? 1 : 0));
        return known(step == 0 ? worked.ownWork : worked.iterations[step - 1].to);
    }
    [[nodiscard]] Decimal exact() const {
        const FrameResult result =
            analyse(*timed, {.method = Method::Exact, .search = {.budget = budget, .focus = at, .onlyTask = at.task}})
                .frame(at);
        return known(result.upper, result.closed());
    }
    [[nodiscard]] Decimal speed() const {
        const auto speeds = criticalSpeeds(*timed, budget);
        demand(speeds && speeds->test.exact);
        return rounded(speeds->test.enough.toDouble());
    }
    [[nodiscard]] Decimal job() const {
        constexpr int mostJobs = 1000;
        const std::size_t index = count(1, mostJobs) - 1;
        std::vector<Scenario> scenarios = ownScenariosOf(*timed);
        if (policyOf(*timed).onlyTasksAboveMatter(*timed)) {
            scenarios.resize(at.task + 1);
        }
        if (!scenarios[at.task].frameOfJob(index)) {
            throw NoValue(LessonValue::tr("the task's scenario has no such job"));
        }
        for (Time until = task().frames.front().deadline;; until *= 4) {
            const Schedule schedule = simulate(*timed, scenarios, {.until = until, .blocked = at.task});
            if (const auto& jobs = schedule.jobs[at.task]; index < jobs.size() && jobs[index].finish) {
                return known(jobs[index].response());
            }
            demand(schedule.end >= until && !schedule.deadlock);
        }
    }

private:
    [[nodiscard]] const TimedTask& task() const { return timed->tasks[at.task]; }
    [[nodiscard]] Time instant() const { return timed->tick.ceil(number); }
    [[nodiscard]] Derivation derivation() const { return ResponseEquation(timed, at.task).derive(at.frame); }

    static void demand(bool found) {
        if (!found) {
            throw NoValue(LessonValue::tr("this set has no such value, or it takes too long to find"));
        }
    }
    [[nodiscard]] Decimal known(std::optional<Time> time, bool isExact = true) const {
        demand(time && isExact);
        return timed->tick.toDecimal(*time);
    }
    [[nodiscard]] std::size_t count(std::size_t least, std::size_t most) const {
        if (number.exponent() < 0 || number < static_cast<std::int64_t>(least) ||
            number > static_cast<std::int64_t>(most)) {
            throw NoValue(LessonValue::tr("expected a whole number from %1 to %2").arg(least).arg(most));
        }
        return static_cast<std::size_t>(Tick{}.floor(number).ticks());
    }
    [[nodiscard]] Decimal on(const Line& line) const {
        return rounded(line.slope.toDouble() * number.toDouble() + timed->tick.toDouble(line.intercept));
    }
    [[nodiscard]] Period pattern() const {
        const std::optional<Period> found = Mrbf(task()).period();
        demand(found.has_value());
        return *found;
    }
    [[nodiscard]] Decimal turns(PaperAlgorithm::Pruning pruning) const {
        demand(task().anyOrder);
        const AlgorithmRun run = recordAlgorithm(task(), instant(), pruning);
        demand(run.finished);
        return std::ssize(run.turns);
    }
};

enum class Subject { Set, Task, Frame };

struct ValueKind {
    const char* word;
    Decimal (Query::*value)() const;
    Subject subject;
    bool takesNumber = false;
};

constexpr std::array valueKinds{
    ValueKind{"wcet", &Query::wcet, Subject::Frame},
    ValueKind{"deadline", &Query::deadline, Subject::Frame},
    ValueKind{"separation", &Query::separation, Subject::Frame},
    ValueKind{"offset", &Query::offset, Subject::Task},
    ValueKind{"rbf", &Query::rbf, Subject::Task, true},
    ValueKind{"mrbf", &Query::mrbf, Subject::Task, true},
    ValueKind{"slope", &Query::slope, Subject::Task},
    ValueKind{"upper", &Query::upper, Subject::Task, true},
    ValueKind{"lower", &Query::lower, Subject::Task, true},
    ValueKind{"period", &Query::period, Subject::Task},
    ValueKind{"rise", &Query::rise, Subject::Task},
    ValueKind{"repeats", &Query::repeats, Subject::Task},
    ValueKind{"points", &Query::points, Subject::Task, true},
    ValueKind{"kept", &Query::kept, Subject::Task, true},
    ValueKind{"bound", &Query::bound, Subject::Frame},
    ValueKind{"first", &Query::first, Subject::Frame},
    ValueKind{"iteration", &Query::iteration, Subject::Frame, true},
    ValueKind{"exact", &Query::exact, Subject::Frame},
    ValueKind{"job", &Query::job, Subject::Task, true},
    ValueKind{"dbf", &Query::dbf, Subject::Task, true},
    ValueKind{"demand", &Query::demanded, Subject::Set, true},
    ValueKind{"priority", &Query::priority, Subject::Task},
    ValueKind{"blocking", &Query::blocking, Subject::Task},
    ValueKind{"hyperperiod", &Query::hyperperiod, Subject::Set},
    ValueKind{"utilisation", &Query::utilisation, Subject::Set},
    ValueKind{"liu-layland", &Query::liuLayland, Subject::Set},
    ValueKind{"speed", &Query::speed, Subject::Set},
};

const ValueKind& kindCalled(const QString& word) {
    QStringList words;
    for (const ValueKind& kind : valueKinds) {
        if (word == QLatin1String(kind.word)) {
            return kind;
        }
        words << QLatin1String(kind.word);
    }
    throw NoValue(LessonValue::tr("%1 is not one of %2").arg(io::inQuotes(word), words.join(u", ")));
}

FrameRef subjectCalled(const QString& name, Subject subject, const TaskSet& set) {
    const std::optional<Selection> found = selectionNamed(set, name.toStdString());
    if (!found) {
        throw NoValue(LessonValue::tr("the set has no task or frame called %1").arg(io::inQuotes(name)));
    }
    const std::vector<Frame>& frames = set.tasks[found->task].frames;
    if (subject == Subject::Frame && !found->frame && frames.size() > 1) {
        throw NoValue(LessonValue::tr("the task has several frames, so name one, as in %1")
                          .arg(io::inQuotes(name + u'/' + QString::fromStdString(frames.front().name))));
    }
    return {found->task, found->frame.value_or(0)};
}

} // namespace

Decimal valueOf(const QString& expression, const TaskSet& set, Deadline deadline) {
    if (const auto literal = Decimal::parse(expression.trimmed().toStdString())) {
        return *literal;
    }
    QStringList words = expression.simplified().split(u' ');
    const ValueKind& kind = kindCalled(words.takeFirst());
    Query query{set, std::make_shared<const TimedSet>(timed(set)), deadline - Deadline::clock::now()};
    if (query.budget <= Budget::zero()) {
        throw NoValue(LessonValue::tr("the lesson's numbers take too long to work out; use smaller sets"));
    }
    if (kind.takesNumber) {
        const auto number = words.size() > (kind.subject == Subject::Set ? 0 : 1)
                                ? Decimal::parse(words.takeLast().toStdString())
                                : std::nullopt;
        if (!number || *number < 0) {
            throw NoValue(LessonValue::tr("expected a name and then a number that is not negative"));
        }
        query.number = *number;
    }
    if (kind.subject != Subject::Set) {
        query.at = subjectCalled(words.join(u' '), kind.subject, set);
    } else if (!words.isEmpty()) {
        throw NoValue(LessonValue::tr("this value is of the whole set, and takes no name"));
    }
    try {
        return (query.*kind.value)();
    } catch (const TimeOverflow&) {
        throw NoValue(LessonValue::tr("the times are too large"));
    }
}

Condition::Condition(const QString& text) {
    static const QRegularExpression form(QStringLiteral("^(.+) (=|<|<=|>|>=) (.+)$"));
    const QRegularExpressionMatch parts = form.match(text.simplified());
    if (!parts.hasMatch()) {
        throw NoValue(LessonValue::tr("expected two values with =, <, <=, > or >= between them, and spaces round it"));
    }
    m_left = parts.captured(1);
    m_relation = parts.captured(2);
    m_right = parts.captured(3);
}

bool Condition::holds(const TaskSet& set, Deadline deadline) const {
    const Decimal left = valueOf(m_left, set, deadline);
    const Decimal right = valueOf(m_right, set, deadline);
    return m_relation.contains(left < right ? u'<' : (left > right ? u'>' : u'='));
}

bool reaches(const TaskSet& set, const std::vector<Condition>& goal, Deadline deadline) {
    try {
        return std::ranges::all_of(goal, [&](const Condition& condition) { return condition.holds(set, deadline); });
    } catch (const NoValue&) {
        // The student may have overloaded the set, or deleted the task.
        return false;
    }
}

} // namespace stepbound::app
