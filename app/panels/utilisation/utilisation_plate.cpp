#include "app/panels/utilisation/utilisation_plate.h"

#include "app/plot/ticks.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "core/analysis/utilisation_tests.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

class UtilisationDrawing {
    Q_DECLARE_TR_FUNCTIONS(UtilisationPlate)
    using Test = UtilisationTest;

public:
    UtilisationDrawing(const Scene& scene, const Look& look)
        : m_scene(scene), m_look(look), m_tests(utilisationTestsOf(*scene.timed)) {}

    [[nodiscard]] Plate draw(const Viewport& viewport) const {
        const auto tests = [made = table()] { return made; };
        return {.title = tr("Utilisation tests"),
                .figures = {figure(viewport)},
                .caption = tr("The tasks use %1 of the processor. A bound that is exceeded proves nothing, unless it "
                              "is 100 %: the verdict comes from the exact analysis.")
                               .arg(percent(m_scene.test->utilisation())),
                .table = tests,
                .shownTable = tests};
    }

private:
    [[nodiscard]] Figure figure(const Viewport& viewport) const {
        const double total = 100 * m_scene.test->utilisation();
        Figure figure = blankFigure(m_look);
        figure.x = {.title = tr("Utilisation (%)"),
                    .range = viewport.x.value_or(Range{0, std::max(110.0, roundedUp(1.1 * total))}),
                    .limits = {0, 1e12}};
        figure.y = {.range = {-1, 0.6}, .limits = {-1, 0.6}, .rows = {{0, QStringLiteral("U")}}};
        figure.printHeight = 130;
        double sum = 0;
        for (TaskIndex task = 0; task < m_scene.keys.size(); ++task) {
            const double from = std::exchange(sum, sum + 100 * m_scene.test->tasks[task].slope.toDouble());
            figure.series.push_back({.key = "tasks",
                                     .shape = Shape::Boxes,
                                     .stroke = {m_look.surface},
                                     .fill = m_scene.colour(task, m_look),
                                     .answer = true,
                                     .points = {{from, -0.4}, {sum, 0.4}},
                                     .labels = {m_scene.taskName(task)}});
        }
        figure.notes.push_back({{total, 0}, percent(total / 100), m_look.text, Qt::AlignRight, true});
        if (const Test& bound = m_tests.front();
            m_scene.traits.ranksTasks && bound.applies() && !bound.terms.empty() && bound.limit < 1) {
            figure.guides.push_back(
                {.x = 100 * bound.limit,
                 .label = tr("Liu and Layland: %1 %").arg(number(Decimal::nearest(100 * bound.limit, -1))),
                 .stroke = {m_look.accent, 1.4, Qt::DashLine},
                 .answer = true});
        }
        figure.guides.push_back({.x = 100,
                                 .label = tr("full load"),
                                 .stroke = {m_look.verdict(Verdict::Unschedulable), 1.4, Qt::DashLine}});
        return figure;
    }

    /// With as many decimals as it takes to tell it from the other side.
    static QString side(double value, double other) {
        int exponent = -3;
        while (exponent > -9 && value != other &&
               Decimal::nearest(value, exponent) == Decimal::nearest(other, exponent)) {
            --exponent;
        }
        return number(Decimal::nearest(value, exponent));
    }

    [[nodiscard]] QString workings(const Test& test) const {
        constexpr qsizetype longestSum = 48;
        const bool multiplies = test.kind == Test::Kind::Hyperbolic;
        const std::array<QString, 5> rules{"U ≤ n·(2^(1/n) − 1)", "Π (Uⱼ + 1) ≤ 2", "U ≤ 1", "U ≤ 1",
                                           "Σ C/min(D, T) ≤ 1"};
        const QString& rule = rules.at(static_cast<std::size_t>(test.kind));
        if (test.terms.empty()) {
            return rule;
        }
        const TimeFormat exact = m_scene.format.exact();
        QStringList terms;
        for (const auto& [work, length] :
             std::span(test.terms).first(std::min<std::size_t>(test.terms.size(), longestSum))) {
            terms << (multiplies ? QStringLiteral("(%1/%2 + 1)") : QStringLiteral("%1/%2"))
                         .arg(exact.operand(work), exact.operand(length));
        }
        QString sum = terms.join(multiplies ? u"·" : u" + ");
        sum = sum.size() > longestSum ? terms.front() + (multiplies ? QStringLiteral("·…") : QStringLiteral(" + …"))
                                      : sum;
        const bool within = test.applies() ? test.accepts : test.value <= test.limit;
        return QStringLiteral("%1\n%2 = %3 %4 %5")
            .arg(rule, sum, side(test.value, test.limit), within ? u"≤" : u">", side(test.limit, test.value));
    }

    [[nodiscard]] QString outcome(const Test& test) const {
        if (test.applies()) {
            if (test.accepts) {
                return textOf(test.scheduler()).accepted;
            }
            // A load that was rounded up may only seem too high.
            const bool seemsHigher = m_scene.timed->lenient && isWithinFullLoad(*m_scene.timed->lenient);
            return test.limit == 1 && test.kind != Test::Kind::EdfDensity && !seemsHigher
                       ? tr("✗ Overloaded")
                       : tr("? Does not accept,\nwhich proves nothing");
        }
        const std::array reasons{tr("%1 is not one frame that repeats"),
                                 tr("%1 is not preemptive"),
                                 tr("%1 has jitter"),
                                 tr("%1 can be blocked"),
                                 tr("the deadline of %1 is shorter than its period"),
                                 tr("%1 is out of rate-monotonic order"),
                                 tr("the period of %1 is not harmonic")};
        return tr("Does not apply:\n%1")
            .arg(reasons.at(static_cast<std::size_t>(*test.unmet)).arg(shortened(m_scene.taskName(test.unmetAt), 20)));
    }

    [[nodiscard]] Table table() const {
        const std::array names{tr("Liu and Layland"), tr("Hyperbolic bound"), tr("Harmonic periods"), tr("Utilisation"),
                               tr("Density")};
        Table table{.header = {tr("Test"), tr("Condition"), tr("Outcome")}, .textColumns = 3};
        for (const Test& test : m_tests) {
            if (test.accepts && test.scheduler() == m_scene.set->scheduler) {
                table.marks.push_back({.row = table.rows.size(), .colour = m_look.verdict(Verdict::Schedulable)});
            }
            table.rows.push_back(
                {names.at(static_cast<std::size_t>(test.kind)) + u'\n' + schedulerName(test.scheduler()),
                 workings(test), outcome(test)});
        }
        return table;
    }

    const Scene& m_scene;
    const Look& m_look;
    std::vector<Test> m_tests;
};

} // namespace

Plate drawUtilisation(const Scene& scene, const Look& look, const Viewport& viewport) {
    return scene.test ? UtilisationDrawing(scene, look).draw(viewport)
                      : Plate{.figures = {blankFigure(look, UtilisationDrawing::tr("The test is running…"))}};
}

} // namespace stepbound::app
