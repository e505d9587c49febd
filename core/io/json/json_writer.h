#pragma once

#include "core/model/decimal.h"

#include <QByteArray>

#include <vector>

namespace stepbound::io {

/// JSON text, put together from the inside out. Numbers are written as exact decimals.
class Json {
public:
    enum class Layout { OneLine, OnePerLine };

    Json(const Decimal& number) : m_text(number.toString()) {}
    Json(const std::optional<Decimal>& number) : m_text(number ? number->toString() : "null") {}
    Json(std::size_t count) : m_text(std::to_string(count)) {}
    Json(const std::string& text);
    Json(const char* text) : Json(std::string(text)) {}

    static Json boolean(bool value) { return Json(Raw{value ? "true" : "false"}); }
    static Json null() { return Json(Raw{"null"}); }
    static Json array(const std::vector<Json>& items, Layout layout = Layout::OneLine);

    /// With a line end.
    [[nodiscard]] QByteArray toBytes() const { return QByteArray::fromStdString(m_text) + '\n'; }

private:
    friend class JsonObject;

    struct Raw {
        std::string text;
    };

    explicit Json(Raw raw) : m_text(std::move(raw.text)) {}
    static Json joined(const std::vector<Json>& parts, char open, char close, Layout layout);

    std::string m_text;
};

class JsonObject {
public:
    JsonObject& add(std::string_view key, const Json& value);
    /// Members that are JSON text already.
    JsonObject& addMembers(const std::string& json);

    [[nodiscard]] Json close(Json::Layout layout = Json::Layout::OneLine) const {
        return Json::joined(m_members, '{', '}', layout);
    }

private:
    std::vector<Json> m_members;
};

} // namespace stepbound::io
