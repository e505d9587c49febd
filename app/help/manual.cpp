#include "app/help/manual.h"

#include "app/theme/look.h"

#include <QDir>
#include <QFontDatabase>
#include <QFontInfo>
#include <QFontMetricsF>
#include <QGuiApplication>
#include <QImage>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>
#include <QTextTable>

namespace stepbound::app {
namespace {

const QLatin1String folder(":/docs/");

QString markdownOf(const QString& file) {
    QFile source(folder + file);
    return source.open(QIODevice::ReadOnly) ? QString::fromUtf8(source.readAll()) : QString();
}

ManualPage pageOf(const QString& file) {
    ManualPage page{file};
    bool inCode = false;
    for (const QString& line : markdownOf(file).split(u'\n')) {
        inCode = inCode != line.startsWith(u"```");
        if (page.sections.empty() || (!inCode && line.startsWith(u"## "))) {
            const QString title = line.section(u' ', 1).remove(u'`').remove(u'\\');
            page.sections.push_back({page.sections.empty() ? file : file + u'#' + anchorOf(title), title});
        }
        page.sections.back().text += line + u' ';
    }
    return page;
}

QTextCursor selecting(QTextDocument& document, int position, int length) {
    QTextCursor cursor(&document);
    cursor.setPosition(position);
    cursor.setPosition(position + length, QTextCursor::KeepAnchor);
    return cursor;
}

bool isCode(const QTextBlock& block) {
    return block.isValid() && block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
}

void setBlock(QTextDocument& document, const QTextBlock& block, const Look& look) {
    QTextCursor cursor = selecting(document, block.position(), block.length() - 1);
    QTextBlockFormat format = block.blockFormat();
    const double line = QFontMetricsF(document.defaultFont()).height();
    if (const int level = format.headingLevel(); level > 0) {
        format.setTopMargin(level == 1 ? 0 : 1.3 * line);
        format.setBottomMargin(0.4 * line);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({anchorOf(block.text())});
        cursor.mergeCharFormat(anchor);
    } else if (isCode(block)) {
        format.setBackground(look.wash(look.text, 0.06));
        format.setTopMargin(isCode(block.previous()) ? 0 : line / 2);
        format.setBottomMargin(isCode(block.next()) ? 0 : line / 2);
        format.setNonBreakableLines(false);
    } else if (cursor.currentTable() == nullptr && !block.text().contains(QChar::ObjectReplacementCharacter)) {
        format.setLineHeight(115, QTextBlockFormat::ProportionalHeight);
    }
    cursor.setBlockFormat(format);
}

/// Scales the picture itself, since a document would do that coarsely.
QTextImageFormat fitted(QTextDocument& document, QTextImageFormat format, int width) {
    const QImage picture(folder + format.name());
    if (!picture.isNull()) {
        const int shown = std::min(width, picture.width());
        const QImage scaled = picture.scaledToWidth(qRound(shown * qApp->devicePixelRatio()), Qt::SmoothTransformation);
        document.addResource(QTextDocument::ImageResource, QUrl(format.name()), scaled);
        format.setWidth(shown);
    }
    return format;
}

void setSpans(QTextDocument& document, const QTextBlock& block, const Look& look, int width) {
    for (const QTextLayout::FormatRange& span : block.textFormats()) {
        QTextCharFormat format = span.format;
        if (format.isImageFormat()) {
            format = fitted(document, format.toImageFormat(), width);
        } else if (!format.anchorHref().isEmpty()) {
            format.setForeground(look.accent);
        }
        if (isCode(block) || format.fontFixedPitch()) {
            format.setFontFamilies({QFontDatabase::systemFont(QFontDatabase::FixedFont).family()});
            format.setFontFixedPitch(true);
            format.setFontPointSize(QFontInfo(look.font()).pointSizeF());
        }
        selecting(document, block.position() + span.start, span.length).setCharFormat(format);
    }
}

void setTable(QTextTable& table, const Look& look) {
    QTextTableFormat format = table.format();
    format.setBorder(0);
    format.setBorderCollapse(true);
    format.setCellSpacing(0);
    format.setCellPadding(5);
    format.setTopMargin(8);
    format.setBottomMargin(12);
    format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
    table.setFormat(format);
    // After a block of code, Qt's reader leaves an empty line in the first cell.
    if (QTextCursor first = table.cellAt(0, 0).firstCursorPosition();
        first.atBlockEnd() && first != table.cellAt(0, 0).lastCursorPosition()) {
        first.deleteChar();
        first.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        QTextCharFormat heading;
        heading.setFontWeight(QFont::Bold);
        first.setCharFormat(heading);
    }
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat ruled = cell.format().toTableCellFormat();
            ruled.setBottomBorder(1);
            ruled.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            ruled.setBottomBorderBrush(look.border);
            if (row == 0) {
                ruled.setBackground(look.wash(look.text, 0.06));
            }
            cell.setFormat(ruled);
        }
    }
}

} // namespace

std::vector<ManualPage> manualPages() {
    QStringList order{"tutorial.md", "guide.md",  "panels.md", "teaching.md", "studies.md",
                      "glossary.md", "theory.md", "files.md",  "commands.md"};
    const QStringList bundled = QDir(folder).entryList({QStringLiteral("*.md")}, QDir::Files, QDir::Name);
    order += bundled;
    order.removeDuplicates();
    std::vector<ManualPage> pages;
    for (const QString& file : order) {
        if (bundled.contains(file)) {
            pages.push_back(pageOf(file));
        }
    }
    return pages;
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression dropped(QStringLiteral("[^\\w\\- ]"),
                                            QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(dropped).replace(u' ', u'-');
}

void typeset(QTextDocument& document, const QString& file, const Look& look, int width) {
    document.setUndoRedoEnabled(false);
    document.setDefaultFont(look.font(1.08));
    document.setMarkdown(markdownOf(file));
    document.setDocumentMargin(18);
    QTextCursor batch(&document);
    batch.beginEditBlock();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        setBlock(document, block, look);
        setSpans(document, block, look, width - 2 * qRound(document.documentMargin()));
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            setTable(*table, look);
        }
    }
    batch.endEditBlock();
}

} // namespace stepbound::app
