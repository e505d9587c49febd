#pragma once

#include "core/io/set/table_times.h"
#include "core/model/task_set.h"

namespace stepbound::io {

/// The critical sections of one row, from a column of sections and from columns that are each a resource.
class RowSections {
    Q_DECLARE_TR_FUNCTIONS(RowSections)

public:
    RowSections(const Columns& columns, TableTimes& times, const Row& row);

    /// True if they were made alternatives because they add up to more than the WCET.
    bool giveTo(Frame& frame) const;

private:
    [[nodiscard]] QString resourceOf(std::size_t column) const;
    void readResource(std::size_t column);
    void readSections(std::size_t column);
    void placeInnerSections();

    const Columns& m_columns;
    TableTimes& m_times;
    const Row& m_row;
    std::vector<Section> m_sections;
    /// For each, the section that it lies in, if the cell says so.
    std::vector<std::optional<std::size_t>> m_outers;
    bool m_areAlternatives = false;
};

} // namespace stepbound::io
