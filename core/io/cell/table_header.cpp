#include "core/io/cell/table_header.h"

#include <algorithm>

namespace stepbound::io {
namespace {

/// P is the priority beside a period, and the period otherwise.
void findPeriod(std::vector<Heading>& headings) {
    const auto period = std::ranges::find(headings, ColumnRole::Period, &Heading::role);
    const bool hasPeriod = period != headings.end();
    for (Heading& heading : headings) {
        const bool isP = heading.role == ColumnRole::Priority && heading.isSymbol && !heading.text.contains(u'π');
        if (isP && (!hasPeriod || !heading.unit.isEmpty())) {
            heading.role = ColumnRole::Period;
        } else if (heading.mayBePeriod && !hasPeriod) {
            heading.role = ColumnRole::Period;
            heading.unclearOutside.clear();
            heading.isAlarming = false;
        }
    }
}

} // namespace

std::size_t columnOf(const std::vector<ColumnRole>& roles, ColumnRole role) {
    const auto found = std::ranges::find(roles, role);
    return found == roles.end() ? SIZE_MAX : static_cast<std::size_t>(found - roles.begin());
}

std::size_t TableHeader::knownColumns() const {
    return roles.size() - std::ranges::count(roles, ColumnRole::Skip);
}

bool TableHeader::isComplete() const {
    return std::ranges::count(roles, ColumnRole::Wcet) > 0 && std::ranges::count(roles, ColumnRole::Period) > 0;
}

bool TableHeader::isPlain() const {
    return isComplete() && headings[columnOf(roles, ColumnRole::Wcet)].unclearOutside.isEmpty() &&
           headings[columnOf(roles, ColumnRole::Period)].unclearOutside.isEmpty();
}

TableHeader readHeader(const std::vector<std::string>& cells) {
    TableHeader header;
    std::ranges::transform(cells, std::back_inserter(header.headings), headingOf);
    findPeriod(header.headings);
    for (const Heading& heading : header.headings) {
        bool wins = heading.role.has_value();
        bool ties = false;
        const bool isSingle = wins && !mayRepeat(*heading.role);
        for (const Heading& other : header.headings) {
            if (isSingle && &other != &heading && other.role == heading.role) {
                wins = wins && heading.rank <= other.rank;
                // Nothing says that C is a better letter than E.
                ties = ties || heading.rank == other.rank ||
                       (heading.isSymbol && other.isSymbol && isTime(*other.role) && other.unclearOutside.isEmpty());
            }
        }
        if (wins && ties) {
            header.rival = heading.text;
        }
        header.roles.push_back(wins ? *heading.role : ColumnRole::Skip);
    }
    return header;
}

} // namespace stepbound::io
