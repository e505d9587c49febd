#pragma once

// A plot as plain data. The screen and every export draw the same Figure.

#include "app/plot/range.h"

#include <QColor>
#include <QFont>
#include <QRectF>
#include <QSet>
#include <QString>

#include <functional>
#include <vector>

namespace stepbound::app {

struct AxisTick {
    double at = 0;
    QString label;
};

struct Axis {
    QString title;
    Range range;
    /// Zooming and panning stay within this.
    Range limits{0, 1e17};
    /// The data's smallest step: no tick is finer. 1 gives whole-number ticks, and 0 any.
    double grain = 0;
    /// Named rows, the first on top, in place of numbers.
    std::vector<AxisTick> rows;
    /// The ticks, and the unit in the title, count in 10^shift of the values.
    int shift = 0;
    /// The title with the unit of the values themselves, if that differs.
    QString valuesTitle;
};

enum class Shape {
    /// Each point's y holds after its x, up to and including the next point's x.
    Steps,
    Line,
    /// The region between `points` and `floor`.
    Area,
    Markers,
    // The next three take their points in pairs.
    Segments,
    Arrows,
    Boxes,
};

enum class Marker { Dot, Ring, Cross, Diamond, Bar };

struct Stroke {
    /// Not drawn if invalid.
    QColor colour;
    double width = 1;
    Qt::PenStyle dash = Qt::SolidLine;
};

/// When a series that has a name stands in the legend.
enum class Listing {
    Always,
    /// It is an extra, which a menu switches on.
    WhileShown,
    /// A note names it where it runs.
    Never,
};

struct Series {
    /// Series with one key are hidden and shown together.
    QString key;
    /// Its legend entry, if it has one.
    QString name;
    Shape shape = Shape::Line;
    Stroke stroke;
    QColor fill;
    bool hatched = false;
    Marker marker = Marker::Dot;
    /// Marks the open and closed end of each jump of Shape::Steps, if there is room.
    bool showsEnds = false;
    /// Lower ranks come first in the legend. Within a rank, what is drawn on top comes first.
    int rank = 0;
    /// It gives a result away.
    bool answer = false;
    std::vector<QPointF> points;
    std::vector<QPointF> floor;
    /// For boxes, one each; written where they fit.
    std::vector<QString> labels;
    Listing listing = Listing::Always;
    /// What a table of numbers calls it, if that differs. Scripts go by it.
    QString valuesName;
};

/// A vertical line across the plot, with a label at its top.
struct Guide {
    double x = 0;
    QString label;
    Stroke stroke;
    /// Drawn with a grip, to show that it can be dragged.
    bool grip = false;
    bool answer = false;
    /// For Figure::remove().
    QString key;
};

/// Text beside a point. At the plot's edge it changes sides, and it is left out rather than cover other text.
struct Note {
    QPointF at;
    QString text;
    QColor colour;
    Qt::Alignment side = Qt::AlignRight | Qt::AlignTop;
    bool answer = false;
    /// It is hidden and removed with the series that has this key.
    QString key;
};

/// A region that can be dragged along x, or, if it has a `height`, freely.
struct Handle {
    /// Which part of a bar it is.
    enum class Grip { Whole, Start, End };

    QRectF region;
    /// What it stands for: the panel's own numbering.
    std::size_t row = 0;
    std::size_t item = 0;
    /// The quantity that dragging changes, as it is now.
    double value = 0;
    std::optional<double> height;
    Grip grip = Grip::Whole;
};

/// What the pointer is told at some place.
struct ReadOut {
    /// Plain text, in lines.
    QString text;
    std::vector<QPointF> dots;
    bool clickable = false;
};

struct FigureLook {
    QColor paper = Qt::white;
    QColor ink = Qt::black;
    QColor softInk = Qt::darkGray;
    QColor grid = Qt::lightGray;
    QColor accent = Qt::blue;
    QFont font;
    /// Multiplies line widths and marker sizes.
    double scale = 1;
};

struct Figure {
    FigureLook look;
    Axis x;
    Axis y;
    /// Later ones are drawn on top.
    std::vector<Series> series;
    std::vector<Guide> guides;
    std::vector<Note> notes;
    std::vector<Handle> handles;
    /// Keys of series that are not drawn. They stay in the legend on screen, to be switched on again.
    QSet<QString> hidden;
    /// If set, it stands in place of the plot and says what to do.
    QString emptyText;
    /// Its height in print, where it is `printWidth` wide.
    int printHeight = 380;
    std::function<ReadOut(QPointF)> readOut;

    static constexpr int printWidth = 680;

    [[nodiscard]] bool shows(const Series& one) const { return !hidden.contains(one.key); }
    [[nodiscard]] QRectF view() const {
        return {QPointF(x.range.from, y.range.from), QPointF(x.range.until, y.range.until)};
    }
    /// The series with this key and a name, or else the first with the key, or else null.
    [[nodiscard]] const Series* find(const QString& key) const;
    /// The series that have a name, in the legend's order.
    [[nodiscard]] std::vector<const Series*> named() const;
    /// Those of them that the legend has.
    [[nodiscard]] std::vector<const Series*> listed() const;
    void removeAnswers();
    /// Removes the series, guides and notes with these keys.
    void remove(const QSet<QString>& keys);
    /// Leaves out what is hidden or out of view, legend entries included, as a printed figure should.
    void removeUnseen();
};

} // namespace stepbound::app
