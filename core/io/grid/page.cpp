// md4c is not asked for the tables: it drops the cells that a row has too many, and knows none without a ruled line.

#include "core/io/grid/page.h"

#include "core/io/cell/quantity.h"
#include "core/io/common/user_text.h"
#include "core/io/markup/markdown.h"

#include <QRegularExpression>

#include <algorithm>

namespace stepbound::io {
namespace {

bool isRuledLine(std::string_view line) {
    return line.find_first_not_of("|+-=: \t") == std::string_view::npos &&
           line.find_first_of("-=") != std::string_view::npos;
}

bool hasBar(std::string_view line) {
    return line.find('|') != std::string_view::npos;
}

/// Without the marks of a quotation.
std::string_view takePageLine(std::string_view& text) {
    std::string_view line = trimmed(takeLine(text));
    while (line.starts_with('>') && trimmed(line.substr(1)).find_first_of(">|") == 0) {
        line = trimmed(line.substr(1));
    }
    return line;
}

/// With bars and dashes for the lines of boxes.
QByteArray withPlainBars(const QByteArray& text) {
    static const QRegularExpression upright(QStringLiteral("[│┃║]"));
    static const QRegularExpression otherLine(QStringLiteral(R"([\x{2500}-\x{257F}])"));
    if (!text.contains("│") && !text.contains("┃") && !text.contains("║")) {
        return text;
    }
    return QString::fromUtf8(text)
        .replace(upright, QStringLiteral("|"))
        .replace(otherLine, QStringLiteral("-"))
        .toUtf8();
}

bool hasBarTable(std::string_view text) {
    bool followsBars = false;
    bool followsBoxedRow = false;
    while (!text.empty()) {
        const std::string_view line = takePageLine(text);
        const bool isBoxed = line.size() > 1 && line.starts_with('|') && line.ends_with('|');
        if ((followsBars && hasBar(line) && isRuledLine(line)) || (followsBoxedRow && isBoxed)) {
            return true;
        }
        followsBars = hasBar(line);
        followsBoxedRow = isBoxed || (followsBoxedRow && isRuledLine(line));
    }
    return false;
}

std::vector<std::string> cellsBetweenBars(std::string_view line) {
    line.remove_prefix(line.starts_with('|') ? 1 : 0);
    std::vector<std::string> cells;
    std::size_t from = 0;
    for (std::size_t at = 0; at <= line.size(); ++at) {
        if (at == line.size() || (line[at] == '|' && (at == 0 || line[at - 1] != '\\'))) {
            addCell(cells, trimmed(line.substr(from, at - from)));
            from = at + 1;
        }
    }
    return cells;
}

class PageReader {
public:
    Grids read(std::string_view rest) && {
        m_builder.start(GridForm::Page);
        for (m_line = 1; !rest.empty(); ++m_line) {
            const std::string_view line = takePageLine(rest);
            std::string_view after = rest;
            if (m_isInComment || (line.starts_with("<!--") && line.find("-->") >= line.size() - 3)) {
                m_isInComment = line.find("-->") == std::string_view::npos;
                m_builder.add({m_line, RowKind::Comment}, {std::string(line)});
            } else if (!isRuledLine(line)) {
                readLine(line, !m_isInTable && hasBar(line) && isRuledLine(takePageLine(after)));
            }
        }
        return m_builder.grids();
    }

private:
    std::string shown(std::string_view text) {
        return text.find_first_of("*_`$\\<&[~") == std::string_view::npos
                   ? std::string(text)
                   : m_builder.cellOf(m_line, shownMarkdown(QString::fromStdString(std::string(text))));
    }

    void readLine(std::string_view line, bool isHeader) {
        std::vector<std::string> cells = hasBar(line) ? cellsBetweenBars(line) : std::vector<std::string>();
        if (hasBar(line) &&
            (m_isInTable || isHeader || line.starts_with('|') || std::ranges::count_if(cells, isNumeric) >= 2)) {
            std::ranges::transform(cells, cells.begin(), [this](const std::string& cell) { return shown(cell); });
            m_builder.add({.line = m_line, .startsTable = isHeader}, cells);
            m_isInTable = true;
            return;
        }
        // Right under a table, it may be a row that lost its bars.
        m_isInTable = m_isInTable && !line.starts_with('#') && looksLikeData(line);
        const std::string_view words = line.substr(std::min(line.find_first_not_of("# "), line.size()));
        m_builder.add({m_line, m_isInTable ? RowKind::Doubtful : RowKind::Prose}, {shown(words)});
    }

    GridBuilder m_builder;
    std::uint32_t m_line = 0;
    bool m_isInTable = false;
    bool m_isInComment = false;
};

} // namespace

Grids readPage(const QByteArray& text) {
    const QByteArray page = withPlainBars(text);
    const std::string_view view(page.begin(), page.end());
    return hasBarTable(view) ? PageReader().read(view) : Grids();
}

} // namespace stepbound::io
