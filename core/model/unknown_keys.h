#pragma once

#include <string>

namespace stepbound {

/// Keys of a file that this version does not know, kept so that a save writes them back. Only core/io reads the text.
struct UnknownKeys {
    std::string json;

    friend bool operator==(const UnknownKeys&, const UnknownKeys&) = default;
};

} // namespace stepbound
