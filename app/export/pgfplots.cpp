#include "app/export/pgfplots.h"

#include "app/export/tex_text.h"
#include "app/plot/annotations.h"
#include "app/plot/clipping.h"
#include "app/plot/ticks.h"
#include "app/theme/look.h"

#include <QFontMetricsF>
#include <QRegularExpression>

#include <cmath>
#include <numeric>

namespace stepbound::app {
namespace {

/// Pixels of 1/96 inch, for TeX.
QString points(double pixels) {
    return QString::number(pixels * 0.75, 'f', 2) + "pt";
}

QString colourOf(const QColor& colour) {
    return QStringLiteral("{rgb,255:red,%1;green,%2;blue,%3}").arg(colour.red()).arg(colour.green()).arg(colour.blue());
}

QString strokeOf(const Stroke& stroke) {
    if (!stroke.colour.isValid() || stroke.dash == Qt::NoPen) {
        return QStringLiteral("draw=none");
    }
    const char* dash = stroke.dash == Qt::SolidLine  ? ""
                       : stroke.dash == Qt::DotLine  ? ", dotted"
                       : stroke.dash == Qt::DashLine ? ", dashed"
                                                     : ", dashdotted";
    return "color=" + colourOf(stroke.colour) + ", line width=" + points(stroke.width) + dash;
}

QString fillOf(const Series& series) {
    if (!series.fill.isValid()) {
        return QStringLiteral("fill=none");
    }
    return "fill=" + colourOf(series.fill) +
           ", fill opacity=" + QString::number(series.hatched ? 0.35 : series.fill.alphaF(), 'f', 2);
}

QString markOf(Marker marker, const QColor& colour) {
    constexpr std::array marks{"*", "*", "x", "diamond*", "|"};
    return "only marks, color=" + colourOf(colour) +
           ", line width=0.9pt, mark=" + marks.at(static_cast<std::size_t>(marker)) +
           (marker == Marker::Ring ? ", mark options={fill=white}" : "") +
           (marker > Marker::Ring ? ", mark size=3.5pt" : "");
}

QString styleOf(const Series& series) {
    switch (series.shape) {
    case Shape::Area:
    case Shape::Boxes:
        return strokeOf(series.stroke) + ", " + fillOf(series);
    case Shape::Markers:
        return markOf(series.marker, series.stroke.colour);
    case Shape::Arrows:
        return strokeOf(series.stroke) + ", -stealth";
    default:
        return strokeOf(series.stroke);
    }
}

/// One figure as a tikzpicture.
class Picture {
public:
    explicit Picture(const Figure& figure)
        : m_figure(figure), m_area{QRectF(0, 0, 480, std::min(figure.printHeight * 0.72, 760.0)), figure.x.range,
                                   figure.y.range, !figure.y.rows.empty()},
          m_origin(originOf(figure.x.range), originOf(figure.y.range)) {}

    QString source() {
        m_lines = {"\\begin{tikzpicture}", "\\begin{axis}["};
        writeAxis(u'x', m_figure.x, m_origin.x(), m_area.pixels.width());
        writeAxis(u'y', m_figure.y, m_origin.y(), m_area.pixels.height());
        m_lines << "  scale only axis, width=" + points(m_area.pixels.width()) +
                       ", height=" + points(m_area.pixels.height()) + ","
                << "  axis lines*=left, tick align=outside, scaled ticks=false, grid style={black!10}, font=\\small,"
                << "  legend style={at={(0,1.02)}, anchor=south west, draw=none, font=\\footnotesize, column sep=4pt},"
                << QStringLiteral("  legend columns=%1, legend cell align=left, clip=false]").arg(legendColumns());
        writeLegend();
        for (const Series& series : m_figure.series) {
            writeSeries(series);
        }
        writeAnnotations();
        m_lines << "\\end{axis}" << "\\end{tikzpicture}";
        return m_lines.join(u'\n') + u'\n';
    }

private:
    /// TeX has few digits, so a narrow view far from 0 is moved there. Its tick labels stay true.
    static double originOf(Range range) { return std::abs(range.from) > 100 * range.length() ? range.from : 0; }

    /// Cut short, if it is wider than that many pixels.
    [[nodiscard]] QString fitted(const QString& text, double pixels) const {
        return texText(QFontMetricsF(m_figure.look.font).elidedText(text, Qt::ElideRight, pixels));
    }

    [[nodiscard]] int legendColumns() const {
        constexpr double sample = 45;
        double widest = 0;
        for (const Series* series : m_figure.listed()) {
            widest = std::max(widest, QFontMetricsF(m_figure.look.font).horizontalAdvance(series->name));
        }
        return std::clamp(static_cast<int>(m_area.pixels.width() / (widest * 0.8 + sample)), 1, 5);
    }

    [[nodiscard]] QString at(QPointF point) const {
        return u'(' + plainNumber(point.x() - m_origin.x()) + u',' + plainNumber(point.y() - m_origin.y()) + u')';
    }

