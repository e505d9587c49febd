#pragma once

#include <QByteArray>

#include <cstdint>
#include <deque>
#include <string>
#include <vector>

namespace stepbound::io {

/// Parsed JSON in which numbers keep their text, since a double cannot hold 0.1. It is one flat list, which keeps the
/// largest file that is allowed within bounds.
class JsonTree {
public:
    enum class Kind : std::uint8_t { Null, Boolean, Number, String, Array, Object };

    class Value {
    public:
        Value(const JsonTree& tree, std::uint32_t index) : m_tree(&tree), m_index(index) {}

        [[nodiscard]] Kind kind() const;
        /// The key under which it stands in an object.
        [[nodiscard]] std::string_view key() const;
        /// A string's content, or how another plain value was written.
        [[nodiscard]] std::string_view text() const;
        [[nodiscard]] std::vector<Value> children() const;
        [[nodiscard]] std::string toJson() const;

    private:
        const JsonTree* m_tree;
        std::uint32_t m_index;
    };

    /// Takes UTF-8, and passes over comments. Throws ReadError, with the line, for bad syntax or a limit.
    explicit JsonTree(const QByteArray& text);

    /// Takes YAML, and resolves its aliases. Several documents become a list.
    static JsonTree fromYaml(const QByteArray& text);

    [[nodiscard]] Value root() const { return {*this, m_root}; }

private:
    class JsonBuilder;
    class YamlBuilder;

    JsonTree() = default;
    /// An array or an object takes the nodes that follow, until it is closed.
    std::uint32_t add(Kind kind, std::string_view key, std::string_view text);
    void close(std::uint32_t node);
    static void checkDepth(std::size_t depth);

    /// Its key and then its text stand in m_texts from `start`. Its descendants are the nodes before `end`.
    struct Node {
        std::uint32_t start = 0;
        std::uint32_t keySize = 0;
        std::uint32_t textSize = 0;
        std::uint32_t end = 0;
        Kind kind = Kind::Null;
    };

    std::deque<Node> m_nodes;
    std::string m_texts;
    std::uint32_t m_root = 0;
};

/// Text as a JSON string.
std::string jsonString(std::string_view text);

} // namespace stepbound::io
