#include "app/panels/pessimism/gap_figure.h"

#include "app/panels/rows.h"
#include "app/theme/text.h"

#include <QCoreApplication>
#include <QFontMetricsF>

namespace stepbound::app {
namespace {

class GapDrawing {
    Q_DECLARE_TR_FUNCTIONS(GapFigure)

public:
    GapDrawing(const Scene& scene, const Look& look, const Viewport& viewport)
        : m_scene(scene), m_look(look), m_viewport(viewport), m_frames(scene.timed->frames()),
          m_rows(m_frames.size(),
                 static_cast<std::size_t>(std::ranges::find(m_frames, *scene.focus) - m_frames.begin()), viewport,
                 22 * look.scale, 0.7),
          m_half(std::min(0.34, 12 * look.scale / m_rows.pixels)), m_figure(blankFigure(look)) {}

    Figure draw() {
        m_figure.x = {.title = tr("Response, in % of the deadline"),
                      .range = m_viewport.x.value_or(defaultRange()),
                      .limits = {0, 1e12}};
        m_rows.layOut(m_figure, [this](std::size_t row) {
            return m_scene.frameName(m_frames[row]) + u' ' + verdictGlyph(m_scene.best().frame(m_frames[row]).verdict);
        });

        for (std::size_t row = m_rows.first; row < m_rows.end; ++row) {
            addRow(row);
        }
        for (Series* series : {&m_selected, &m_falseAlarms, &m_bounds, &m_open, &m_found, &m_misses, &m_exact}) {
            if (!series->points.empty()) {
                m_figure.series.push_back(std::move(*series));
            }
        }
        m_figure.guides.push_back(
            {.x = 100, .label = tr("deadline"), .stroke = {m_look.verdict(Verdict::Unschedulable), 1.4, Qt::DashLine}});
        m_figure.readOut = [scene = m_scene.exactly()](QPointF place) { return readOut(scene, place.y()); };
        return std::move(m_figure);
    }

    static QString outcome(const Scene& scene, FrameRef frame) {
        const Verdict real = scene.best().frame(frame).verdict;
        if (real == Verdict::Schedulable) {
            return scene.test->frame(frame).verdict == Verdict::Schedulable ? QString() : tr("false alarm");
        }
        return real == Verdict::Unschedulable ? tr("real miss") : tr("not settled");
    }

private:
    static ReadOut readOut(const Scene& scene, double row) {
        const std::optional<FrameRef> frame = frameOfRow(*scene.timed, row);
        if (!frame) {
            return {};
        }
        const QStringList lines{
            scene.frameName(*frame) + QStringLiteral(": ") + verdictWord(scene.best().frame(*frame).verdict),
            tr("Exact response: %1").arg(exactText(scene, *frame)), tr("MRBF bound: %1").arg(boundText(scene, *frame)),
            tr("Deadline: %1").arg(scene.quantity(scene.timed->frame(*frame).deadline))};
        return {.text = lines.join(u'\n'), .clickable = true};
    }

    [[nodiscard]] double share(std::optional<Time> response, FrameRef frame) const {
        return response ? 100 * Ratio::of(*response, m_scene.timed->frame(frame).deadline).toDouble() : 1e12;
    }

    [[nodiscard]] Range defaultRange() const {
        double longest = 100;
        for (std::size_t row = m_rows.first; row < m_rows.end; ++row) {
            const std::optional<Time> bound = m_scene.test->frame(m_frames[row]).upper;
            longest = std::max(longest, bound ? std::min(share(bound, m_frames[row]), 300.0) : 130);
        }
        // The right-hand part is for the numbers.
        return {0, longest * plotPixels() / (plotPixels() - notePixels())};
    }

    /// About what the names of the rows leave.
    [[nodiscard]] double plotPixels() const { return std::max(m_viewport.size.width() - 185 * m_look.scale, 100.0); }
    [[nodiscard]] double notePixels() const {
        return std::min(0.55 * plotPixels(), (isRoomy() ? 100 : 230) * m_look.scale);
    }