    template <typename Points>
    [[nodiscard]] QString joined(const Points& corners, const char* link) const {
        QStringList places;
        for (const QPointF corner : corners) {
            places << (places.size() % 8 == 7 ? "\n  " : "") + at(corner);
        }
        return places.join(QLatin1String(link));
    }

    void writeAxis(QChar name, const Axis& axis, double origin, double pixels) {
        QStringList places;
        QStringList labels;
        for (const AxisTick& tick :
             ticksOf(axis, name == u'x' ? Qt::Horizontal : Qt::Vertical, pixels, m_figure.look.font)) {
            places << plainNumber(tick.at - origin);
            labels << u'{' + fitted(tick.label, m_area.pixels.width() / 3) + u'}';
        }
        m_lines << QStringLiteral("  %1min=%2, %1max=%3, %1label={%4}, %5,")
                       .arg(name, plainNumber(axis.range.from - origin), plainNumber(axis.range.until - origin),
                            texText(axis.title),
                            axis.rows.empty() ? name + QStringLiteral("majorgrids") : QStringLiteral("y dir=reverse"))
                << QStringLiteral("  %1tick={%2}, %1ticklabels={%3},")
                       .arg(name, places.isEmpty() ? QStringLiteral("\\empty") : places.join(u','), labels.join(u','));
    }

    void writeLegend() {
        // Without any plot, pgfplots drops the axis' limits.
        m_lines << "\\addplot[draw=none, forget plot] coordinates {" + at(m_figure.view().topLeft()) + "};";
        for (const Series* series : m_figure.listed()) {
            const bool filled = series->shape == Shape::Area || series->shape == Shape::Boxes;
            m_lines << "\\addlegendimage{" + styleOf(*series) + (filled ? ", area legend" : "") + "}"
                    << "\\addlegendentry{{" + fitted(series->name, m_area.pixels.width()) + "}}";
        }
    }

    void writeMarkers(const std::vector<QPointF>& all, const QString& style) {
        std::vector<QPointF> visible;
        std::ranges::copy_if(all, std::back_inserter(visible),
                             [&](QPointF point) { return holds(m_figure.view(), point); });
        if (!visible.empty()) {
            m_lines << "\\addplot[" + style + ", forget plot] coordinates {" + joined(visible, " ") + "};";
        }
    }

    void writeBoxes(const Series& series) {
        const QFontMetricsF metrics(m_figure.look.font);
        for (std::size_t box = 0; 2 * box + 1 < series.points.size(); ++box) {
            if (const auto seen = clippedBox(series.points[2 * box], series.points[2 * box + 1], m_figure.view())) {
                m_lines << "\\path[draw, " + styleOf(series) + "] " + at(seen->topLeft()) + " rectangle " +
                               at(seen->bottomRight()) + u';';
                if (box < series.labels.size() &&
                    m_area.toData(metrics.horizontalAdvance(series.labels[box]), 0).width() < seen->width()) {
                    writeText(seen->center(), series.labels[box], textOn(series.fill));
                }
            }
        }
    }

    void writeSeries(const Series& series) {
        const QRectF view = m_figure.view();
        if (series.shape == Shape::Markers) {
            writeMarkers(series.points, styleOf(series));
        } else if (series.shape == Shape::Boxes) {
            writeBoxes(series);
        } else if (series.shape == Shape::Area) {
            if (const QPolygonF outline = clippedArea(series, view); !outline.isEmpty()) {
                m_lines << "\\path[" + fillOf(series) + "] " + joined(outline, " -- ") + " -- cycle;";
            }
        } else {
            m_lines << "\\begin{scope}[" + styleOf(series) + u']';
            for (const QPolygonF& run : clippedStrokes(series, view)) {
                m_lines << "  \\draw " + joined(run, " -- ") + u';';
            }
            m_lines << "\\end{scope}";
            const JumpEnds ends = jumpEnds(series, view, m_area.toData(11, 6));
            writeMarkers(ends.open, markOf(Marker::Ring, series.stroke.colour));
            writeMarkers(ends.closed, markOf(Marker::Dot, series.stroke.colour));
        }
    }

    void writeText(QPointF centre, const QString& text, const QColor& colour) {
        m_lines << "\\node[font=\\footnotesize, text=" + colourOf(colour) + "] at " + at(centre) + " {" +
                       texText(text) + "};";
    }

    void writeAnnotations() {
        for (const Guide& guide : m_figure.guides) {
            m_lines << "\\draw[" + strokeOf(guide.stroke) + "] " + at({guide.x, m_area.y.from}) + " -- " +
                           at({guide.x, m_area.y.until}) + u';';
        }
        for (const PlacedText& text : placeTexts(m_figure, m_area)) {
            writeText(m_area.toData(text.pixels.center()), text.text, text.colour);
        }
    }

