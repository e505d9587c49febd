#include "app/editor/graph/graph_view.h"

#include "app/document/document.h"
#include "app/editor/field_delegate.h"
#include "app/editor/field_edit.h"
#include "app/editor/graph/graph_layout.h"
#include "app/editor/set_edits.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"
#include "core/request/scenarios.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace stepbound::app {
namespace {

constexpr std::size_t mostFrames = 40;
constexpr std::size_t mostEdges = 200;

bool hasLoop(const std::vector<Edge>& edges) {
    return std::ranges::any_of(edges, [](const Edge& edge) { return edge.from == edge.to; });
}

} // namespace

GraphView::GraphView(Document& document, const Theme& theme, QWidget* parent)
    : QWidget(parent), m_document(document), m_theme(theme) {
    setObjectName(QStringLiteral("graphView"));
    setAccessibleName(tr("Picture of the frames and the edges between them"));
    setFocusPolicy(Qt::ClickFocus);
    setMouseTracking(true);
    setMinimumSize(240, 160);
    connect(&theme, &Theme::changed, this, &GraphView::reshape);
    connect(&document, &Document::wasReset, this, [this] { m_places.clear(); });
}

void GraphView::refresh() {
    const auto selection = m_document.selection();
    GraphPicture next;
    if (selection) {
        const Task& task = m_document.set()->tasks[selection->task];
        std::vector<Edge> edges = edgesInForce(task);
        const bool unlisted = edges.empty() && task.order != FrameOrder::Graph;
        if (task.frames.size() <= mostFrames && edges.size() <= mostEdges && !unlisted) {
            next = {.task = task,
                    .key = m_document.keyOf(selection->task),
                    .hue = m_document.hues().at(selection->task),
                    .edges = std::move(edges),
                    .scenario = chosenScenario(m_document.timed()->tasks[selection->task]),
                    .selectedFrame = selection->frame};
        }
    }
    const bool sameGraph = next.key == m_picture.key && next.task.order == m_picture.task.order &&
                           next.task.frames.size() == m_places.size();
    if (sameGraph && next.edges.size() == m_picture.edges.size()) {
        next.selectedEdge = m_picture.selectedEdge;
    } else if (m_labelEditor) {
        m_labelEditor->setPlace({});
        m_labelEditor->close();
    }
    m_picture = std::move(next);
    m_labels.clear();
    for (const Edge& edge : m_picture.edges) {
        m_labels << number(edge.separation.value_or(m_picture.task.frames[edge.from].separation));
    }
    if (sameGraph) {
        reshape();
    } else {
        m_drag.reset();
        tidy();
    }
}

void GraphView::tidy() {
    m_places = layOutGraph(m_picture.task.frames.size(), m_picture.edges);
    reshape();
}

void GraphView::selectEdge(std::optional<std::size_t> edge) {
    if (edge >= m_picture.edges.size() || !editable()) {
        edge.reset();
    }
    if (std::exchange(m_picture.selectedEdge, edge) != edge) {
        update();
        emit edgeSelected(edge);
    }
}

double GraphView::radius() const {
    const double room = std::min(width(), height()) * (hasLoop(m_picture.edges) ? 0.6 : 0.75) /
                        (static_cast<double>(m_places.size()) + 3);
    return std::clamp(room, 9.0, QFontMetricsF(m_theme.look().font()).height() * 2.2);
}

QRectF GraphView::stage() const {
    const bool loops = hasLoop(m_picture.edges);
    const double margin = radius() * (loops ? 2.3 : 1.4) + 12;
    const QRectF all = QRectF(rect()).adjusted(margin, margin, -margin, -margin);
    const QFontMetricsF metrics(m_theme.look().font());
    double overhang = 0;
    for (const QString& label : m_labels) {
        overhang = std::max(overhang, metrics.horizontalAdvance(label) * (loops ? 1 : 0.5) - radius() * 0.5);
    }
    const double spare = std::max(std::min(overhang, all.width() / 4), (all.width() - all.height() * 1.5) / 2);
    return all.adjusted(spare, 0, -spare, 0);
}

void GraphView::reshape() {
    if (m_places.size() != m_picture.task.frames.size()) {
        return;
    }
    const QRectF area = stage();
    std::vector<QPointF> centres;
    centres.reserve(m_places.size());
    for (const QPointF place : m_places) {
        centres.push_back(area.topLeft() + QPointF(place.x() * area.width(), place.y() * area.height()));
    }

    m_picture.shapes =
        shapeGraph(std::move(centres), radius(), m_picture.edges, m_labels, QFontMetricsF(m_theme.look().font()));
    update();
}

void GraphView::resizeEvent(QResizeEvent* /*event*/) {
    reshape();
}

