#include "app/plot/plate.h"

#include "app/plot/ticks.h"
#include "app/theme/text.h"

namespace stepbound::app {

QString cellText(const Table::Cell& cell) {
    if (const auto* value = std::get_if<double>(&cell)) {
        return grouped(Decimal::parse(plainNumber(*value).toStdString()).value_or(0));
    }
    if (const auto* value = std::get_if<Decimal>(&cell)) {
        return grouped(*value);
    }
    const auto* text = std::get_if<QString>(&cell);
    return text != nullptr ? *text : QString();
}

} // namespace stepbound::app