    const Figure& m_figure;
    PlotArea m_area;
    QPointF m_origin;
    QStringList m_lines;
};

/// Its columns share the line by what they hold, and it may run over pages.
QString texTable(const Table& table) {
    constexpr qsizetype widestCell = 40;
    std::vector<QStringList> rows{table.header};
    for (const std::vector<Table::Cell>& cells : table.rows) {
        std::ranges::transform(cells, std::back_inserter(rows.emplace_back()), cellText);
    }
    std::vector<double> widths(table.header.size());
    for (QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            widths.at(column) =
                std::max(widths.at(column), static_cast<double>(std::min(row[column].size(), widestCell) + 4));
            QStringList lines = row[column].split(u'\n', Qt::SkipEmptyParts);
            std::ranges::transform(lines, lines.begin(), texText);
            row[column] = lines.join(u"\\newline{}");
        }
    }
    for (const Table::Mark& mark : table.marks) {
        for (qsizetype column = 0; column < table.header.size(); ++column) {
            if (mark.column.value_or(column) == static_cast<std::size_t>(column)) {
                rows.at(mark.row + 1)[column].prepend("\\bfseries{}");
            }
        }
    }
    const double total = std::accumulate(widths.begin(), widths.end(), 0.0);
    QString source = QStringLiteral("{\\footnotesize\\renewcommand{\\arraystretch}{1.4}\\begin{longtable}{");
    for (int column = 0; const double width : widths) {
        source += QStringLiteral(R"(>{\%1\arraybackslash}p{\dimexpr%2\linewidth-2\tabcolsep})")
                      .arg(column++ < table.textColumns ? "raggedright" : "raggedleft",
                           QString::number(width / total * 0.99, 'f', 3));
    }
    source += "}\n";
    for (const QStringList& row : rows) {
        // The braces keep a bracket from being read as an argument of the line break before it.
        source += "{}" + row.join(u" & ") + (&row == &rows.front() ? " \\\\ \\hline\\endhead\n" : " \\\\\n");
    }
    return source + "\\end{longtable}}\n";
}

/// pdfLaTeX has the Latin alphabets. Other scripts need an engine that takes fonts by name.
QString preambleFor(const QString& body) {
    static const QRegularExpression beyondLatin(QStringLiteral(R"([^\x00-\x{17E}–—‘’“”„•€]|[ĦħĸĿŀŉŦŧ])"));
    static const QRegularExpression ideograph(
        QStringLiteral(R"([\x{2E80}-\x{9FFF}\x{AC00}-\x{D7AF}\x{FF00}-\x{FFEF}])"));
    const bool needsFonts = body.contains(beyondLatin);
    QString source =
        QStringLiteral("% !TeX program = %1\n\\documentclass{article}\n").arg(needsFonts ? "xelatex" : "pdflatex");
    source += needsFonts ? R"(\usepackage{fontspec}
\IfFontExistsTF{DejaVu Serif}{\setmainfont{DejaVu Serif}[Scale=0.88]}{\setmainfont{Times New Roman}}
)"
                         : "\\usepackage[T1]{fontenc}\n\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n";
    source += body.contains(ideograph) ? "\\usepackage{xeCJK}\n" : "";
    return source + R"(\usepackage[margin=2cm]{geometry}
\usepackage{array,longtable,pgfplots}
\pgfplotsset{compat=1.16}
\pagestyle{empty}
\sloppy
% Shrinks a picture that is too large for the page.
\newsavebox{\plotbox}
\newenvironment{fitted}{\begin{lrbox}{\plotbox}}{\end{lrbox}%
  \ifdim\wd\plotbox>\linewidth \sbox{\plotbox}{\resizebox{\linewidth}{!}{\usebox{\plotbox}}}\fi
  \ifdim\ht\plotbox>.9\textheight \sbox{\plotbox}{\resizebox{!}{.9\textheight}{\usebox{\plotbox}}}\fi
  \usebox{\plotbox}}
)";
}

QString texFigure(const Figure& figure) {
    return figure.emptyText.isEmpty() ? "\\begin{fitted}\n" + Picture(figure).source() + "\\end{fitted}\n\n"
                                      : texText(figure.emptyText) + "\n\n";
}

QString texParagraphs(const QStringList& paragraphs) {
    QString source;
    for (const QString& paragraph : paragraphs) {
        source += paragraph.isEmpty() ? QString() : "\\noindent{}" + texText(paragraph) + "\n\n";
    }
    return source;
}

} // namespace

QString texPassages(const std::vector<Passage>& passages) {
    QString source;
    for (const Passage& passage : passages) {
        source += "\\subsection*{" + texText(passage.heading) + "}\n" + texParagraphs(passage.paragraphs);
        source += passage.equations.isEmpty() ? QString() : texEquations(passage.equations);
        source += passage.table ? texTable(*passage.table) : QString();
        source += passage.figure ? texFigure(*passage.figure) : QString();
        source += texParagraphs({passage.conclusion});
    }
    return source;
}

QString toPgfplots(const Plate& plate) {
    QString body = "\\begin{document}\n\\begin{center}\n\\textbf{" + texText(plate.title) + "}\\par\\medskip\n\n";
    for (const Figure& figure : plate.figures) {
        body += texFigure(figure);
    }
    body += "\\end{center}\n";
    if (plate.shownTable) {
        body += texTable(plate.shownTable());
    }
    body += texParagraphs(QStringList(plate.caption) + plate.details) + texPassages(plate.passages);
    return preambleFor(body) + body + "\\end{document}\n";
}

} // namespace stepbound::app
