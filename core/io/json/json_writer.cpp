#include "core/io/json/json_writer.h"

#include "core/io/json/json_tree.h"

namespace stepbound::io {

Json::Json(const std::string& text) : m_text(jsonString(text)) {}

Json Json::joined(const std::vector<Json>& parts, char open, char close, Layout layout) {
    const bool spread = layout == Layout::OnePerLine && !parts.empty();
    std::string text(1, open);
    for (const Json& part : parts) {
        if (&part != &parts.front()) {
            text += spread ? "," : ", ";
        }
        text += spread ? "\n  " : "";
        for (const char character : part.m_text) {
            text += character;
            text += spread && character == '\n' ? "  " : "";
        }
    }
    text += spread ? "\n" : "";
    return Json(Raw{text + close});
}

Json Json::array(const std::vector<Json>& items, Layout layout) {
    return joined(items, '[', ']', layout);
}

JsonObject& JsonObject::add(std::string_view key, const Json& value) {
    return addMembers(jsonString(key) + ": " + value.m_text);
}

JsonObject& JsonObject::addMembers(const std::string& json) {
    if (!json.empty()) {
        m_members.push_back(Json(Json::Raw{json}));
    }
    return *this;
}

} // namespace stepbound::io
