#include "app/editor/graph/graph_painter.h"

#include "app/theme/icons.h"
#include "app/theme/text.h"

#include <QPainter>

namespace stepbound::app {
namespace {

void drawCentred(QPainter& painter, const QRectF& rect, const QString& text) {
    painter.drawText(rect, Qt::AlignCenter | Qt::TextDontClip,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, qRound(rect.width())));
}

void paintFrame(QPainter& painter, const Look& look, const GraphPicture& picture, FrameIndex index) {
    const double radius = picture.shapes.radius;
    const QPointF centre = picture.shapes.centres[index];
    const QColor colour = look.task(picture.hue);
    const bool lit = std::ranges::find(picture.scenario.frames, index) != picture.scenario.frames.end();
    if (picture.selectedFrame == index) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(look.wash(look.accent, 0.25));
        painter.drawEllipse(centre, radius + 5, radius + 5);
    }
    painter.setPen(QPen(colour, 1.6 * look.scale));
    painter.setBrush(lit ? colour : look.wash(colour, 0.08));
    painter.drawEllipse(centre, radius, radius);

    const Frame& frame = picture.task.frames[index];
    const double line = QFontMetricsF(look.font()).height();
    const bool roomy = radius >= line * 1.6;
    const QRectF row(centre.x() - radius + 3, centre.y() - line / 2, 2 * radius - 6, line);
    painter.setPen(lit ? textOn(colour) : look.text);
    painter.setFont(look.font(frame.name.size() <= 3 && roomy ? 1.15 : 0.9, true));
    drawCentred(painter, row.translated(0, roomy ? -line * 0.42 : 0), plain(frame.name));
    if (roomy) {
        painter.setFont(look.font(0.85));
        drawCentred(painter, row.translated(0, line * 0.55), QStringLiteral("C = ") + number(frame.wcet));
    }
}

} // namespace

bool GraphPicture::lit(const Edge& edge) const {
    for (std::size_t job = 0; job < scenario.frames.size(); ++job) {
        if (scenario.frames[job] == edge.from && scenario.frameOfJob(job + 1) == edge.to) {
            return true;
        }
    }
    return false;
}

QRectF GraphPicture::deleteButton() const {
    if (!selectedEdge) {
        return {};
    }
    const QRectF label = shapes.edges[*selectedEdge].label;
    return {label.right() + 3, label.top(), label.height(), label.height()};
}

void GraphPicture::paint(QPainter& painter, const Look& look) const {
    painter.setRenderHint(QPainter::Antialiasing);
    std::vector<QColor> colours;
    for (std::size_t at = 0; at < edges.size(); ++at) {
        const bool strong = lit(edges[at]);
        colours.push_back(strong ? look.task(hue) : mix(look.mutedText, look.surface, 0.3));
        const EdgeShape& shape = shapes.edges[at];
        if (selectedEdge == at) {
            painter.strokePath(shape.line, QPen(look.wash(look.accent, 0.3), 9, Qt::SolidLine, Qt::RoundCap));
        }
        painter.strokePath(shape.line,
                           QPen(colours[at], (strong ? 2.8 : 1.3) * look.scale, Qt::SolidLine, Qt::RoundCap));
        painter.setPen(QPen(colours[at], strong ? 2 : 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(colours[at]);
        painter.drawPolygon(shape.head);
    }
    for (FrameIndex frame = 0; frame < shapes.centres.size(); ++frame) {
        paintFrame(painter, look, *this, frame);
    }
    painter.setFont(look.font());
    for (std::size_t at = 0; at < edges.size(); ++at) {
        const QRectF label = shapes.edges[at].label;
        painter.setPen(selectedEdge == at ? QPen(look.accent, 2) : QPen(colours[at], 1));
        painter.setBrush(look.surface);
        painter.drawRoundedRect(label, label.height() / 2, label.height() / 2);
        painter.setPen(look.text);
        painter.drawText(label, Qt::AlignCenter, shapes.edges[at].text);
    }
    if (selectedEdge) {
        verdictIcon(Verdict::Unschedulable, look).paint(&painter, deleteButton().toRect());
    }
}

} // namespace stepbound::app
