#pragma once

#include "core/io/common/remark.h"
#include "core/io/common/unused.h"

#include <QByteArray>

#include <cstdint>
#include <deque>
#include <string>
#include <utility>
#include <vector>

namespace stepbound::io {

/// The text is YAML, but its aliases and merges pass the limit of a file.
struct UnfoldsTooFar : ReadError {
    using ReadError::ReadError;
};

/// Parsed JSON in which numbers keep their text, since a double cannot hold 0.1. It is one flat list, which keeps the
/// largest file that is allowed within bounds.
class JsonTree {
public:
    enum class Kind : std::uint8_t { Null, Boolean, Number, String, Array, Object };

    class Iterator;

    class Value {
    public:
        Value(const JsonTree& tree, std::uint32_t index) : m_tree(&tree), m_index(index) {}

        [[nodiscard]] Kind kind() const;
        /// The key under which it stands in an object.
        [[nodiscard]] std::string_view key() const;
        /// A string's content, or how another plain value was written.
        [[nodiscard]] std::string_view text() const;
        [[nodiscard]] bool isContainer() const { return kind() == Kind::Array || kind() == Kind::Object; }
        /// An alias has copied it to another place.
        [[nodiscard]] bool isAliased() const { return m_tree->m_nodes[m_index].isAliased; }
        /// Values are numbered as they are written, so its descendants are those before `endOfDescendants()`.
        [[nodiscard]] std::uint32_t index() const { return m_index; }
        [[nodiscard]] std::uint32_t endOfDescendants() const { return m_tree->m_nodes[m_index].end; }
        /// Going through a value gives its children, without a list of them being made.
        [[nodiscard]] Iterator begin() const;
        [[nodiscard]] Iterator end() const;
        [[nodiscard]] std::vector<Value> children() const;
        /// It stops with … once it is about that long.
        [[nodiscard]] std::string toJson(std::size_t enough = SIZE_MAX) const;

    private:
        const JsonTree* m_tree;
        std::uint32_t m_index;
    };

    class Iterator {
    public:
        using value_type = Value;
        using difference_type = std::ptrdiff_t;

        Iterator() = default;
        Iterator(const JsonTree& tree, std::uint32_t index, std::uint32_t end);

        Value operator*() const { return {*m_tree, m_index}; }
        Iterator& operator++() { return *this = {*m_tree, m_tree->m_nodes[m_index].end, m_end}; }
        Iterator operator++(int) { return std::exchange(*this, ++Iterator(*this)); }
        friend bool operator==(const Iterator&, const Iterator&) = default;

    private:
        const JsonTree* m_tree = nullptr;
        std::uint32_t m_index = 0;
        std::uint32_t m_end = 0;
    };

    /// Takes UTF-8, with comments. JSON Lines become a list. Throws ReadError, with the line, for bad syntax
    /// or a limit.
    explicit JsonTree(const QByteArray& written);

    /// Takes YAML, and resolves its aliases. Several documents become a list.
    static JsonTree fromYaml(const QByteArray& text);

    [[nodiscard]] Value root() const { return {*this, m_root}; }
    [[nodiscard]] bool isYaml() const { return m_isYaml; }
    [[nodiscard]] const UnusedList& comments() const { return m_comments; }

private:
    class JsonBuilder;
    class YamlBuilder;

    JsonTree() = default;
    /// An array or an object takes the nodes that follow, until it is closed.
    std::uint32_t add(Kind kind, std::string_view key, std::string_view text);
    void close(std::uint32_t node);
    static void checkDepth(std::size_t depth);
    void addComment(std::size_t line, std::string_view text);
    void findJsonComments(std::string_view text);

    /// Its key and then its text stand in m_texts from `start`. Its descendants are the nodes before `end`.
    struct Node {
        std::uint32_t start = 0;
        std::uint32_t keySize = 0;
        std::uint32_t textSize = 0;
        std::uint32_t end = 0;
        Kind kind = Kind::Null;
        bool isAliased = false;
        /// What stands after YAML's "<<" is no member itself.
        bool isHidden = false;
    };

    std::deque<Node> m_nodes;
    std::string m_texts;
    UnusedList m_comments;
    std::uint32_t m_root = 0;
    bool m_isYaml = false;
};

/// Text as a JSON string.
std::string jsonString(std::string_view text);

} // namespace stepbound::io