    void addBar(Series& series, std::size_t row, double from, double until) const {
        if (from < until) {
            const auto y = static_cast<double>(row);
            series.points.insert(series.points.end(), {{from, y - m_half}, {until, y + m_half}});
        }
    }

    void addRow(std::size_t row) {
        const FrameRef frame = m_frames[row];
        const FrameResult& real = m_scene.best().frame(frame);
        const double bound = share(m_scene.test->frame(frame).upper, frame);
        const double most = std::min(bound, share(real.upper, frame));
        const double least = real.overloaded || real.deadlocks() ? most : share(real.lower().value_or(zeroTime), frame);
        const bool falseAlarm = real.verdict == Verdict::Schedulable && bound > 100;
        addBar(real.verdict == Verdict::Unschedulable ? m_misses
                                                      : (real.verdict == Verdict::Schedulable ? m_exact : m_found),
               row, 0, least);
        addBar(m_open, row, least, most);
        addBar(falseAlarm ? m_falseAlarms : m_bounds, row, least, bound);

        const auto y = static_cast<double>(row);
        const Range x = m_figure.x.range;
        if (frame == m_scene.focus) {
            const double half = std::min(0.5, 1.6 * m_half);
            m_selected.points = {{x.from, y - (isRoomy() ? 3 * m_half : half)}, {x.until, y + half}};
        }
        const QString word = outcome(m_scene, frame);
        const QColor colour =
            word.isEmpty() ? m_look.mutedText : m_look.verdict(falseAlarm ? Verdict::NotProven : real.verdict);
        if (isRoomy()) {
            const QString full = tr("exact %1, bound %2").arg(exactText(m_scene, frame), boundText(m_scene, frame));
            m_figure.notes.push_back({{x.from, y - m_half}, full, m_look.text, Qt::AlignRight | Qt::AlignTop, true});
        }
        const auto fits = [this](const QString& text) {
            return QFontMetricsF(m_figure.look.font).horizontalAdvance(text) + 12 <= notePixels();
        };
        const QString value = isRoomy() ? QString() : numbers(frame, word.isEmpty());
        const QString both = word.isEmpty() || value.isEmpty() ? word + value : word + QStringLiteral(": ") + value;
        if (!both.isEmpty()) {
            // Past the deadline's line, so that it crosses no text.
            m_figure.notes.push_back({{std::min(std::max(bound, 100.0), x.until), y},
                                      fits(both) ? both : (word.isEmpty() ? numbers(frame, false) : word),
                                      colour,
                                      Qt::AlignRight,
                                      true});
        }
    }

    /// Whether a line of text fits above each bar.
    [[nodiscard]] bool isRoomy() const { return m_rows.pixels >= 56 * m_look.scale; }

    /// The exact response and the bound, in short.
    [[nodiscard]] QString numbers(FrameRef frame, bool withBound) const {
        const FrameResult& real = m_scene.best().frame(frame);
        const std::optional<Time> bound = m_scene.test->frame(frame).upper;
        if (real.overloaded || !bound) {
            return boundText(m_scene, frame);
        }
        if (!real.closed()) {
            return real.verdict == Verdict::Unschedulable
                       ? tr("at least %1").arg(m_scene.number(*real.lower(), Rounding::Down))
                       : tr("at most %1").arg(m_scene.number(real.upper.value_or(*bound)));
        }
        return real.lower() == bound || !withBound
                   ? tr("exact %1").arg(m_scene.number(*real.lower()))
                   : tr("exact %1, bound %2").arg(m_scene.number(*real.lower()), m_scene.number(*bound));
    }

