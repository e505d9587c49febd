#include "core/io/json/json_members.h"

#include "core/io/common/problem_text.h"
#include "core/io/common/user_text.h"
#include "core/io/json/unused_key.h"
#include "core/model/tick.h"

#include <algorithm>

namespace stepbound::io {

using Kind = JsonTree::Kind;

QString placed(const Where& where, std::string_view key, const QString& cause) {
    QStringList place{where(), QString::fromUtf8(key.data(), static_cast<qsizetype>(key.size()))};
    place.removeAll(QString());
    return place.isEmpty() ? cause : place.join(u", ") + QStringLiteral(": ") + cause;
}

bool isPlain(const JsonTree::Value& value) {
    return value.kind() == Kind::String || value.kind() == Kind::Number;
}

Members::Members(const Value& object, Where where) : m_where(std::move(where)), m_left(object.children()) {
    if (object.kind() != Kind::Object) {
        fail({}, tr("expected an object, in { }"));
    }
}

void Members::fail(std::string_view key, const QString& cause) const {
    throw ReadError(placed(m_where, key, cause));
}

QString Members::hintAtMisspelling(std::string_view key) const {
    const auto found = std::ranges::find_if(m_left, [&](const Value& left) { return isMisspelt(left.key(), key); });
    return found == m_left.end() ? QString() : tr("; is %1 misspelt?").arg(inQuotes(found->key()));
}

std::optional<Members::Value> Members::take(std::string_view key) {
    const auto found = std::ranges::find(m_left, key, &Value::key);
    if (found == m_left.end()) {
        return std::nullopt;
    }
    const Value value = *found;
    if (std::erase_if(m_left, [&](const Value& member) { return member.key() == key; }) > 1) {
        fail(key, tr("this key stands twice"));
    }
    return value.kind() == Kind::Null ? std::nullopt : std::optional(value);
}

std::string Members::text(std::string_view key) {
    const auto value = take(key);
    if (value && !isPlain(*value)) {
        fail(key, tr("expected text, in quotes"));
    }
    return value ? std::string(value->text()) : std::string();
}

Decimal Members::numberIn(const Value& value, std::string_view key) const {
    const QByteArrayView trimmed =
        QByteArrayView(value.text().data(), static_cast<qsizetype>(value.text().size())).trimmed();
    const auto parsed = isPlain(value) ? Decimal::parseFraction({trimmed.begin(), trimmed.end()}) : std::nullopt;
    if (!parsed) {
        fail(key, tr("expected a number such as 2 or 0.5, not %1")
                      .arg(inQuotes(isPlain(value) ? std::string(value.text()) : value.toJson())));
    }
    return *parsed;
}

std::optional<Decimal> Members::number(std::string_view key) {
    const auto value = take(key);
    return value ? std::optional(numberIn(*value, key)) : std::nullopt;
}

std::optional<bool> Members::truth(std::string_view key) {
    const auto value = take(key);
    if (value && value->text() != "true" && value->text() != "false") {
        fail(key, expectedOneOf({"true", "false"}, isPlain(*value) ? std::string(value->text()) : value->toJson()));
    }
    return value ? std::optional(value->text() == "true") : std::nullopt;
}

std::size_t Members::placeIn(std::string_view text, std::string_view key, std::size_t count) const {
    const auto value = Decimal::parse(text);
    if (!value || value->exponent() < 0 || *value < 0 || *value >= Decimal(static_cast<std::int64_t>(count))) {
        fail(key, tr("%1 is not a place in the list, counted from 0").arg(inQuotes(text)));
    }
    return static_cast<std::size_t>(Tick{}.floor(*value).ticks());
}

std::optional<std::size_t> Members::place(std::string_view key, std::size_t count) {
    const auto value = take(key);
    return value ? std::optional(placeIn(value->text(), key, count)) : std::nullopt;
}

std::optional<std::vector<Members::Value>> Members::list(std::string_view key) {
    const auto value = take(key);
    if (value && value->kind() != Kind::Array) {
        fail(key, tr("expected a list, in [ ]"));
    }
    return value ? std::optional(value->children()) : std::nullopt;
}

void Members::reserveFor(std::string_view format, std::vector<std::string_view> keys) {
    m_laterFormat = format;
    m_laterKeys = std::move(keys);
}

UnknownKeys Members::unknown(std::vector<Remark>& remarks, UnusedList* unused) const {
    UnknownKeys kept;
    for (const Value& member : m_left) {
        if (remarks.size() <= mostRemarks) {
            const QString cause =
                std::ranges::count(m_laterKeys, member.key()) > 0
                    ? tr("%1 needs the format %2; it is kept, but has no effect")
                          .arg(inQuotes(member.key()), inQuotes(m_laterFormat))
                    : tr("%1 is not a known key; it is kept, but has no effect").arg(inQuotes(member.key()));
            remarks.push_back({placed(m_where, {}, cause)});
        }
        if (unused != nullptr) {
            unused->add([&] { return unusedKey(m_where(), member); });
        }
        kept.json += (kept.json.empty() ? "" : ", ") + jsonString(member.key()) + ": " + member.toJson();
    }
    return kept;
}

} // namespace stepbound::io
