#pragma once

#include "core/io/common/remark.h"
#include "core/io/common/unused.h"
#include "core/io/json/json_tree.h"
#include "core/model/validation.h"

#include <QCoreApplication>

#include <functional>

namespace stepbound::io {

/// Words a place. It is called only when there is something to say.
using Where = std::function<QString()>;

/// "place, key: cause".
QString placed(const Where& where, std::string_view key, const QString& cause);
/// A string or a number.
bool isPlain(const JsonTree::Value& value);

/// The members of one object. Each is taken once; those that nobody takes are the unknown ones. Whatever is wrong
/// throws a ReadError that names the place.
class Members {
    Q_DECLARE_TR_FUNCTIONS(JsonReader)

public:
    using Value = JsonTree::Value;

    Members(const Value& object, Where where);

    [[noreturn]] void fail(std::string_view key, const QString& cause) const;

    /// A null counts as left out.
    std::optional<Value> take(std::string_view key);
    std::string text(std::string_view key);
    std::optional<Decimal> number(std::string_view key);
    std::optional<bool> truth(std::string_view key);
    std::optional<std::size_t> place(std::string_view key, std::size_t count);
    std::optional<std::vector<Value>> list(std::string_view key);

    template <typename Found>
    Found required(std::string_view key, std::optional<Found> found) const {
        if (!found) {
            fail(key, tr("is missing") + hintAtMisspelling(key));
        }
        return std::move(*found);
    }

    [[nodiscard]] Decimal numberIn(const Value& value, std::string_view key) const;
    [[nodiscard]] std::size_t placeIn(std::string_view text, std::string_view key, std::size_t count) const;

    /// These keys stay unknown, but the remark on them names the format in which they have a meaning.
    void reserveFor(std::string_view format, std::vector<std::string_view> keys);
    /// What is left, with a remark on each.
    UnknownKeys unknown(std::vector<Remark>& remarks, UnusedList* unused = nullptr) const;

private:
    [[nodiscard]] QString hintAtMisspelling(std::string_view key) const;

    Where m_where;
    std::vector<Value> m_left;
    std::string_view m_laterFormat;
    std::vector<std::string_view> m_laterKeys;
};

} // namespace stepbound::io
