#include "app/export/export.h"

#include "app/export/csv.h"
#include "app/export/page.h"
#include "app/export/pages.h"
#include "app/export/pgfplots.h"
#include "core/io/writing.h"

#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QImage>
#include <QMimeData>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace stepbound::app {
namespace {

constexpr int margin = 14;

QSize sizeOf(const Plate& plate) {
    return {Figure::printWidth + 2 * margin, heightOf(blocksOf(plate)) + 2 * margin};
}

void paint(const Plate& plate, QPaintDevice& device, double scale = 1) {
    FigurePrinter printer(device);
    printer.painter().scale(scale, scale);
    printer.painter().fillRect(QRect({}, sizeOf(plate)), Qt::white);
    paintBlocks(printer, blocksOf(plate), {margin, margin});
}

QImage imageOf(const Plate& plate) {
    // A painter cannot reach much further down.
    constexpr double mostPixels = 30'000;
    const double scale = std::min(3.0, mostPixels / sizeOf(plate).height());
    const int dotsPerMetre = static_cast<int>(scale * printResolution / 0.0254);
    QImage image(sizeOf(plate) * scale, QImage::Format_RGB32);
    paint(plate, image, scale);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

void writeSvg(const Plate& plate, QIODevice& output) {
    QSvgGenerator svg;
    svg.setOutputDevice(&output);
    svg.setResolution(printResolution);
    svg.setSize(sizeOf(plate));
    svg.setViewBox(QRect({}, sizeOf(plate)));
    // Some versions of Qt do not escape these two, so they get no text of the user's.
    svg.setTitle(QStringLiteral("Stepbound"));
    svg.setDescription({});
    paint(plate, svg);
}

void writePdf(const Plate& plate, QIODevice& output) {
    if (!plate.passages.empty()) {
        Pages(output, plate.title).flow(blocksOf(plate));
        return;
    }
    QPdfWriter pdf(&output);
    preparePdf(pdf, plate.title,
               QPageSize(QSizeF(sizeOf(plate)) / printResolution, QPageSize::Inch, {}, QPageSize::ExactMatch));

    paint(plate, pdf);
}

} // namespace

std::optional<ExportFormat> exportFormatOf(const QString& path) {
    const QStringList suffixes{"png", "svg", "pdf", "csv", "tex"};
    const qsizetype index = suffixes.indexOf(QFileInfo(path).suffix().toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<ExportFormat>(index));
}

QByteArray rendered(const Plate& plate, ExportFormat format) {
    QBuffer output;
    output.open(QIODevice::WriteOnly);
    switch (format) {
    case ExportFormat::Png:
        imageOf(plate).save(&output, "PNG");
        break;
    case ExportFormat::Svg:
        writeSvg(plate, output);
        break;
    case ExportFormat::Pdf:
        writePdf(plate, output);
        break;
    case ExportFormat::Csv:
        return toCells(tableOf(plate), u',', u'.').toUtf8();
    case ExportFormat::Pgfplots:
        return toPgfplots(plate).toUtf8();
    }
    return output.data();
}

std::optional<QString> exportPlate(const Plate& plate, const QString& path) {
    const std::optional<ExportFormat> format = exportFormatOf(path);
    if (!format) {
        return QCoreApplication::translate("Export", "the name must end in .png, .svg, .pdf, .csv or .tex");
    }
    return io::writeFile(path, rendered(plate, *format));
}

void copyToClipboard(const Plate& plate) {
    auto* data = new QMimeData;
    data->setImageData(imageOf(plate));
    data->setData(QStringLiteral("image/svg+xml"), rendered(plate, ExportFormat::Svg));
    QGuiApplication::clipboard()->setMimeData(data);
}

void copyNumbersToClipboard(const Plate& plate) {
    QGuiApplication::clipboard()->setText(toCells(tableOf(plate), u'\t', CsvStyle(QLocale()).decimalMark));
}

} // namespace stepbound::app