    const Scene& m_scene;
    const Look& m_look;
    const Viewport& m_viewport;
    std::vector<FrameRef> m_frames;
    Rows m_rows;
    double m_half;
    Figure m_figure;
    Series m_selected{.key = "selected", .shape = Shape::Boxes, .fill = m_look.wash(m_look.accent, 0.1)};
    Series m_exact{.key = "exact",
                   .name = tr("Exact response"),
                   .shape = Shape::Boxes,
                   .fill = m_look.wash(m_look.verdict(Verdict::Schedulable), 0.75),
                   .answer = true};
    Series m_found{
        .key = "found", .name = tr("Worst found"), .shape = Shape::Boxes, .fill = m_look.mutedText, .answer = true};
    Series m_misses{.key = "misses",
                    .name = tr("Real miss"),
                    .shape = Shape::Boxes,
                    .fill = m_look.verdict(Verdict::Unschedulable),
                    .answer = true};
    Series m_open{.key = "open",
                  .name = tr("Still open"),
                  .shape = Shape::Boxes,
                  .fill = m_look.mutedText,
                  .hatched = true,
                  .answer = true};
    Series m_bounds{
        .key = "bounds", .name = tr("MRBF bound"), .shape = Shape::Boxes, .fill = m_look.faint, .answer = true};
    Series m_falseAlarms{.key = "alarms",
                         .name = tr("Bound past the deadline"),
                         .shape = Shape::Boxes,
                         .fill = Look::pessimism(),
                         .answer = true};
};

} // namespace

Figure gapFigure(const Scene& scene, const Look& look, const Viewport& viewport) {
    return scene.test ? GapDrawing(scene, look, viewport).draw()
                      : blankFigure(look, GapDrawing::tr("The test is running…"));
}

Table gapTable(const Scene& scene, Range rows) {
    Table table{.header = {GapDrawing::tr("Task"), GapDrawing::tr("Frame"), scene.withUnit(GapDrawing::tr("Deadline")),
                           scene.withUnit(GapDrawing::tr("MRBF bound")),
                           scene.withUnit(GapDrawing::tr("Exact, at least")),
                           scene.withUnit(GapDrawing::tr("Exact, at most")), GapDrawing::tr("Verdict"),
                           GapDrawing::tr("Remark")}};
    const std::vector<FrameRef> frames = scene.timed->frames();
    for (std::size_t row = 0; scene.test && row < frames.size(); ++row) {
        const FrameRef frame = frames[row];
        const FrameResult& real = scene.best().frame(frame);
        if (rows.contains(static_cast<double>(row))) {
            table.rows.push_back({plain(scene.set->tasks[frame.task].name), plain(scene.set->frame(frame).name),
                                  scene.cell(scene.timed->frame(frame).deadline),
                                  scene.cell(scene.test->frame(frame).upper), scene.cell(real.lower()),
                                  scene.cell(real.upper), verdictWord(real.verdict),
                                  GapDrawing::outcome(scene, frame)});
        }
    }
    return table;
}

QString exactText(const Scene& scene, FrameRef frame) {
    const FrameResult& real = scene.best().frame(frame);
    if (real.overloaded) {
        return GapDrawing::tr("unbounded");
    }
    if (real.deadlocks()) {
        return GapDrawing::tr("endless, in a deadlock");
    }
    if (!real.witness) {
        return real.upper ? GapDrawing::tr("at most %1").arg(scene.quantity(*real.upper)) : GapDrawing::tr("not known");
    }
    if (!real.upper) {
        return GapDrawing::tr("at least %1").arg(scene.quantity(*real.lower(), Rounding::Down));
    }
    return real.closed() ? scene.quantity(*real.upper)
                         : GapDrawing::tr("between %1 and %2")
                               .arg(scene.number(*real.lower(), Rounding::Down), scene.quantity(*real.upper));
}

QString boundText(const Scene& scene, FrameRef frame) {
    const FrameResult& result = scene.test->frame(frame);
    if (result.upper) {
        return scene.quantity(*result.upper);
    }
    return result.overloaded ? GapDrawing::tr("unbounded") : GapDrawing::tr("none found");
}

} // namespace stepbound::app
