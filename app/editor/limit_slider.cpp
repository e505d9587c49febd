#include "app/editor/limit_slider.h"

#include "app/document/view_state.h"
#include "app/editor/field_edit.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <mutex>

namespace stepbound::app {
namespace {

constexpr auto handleRadius = 6;

Parameter::Kind kindOf(Field field) {
    return field == Field::Wcet ? Parameter::Kind::Wcet
                                : (field == Field::Deadline ? Parameter::Kind::Deadline : Parameter::Kind::Separation);
}

double usualEnd(const TaskSet& set, Parameter parameter) {
    const Frame& frame = set.frame(parameter.frame);
    const double value = valueOf(set, parameter).toDouble();
    const double room = std::min(frame.effectiveDeadline(), frame.separation).toDouble();
    return parameter.risingIsHarder() ? std::max(1.25 * value, room) : 2 * value;
}

/// Without a copy, since a set may be large.
bool differsOnlyIn(Parameter parameter, const TaskSet& before, const TaskSet& now) {
    if (before.tasks.size() != now.tasks.size() || std::tie(before.scheduler, before.arrivals, before.protocol) !=
                                                       std::tie(now.scheduler, now.arrivals, now.protocol)) {
        return false;
    }
    for (TaskIndex task = 0; task < now.tasks.size(); ++task) {
        if (task != parameter.frame.task && before.tasks[task] != now.tasks[task]) {
            return false;
        }
    }
    const Parameter alone{parameter.kind, {0, parameter.frame.frame}};
    const auto levelled = [&](const TaskSet& set) {
        return withValue({.tasks = {set.tasks[parameter.frame.task]}}, alone, 1);
    };
    return levelled(before) == levelled(now);
}

} // namespace

QPen trackPen(Sensitivity::Outcome outcome, const Look& look) {
    const auto pen = [&](const QColor& colour, double width, const QList<double>& dashes) {
        QPen made(colour, width * look.scale, Qt::SolidLine, Qt::FlatCap);
        made.setDashPattern(dashes);
        return made;
    };
    switch (outcome) {
    case Sensitivity::Outcome::ProvenByTest:
        return pen(look.wash(look.verdict(Verdict::Schedulable), 0.85), 6, {});
    case Sensitivity::Outcome::ProvenBySearch:
        return pen(Look::pessimism(), 6, {0.67, 0.17});
    case Sensitivity::Outcome::Misses:
        return pen(look.verdict(Verdict::Unschedulable), 2, {1.5, 1});
    case Sensitivity::Outcome::Unknown:
        break;
    }
    return pen(look.faint, 4, {});
}

LimitSlider::LimitSlider(ViewState& state, const Theme& theme, Field field)
    : QSlider(Qt::Horizontal), m_state(state), m_document(state.document()), m_theme(theme), m_field(field),
      m_parameter{kindOf(field)} {
    setPageStep(5);
    connect(this, &QSlider::valueChanged, this, &LimitSlider::apply);
    connect(&m_document, &Document::wasReset, this, [this] { m_set.reset(); });
    connect(&m_document, &Document::setChanged, this, &LimitSlider::follow);
    connect(&m_document, &Document::selectionChanged, this, &LimitSlider::follow);
    connect(&state, &ViewState::answersHiddenChanged, this, [this] {
        m_set.reset();
        follow();
    });
}

void LimitSlider::showEvent(QShowEvent* /*event*/) {
    follow();
}

void LimitSlider::follow() {
    const std::optional<FrameRef> frame = m_document.focusFrame();
    if (!frame || !isVisible()) {
        m_job.cancel();
        m_set.reset();
        return;
    }
    const auto before = std::exchange(m_set, m_document.set());
    const bool isSameFrame = std::exchange(m_parameter.frame, *frame) == *frame && before;
    const Decimal value = valueOf(*m_set, m_parameter);
    const bool isOnTrack = isSameFrame && std::ranges::count(m_track.points, value, &Sensitivity::Point::value) > 0;
    if (isOnTrack && (before == m_set || differsOnlyIn(m_parameter, *before, *m_set))) {
        placeHandle();
        return;
    }

    // The track's end holds still while the same frame is edited.
    const bool endSuits = isSameFrame && value.toDouble() <= m_track.until && value.toDouble() > m_track.until / 100;
    judge(endSuits ? m_track.until : usualEnd(*m_set, m_parameter));
}

void LimitSlider::judge(double until) {
    m_job.cancel();
    m_judged = false;
    showTrack(blankSensitivity(*m_set, m_parameter, until));
    if (m_state.answersHidden()) {
        return;
    }
    m_job.start(
        m_document,
        [set = m_set, parameter = m_parameter, until](const std::stop_token& stop) {
            // For a large set the sliders take turns, or they would leave the window no core.
            static std::mutex turn;
            const auto lock = set->tasks.size() > 50 ? std::unique_lock(turn) : std::unique_lock<std::mutex>();
            return sensitivityOf(*set, parameter, until, {.budget = Budget(0.4), .leastDigits = 3, .stop = stop});
        },
        [this](Sensitivity track) {
            m_judged = true;
            showTrack(std::move(track));
        });
}

void LimitSlider::showTrack(Sensitivity track) {
    m_track = std::move(track);
    placeHandle();
    setToolTip(plainToolTip(help()));
    emit judged();
}

void LimitSlider::placeHandle() {
    const QSignalBlocker quiet(this);
    const Decimal value = valueOf(*m_set, m_parameter);
    setRange(0, static_cast<int>(m_track.points.size()) - 1);
    setValue(static_cast<int>(std::ranges::lower_bound(m_track.points, value, {}, &Sensitivity::Point::value) -
                              m_track.points.begin()));
    setAccessibleName(fieldLabel(m_field, m_document.traits()));
    setAccessibleDescription((grouped(value) + u' ' + limitText()).trimmed());
    update();
}

void LimitSlider::apply(int point) {
    if (m_set) {
        const FrameRef frame = m_parameter.frame;
        if (const auto refusal = enterText(m_document, {frame.task, frame.frame, m_field},
                                           number(m_track.points.at(point).value), EditKind::Step)) {
            m_document.announce(*refusal);
            placeHandle();
        }
    }
}

QString LimitSlider::limitText() const {
    const auto& [value, isTight] = m_track.limit;
    if (!value || (*value == 0 && isTight)) {
        return isTight ? tr("cannot fix the set alone") : QString();
    }
    const std::array patterns{tr("min ≤ %1"), tr("min %1"), tr("max ≥ %1"), tr("max %1")};
    return patterns.at((m_parameter.risingIsHarder() ? 2 : 0) + (isTight ? 1 : 0)).arg(grouped(*value));
}

QString LimitSlider::help() const {
    QString drag = tr("Drag to change this number.");
    if (!m_track.limit.value) {
        return drag;
    }
    const QString limit = m_parameter.risingIsHarder()
                              ? tr("With all else unchanged, the whole set is schedulable up to %1.")
                              : tr("With all else unchanged, the whole set is schedulable down to %1.");
    return drag + u' ' + limit.arg(quantity(*m_track.limit.value, m_set->unit)) + u' ' +
           (m_track.limit.isTight ? tr("A little beyond that, a deadline is missed.")
                                  : tr("It may be schedulable beyond that too."));
}

int LimitSlider::pixelOf(const Decimal& value) const {
    const double from = m_track.points.front().value.toDouble();
    const double share = (value.toDouble() - from) / (m_track.points.back().value.toDouble() - from);
    return handleRadius + 1 + qRound(std::clamp(share, 0.0, 1.0) * (width() - 2 * handleRadius - 2));
}

QSize LimitSlider::sizeHint() const {
    return {6 * fontMetrics().height(), fontMetrics().height() + 2 * handleRadius + 1};
}

void LimitSlider::paintEvent(QPaintEvent* /*event*/) {
    if (!m_set) {
        return;
    }
    using Outcome = Sensitivity::Outcome;
    const Look& look = m_theme.look();
    const int y = height() - handleRadius - 2;
    QPainter painter(this);
    const std::vector<Sensitivity::Point>& points = m_track.points;
    for (std::size_t first = 0, end = 1; end < points.size(); ++end) {
        if (end + 1 == points.size() || points[end].untilNext != points[first].untilNext) {
            painter.setPen(trackPen(points[first].untilNext, look));
            painter.drawLine(pixelOf(points[first].value), y, pixelOf(points[end].value), y);
            first = end;
        }
    }
    // Where nothing is known between the values that were tried, each is a mark of its own.
    for (const Sensitivity::Point& point : points) {
        if (point.untilNext == Outcome::Unknown && point.outcome != Outcome::Unknown) {
            const QPen pen = trackPen(point.outcome, look);
            painter.fillRect(QRectF(pixelOf(point.value) - 1, y - pen.widthF() / 2, 2, pen.widthF()), pen.color());
        }
    }
    if (const QString text = limitText(); !text.isEmpty()) {
        painter.setFont(look.font(0.85));
        painter.setPen(look.mutedText);
        const int x = m_track.limit.value ? pixelOf(*m_track.limit.value) : width() / 2;
        const int wide = painter.fontMetrics().horizontalAdvance(text);
        painter.drawText(std::max(0, std::min(x - wide / 2, width() - wide)), y - handleRadius - 3, text);
        if (m_track.limit.value) {
            painter.drawLine(x, y - handleRadius, x, y + handleRadius - 1);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(look.accent, 2));
    painter.setBrush(hasFocus() ? look.accent : look.surface);
    painter.drawEllipse(QPointF(pixelOf(valueOf(*m_set, m_parameter)), y), handleRadius - 0.5, handleRadius - 0.5);
}

void LimitSlider::mousePressEvent(QMouseEvent* event) {
    FieldEdit::commitFocused();
    m_document.endGesture();
    mouseMoveEvent(event);
}

void LimitSlider::mouseMoveEvent(QMouseEvent* event) {
    if (!event->buttons().testFlag(Qt::LeftButton) || !m_set) {
        return;
    }
    // The limit draws the handle to it, since that is where people want to stop.
    const auto distance = [&](const Sensitivity::Point& point) {
        return std::abs(pixelOf(point.value) - event->position().x()) - (point.value == m_track.limit.value ? 2 : 0);
    };
    setValue(static_cast<int>(std::ranges::min_element(m_track.points, {}, distance) - m_track.points.begin()));
}

void LimitSlider::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_document.endGesture();
}

void LimitSlider::wheelEvent(QWheelEvent* event) {
    hasFocus() ? QSlider::wheelEvent(event) : event->ignore();
}

void LimitSlider::focusOutEvent(QFocusEvent* event) {
    m_document.endGesture();
    QSlider::focusOutEvent(event);
}

} // namespace stepbound::app
