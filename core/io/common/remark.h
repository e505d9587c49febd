#pragma once

#include <QString>

#include <cstdint>
#include <stdexcept>
#include <vector>

namespace stepbound::io {

inline constexpr qsizetype largestInput = qsizetype{32} * 1024 * 1024;
inline constexpr int deepestNesting = 64;

/// Readers may stop adding remarks once they have more than this.
inline constexpr std::size_t mostRemarks = 50;

/// The member of ReadOptions that settles a doubt.
enum class Question {
    None,
    Columns,
    Priority,
    Processor,
    DecimalMark,
    Units,
    /// Only naming a unit settles it.
    MissingUnit,
    Rows,
    /// The row cannot be a task as it stands, so only leaving it out settles it.
    BadRow,
    Pairs,
    Set,
    Encoding,
    Order,
    Arrivals
};

/// Translated plain text that names the place and the cause, but not the file, nor any command-line option.
struct Remark {
    enum class Weight { Note, Warning };

    QString text;
    Weight weight = Weight::Warning;
    Question question = Question::None;
};

/// Adds nothing once there are more than can be listed.
inline void addRemark(std::vector<Remark>& remarks, Remark remark) {
    if (remarks.size() <= mostRemarks) {
        remarks.push_back(std::move(remark));
    }
}

class Grid;

/// A cell of a grid as the file gave it, before any cropping or turning.
struct SourceCell {
    const Grid* grid = nullptr;
    std::uint32_t row = 0;
    std::uint32_t column = 0;

    friend auto operator<=>(const SourceCell&, const SourceCell&) = default;
};

class ReadError : public std::runtime_error {
public:
    explicit ReadError(const QString& text, Question open = Question::None, std::vector<SourceCell> atFault = {})
        : std::runtime_error(text.toStdString()), question(open), cells(std::move(atFault)) {}

    /// Worded like a Remark.
    [[nodiscard]] QString text() const { return QString::fromUtf8(what()); }

    Question question;
    std::vector<SourceCell> cells;
};

} // namespace stepbound::io