void GraphView::paintEvent(QPaintEvent* /*event*/) {
    const Look& look = m_theme.look();
    QPainter painter(this);
    if (m_places.empty()) {
        painter.setPen(look.mutedText);
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         m_document.selection() ? tr("This task has too many frames or edges to draw.")
                                                : tr("Add a task to see the order of its frames."));
        return;
    }
    if (m_drag && m_drag->leftFrame && !m_drag->movesFrame) {
        const QPointF from = m_picture.shapes.centres[m_drag->from];
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(look.accent, 2, Qt::DashLine));
        painter.drawLine(from, m_drag->pointer);
        painter.setPen(Qt::NoPen);
        painter.setBrush(look.accent);
        painter.drawPolygon(arrowHead(from, m_drag->pointer, 12));
        if (const auto target = m_picture.shapes.frameAt(m_drag->pointer)) {
            painter.drawEllipse(m_picture.shapes.centres[*target], radius() + 4, radius() + 4);
        }
    }
    m_picture.paint(painter, look);
}

QString GraphView::toolTipAt(QPointF point) const {
    const auto& frames = m_picture.task.frames;
    const std::string& unit = m_document.set()->unit;
    if (const auto at = m_picture.shapes.frameAt(point)) {
        return tr("Frame %1: WCET %2, deadline %3.")
            .arg(plain(frames[*at].name), quantity(frames[*at].wcet, unit),
                 quantity(frames[*at].effectiveDeadline(), unit));
    }
    if (const auto at = m_picture.shapes.edgeAt(point)) {
        const Edge& edge = m_picture.edges[*at];
        return tr("A job of %1 may follow one of %2, at least %3 later.")
            .arg(plain(frames[edge.to].name), plain(frames[edge.from].name),
                 quantity(edge.separation.value_or(frames[edge.from].separation), unit));
    }
    return {};
}

bool GraphView::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QString text = toolTipAt(help->pos());
        QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text), this);
        return true;
    }
    return QWidget::event(event);
}

void GraphView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    if (m_picture.deleteButton().contains(event->position())) {
        emit removalRequested(*m_picture.selectedEdge);
    } else if (const auto frame = m_picture.shapes.frameAt(event->position())) {
        selectEdge(std::nullopt);
        m_document.select({m_document.selection()->task, frame});
        m_drag = Drag{*frame, event->position(), !editable() || event->modifiers().testFlag(Qt::ShiftModifier)};
    } else {
        selectEdge(m_picture.shapes.edgeAt(event->position()));
    }
}

void GraphView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    const auto frame = m_picture.shapes.frameAt(point);
    if (!m_drag) {
        const bool onEdge = editable() && (m_picture.deleteButton().contains(point) || m_picture.shapes.edgeAt(point));
        const Qt::CursorShape onFrame = editable() ? Qt::CrossCursor : Qt::OpenHandCursor;
        setCursor(frame ? onFrame : (onEdge ? Qt::PointingHandCursor : Qt::ArrowCursor));
        return;
    }
    if (m_drag->movesFrame) {
        const QPointF moved = point - m_drag->pointer;
        QPointF& place = m_places[m_drag->from];
        place = {std::clamp(place.x() + moved.x() / stage().width(), 0.0, 1.0),
                 std::clamp(place.y() + moved.y() / stage().height(), 0.0, 1.0)};
        reshape();
    }
    m_drag->pointer = point;
    m_drag->leftFrame = m_drag->leftFrame || frame != m_drag->from;
    update();
}

void GraphView::mouseReleaseEvent(QMouseEvent* event) {
    const auto drag = std::exchange(m_drag, std::nullopt);
    const auto target = m_picture.shapes.frameAt(event->position());
    update();
    if (drag && drag->leftFrame && !drag->movesFrame && target) {
        emit edgeDrawn(drag->from, *target);
    }
}

void GraphView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!editable()) {
        return;
    }
    if (const auto frame = m_picture.shapes.frameAt(event->position())) {
        emit edgeDrawn(*frame, *frame);
    } else if (const auto edge = m_picture.shapes.edgeAt(event->position())) {
        editLabel(*edge);
    }
}

void GraphView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (m_labelEditor && m_labelEditor->isVisible()) {
        if (key == Qt::Key_Escape) {
            setFocus();
        }
    } else if (key == Qt::Key_Escape) {
        m_drag.reset();
        selectEdge(std::nullopt);
        update();
    } else if (m_picture.selectedEdge && (key == Qt::Key_Delete || key == Qt::Key_Backspace)) {
        emit removalRequested(*m_picture.selectedEdge);
    } else if (m_picture.selectedEdge && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        editLabel(*m_picture.selectedEdge);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void GraphView::editLabel(std::size_t edge) {
    if (m_labelEditor) {
        m_labelEditor->close();
    }
    auto* field = new FieldEdit(m_document, this);
    m_labelEditor = field;
    field->setObjectName(QStringLiteral("cellEditor"));
    field->setAccessibleName(fieldLabel(Field::Edge));
    field->setAttribute(Qt::WA_DeleteOnClose);
    field->setAlignment(Qt::AlignCenter);
    field->setPlace({m_document.selection()->task, {}, Field::Edge, edge});
    field->setGeometry(m_picture.shapes.edges[edge].label.adjusted(-24, -4, 24, 4).toRect());
    attachErrorNote(field);
    connect(field, &FieldEdit::returnPressed, this, qOverload<>(&QWidget::setFocus));
    connect(field, &FieldEdit::left, field, &QWidget::close, Qt::QueuedConnection);
    field->show();
    field->setFocus();
    field->selectAll();
}

} // namespace stepbound::app
