#include "core/io/json/unused_key.h"

#include "core/io/cell/harmless.h"
#include "core/io/cell/units.h"
#include "core/io/common/user_text.h"

namespace stepbound::io {

std::string startOf(const JsonTree::Value& value) {
    constexpr std::size_t enough = 200;
    return value.isContainer() ? value.toJson(enough) : std::string(value.text());
}

Unused unusedKey(const QString& place, const JsonTree::Value& value) {
    const QString key = excerptOf(value.key());
    const QString content = excerptOf(startOf(value));
    const Heading heading = headingOf(value.key());
    const bool isUnit = heading.role == ColumnRole::Unit && !heading.owner && unitNamed(value.text());
    // Under "name" stands a name, but under "tasks" or "threads" may stand anything.
    const bool isKnown = isHarmless(heading) && (!value.isContainer() || heading.role == ColumnRole::Skip);
    return {place.isEmpty() ? key : place, key.isEmpty() ? content : key + QStringLiteral(": ") + content,
            key.isEmpty() ? place : key, isUnit || isKnown || (value.isAliased() && value.isContainer())};
}

} // namespace stepbound::io
