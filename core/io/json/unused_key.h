#pragma once

#include "core/io/common/unused.h"
#include "core/io/json/json_tree.h"

namespace stepbound::io {

/// The start of what a value holds, as text.
std::string startOf(const JsonTree::Value& value);

/// Its key with the start of its content. An entry of a list goes by its place.
Unused unusedKey(const QString& place, const JsonTree::Value& value);

} // namespace stepbound::io
