#include "core/io/common/remark.h"
#include "core/io/common/user_text.h"
#include "core/io/json/json_tree.h"
#include "core/model/decimal.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QScopeGuard>

#include <map>
#include <set>
#include <utility>
#include <yaml.h>

namespace stepbound::io {

class JsonTree::YamlBuilder {
    Q_DECLARE_TR_FUNCTIONS(JsonTree)

public:
    explicit YamlBuilder(JsonTree& tree) : m_tree(tree) {}

    /// Returns the number of documents, which stand in a list.
    std::size_t read(const QByteArray& text) {
        yaml_parser_t parser;
        yaml_parser_initialize(&parser);
        const auto freeParser = qScopeGuard([&] { yaml_parser_delete(&parser); });
        yaml_parser_set_input_string(&parser, reinterpret_cast<const unsigned char*>(text.constData()), text.size());
        open(Kind::Array, {});
        for (bool more = true; more;) {
            yaml_event_t event;
            if (yaml_parser_parse(&parser, &event) == 0) {
                m_line = parser.problem_mark.line + 1;
                fail(QString::fromUtf8(parser.problem));
            }
            const auto freeEvent = qScopeGuard([&] { yaml_event_delete(&event); });
            m_line = event.start_mark.line + 1;
            take(event);
            more = event.type != YAML_STREAM_END_EVENT;
        }
        close();
        findComments({text.begin(), text.end()});
        return static_cast<std::size_t>(std::ranges::distance(m_tree.root()));
    }

private:
    struct Container {
        std::uint32_t node = 0;
        std::string anchor;
        /// Set while a map waits for the value of a key.
        std::optional<std::string> key;
        /// The maps that "<<" brings in.
        std::vector<Value> merged;
    };

    static std::string textOf(const yaml_char_t* text) {
        return text != nullptr ? reinterpret_cast<const char*>(text) : "";
    }

    /// Empty for YAML's own, such as !!float.
    static std::string authorsTag(const yaml_char_t* tag) {
        const std::string text = textOf(tag);
        return text.starts_with("tag:yaml.org") || text == "!" ? std::string() : text;
    }

    void setTagAside(const yaml_char_t* tag) {
        if (const std::string text = authorsTag(tag); !text.empty()) {
            m_tree.addComment(m_line, text);
        }
    }

    [[noreturn]] void fail(const QString& cause) const {
        throw ReadError(tr("line %1: not valid YAML: %2").arg(QString::number(m_line), cause));
    }

    [[nodiscard]] bool awaitsKey() const {
        return Value(m_tree, m_open.back().node).kind() == Kind::Object && !m_open.back().key;
    }

    std::string takeKey() {
        if (!m_open.empty() && awaitsKey()) {
            fail(QCoreApplication::translate("JsonTree", "a key must be plain text"));
        }
        return m_open.empty() ? std::string() : std::exchange(m_open.back().key, std::nullopt).value_or("");
    }

    /// Aliases of aliases can unfold to any size, and merges can take any time.
    void spend(std::size_t bytes) {
        constexpr std::size_t costOfANode = 8;
        m_spent += bytes + costOfANode;
        if (m_spent > static_cast<std::size_t>(largestInput)) {
            throw UnfoldsTooFar(
                QCoreApplication::translate("JsonTree", "larger than the limit of 32 MB once it is unpacked"));
        }
    }

    std::uint32_t add(Kind kind, const std::string& key, const std::string& text) {
        spend(key.size() + text.size());
        return m_tree.add(kind, key, text);
    }

    void merge(const Value& value) {
        for (const Value& map : value.kind() == Kind::Array ? value.children() : std::vector{value}) {
            spend(0);
            if (map.kind() != Kind::Object) {
                fail(QCoreApplication::translate("JsonTree", "only maps can stand after <<"));
            }
            m_open.back().merged.push_back(map);
        }
    }

    void copy(const std::string& key, const Value& value, std::size_t depth) {
        checkDepth(depth);
        const std::uint32_t node = add(value.kind(), key, std::string(value.text()));
        for (const Value child : value) {
            copy(std::string(child.key()), child, depth + 1);
        }
        m_tree.close(node);
    }

    void open(Kind kind, std::string anchor) {
        checkDepth(m_open.size());
        const std::uint32_t node = add(kind, takeKey(), {});
        m_open.push_back({node, std::move(anchor)});
    }

    void close() {
        const Container container = std::move(m_open.back());
        m_open.pop_back();
        m_tree.close(container.node);
        const Value closed(m_tree, container.node);
        std::set<std::string> keys;
        for (const Value& member : container.merged.empty() ? std::vector<Value>() : closed.children()) {
            keys.emplace(member.key());
        }
        for (const Value& map : container.merged) {
            for (const Value member : map) {
                spend(member.key().size());
                if (const auto [key, isNew] = keys.emplace(member.key()); isNew) {
                    copy(*key, member, m_open.size());
                }
            }
        }
        m_tree.close(container.node);
        if (closed.key() == "<<") {
            m_tree.m_nodes[container.node].isHidden = true;
            merge(closed);
        }
        m_anchors.insert_or_assign(container.anchor, closed);
    }

    /// The parser passes over them: they are what starts with # after the last value of a line.
    void findComments(std::string_view text) {
        static const QRegularExpression start(QStringLiteral(R"((?<!\S)#)"));
        for (std::size_t index = 0; !text.empty(); ++index) {
            const std::string_view line = takeLine(text);
            if (line.find('#') != std::string_view::npos) {
                const qsizetype from = index < m_valueEnds.size() ? m_valueEnds[index] : 0;
                const QString whole = QString::fromStdString(std::string(line));
                if (const qsizetype at = from < whole.size() ? whole.indexOf(start, from) : -1; at >= 0) {
                    m_tree.addComment(index + 1, whole.mid(at).toStdString());
                }
            }
        }
    }

    /// 1_000 and 0x10 are numbers.
    static std::string withPlainDigits(std::string text) {
        static const QRegularExpression grouped(QStringLiteral(R"(^[-+]?\d[\d_]*(\.[\d_]*)?$)"));
        if (text.find('_') != std::string::npos && QString::fromStdString(text).contains(grouped)) {
            std::erase(text, '_');
        }
        bool isHex = false;
        const qulonglong value = text.starts_with("0x") ? QByteArray::fromStdString(text).toULongLong(&isHex, 16) : 0;
        return isHex ? std::to_string(value) : text;
    }

    void takeScalar(const yaml_event_t& event) {
        const auto& scalar = event.data.scalar;
        m_valueEnds.resize(std::max(m_valueEnds.size(), event.end_mark.line + 1));
        std::fill(m_valueEnds.begin() + static_cast<std::ptrdiff_t>(event.start_mark.line), m_valueEnds.end(), INT_MAX);
        m_valueEnds.back() = static_cast<int>(event.end_mark.column);
        std::string text(reinterpret_cast<const char*>(scalar.value), scalar.length);
        const bool goesOnANumber = std::exchange(m_numberEnd, std::nullopt) == event.start_mark.index - 1;
        if (awaitsKey()) {
            m_keyMayBeDecimals = goesOnANumber && text.find_first_of("0123456789") == 0;
            m_open.back().key = std::move(text);
            return;
        }
        if (std::exchange(m_keyMayBeDecimals, false) && text.empty()) {
            fail(QCoreApplication::translate("JsonTree", "a comma in braces ends a number; write a decimal point"));
        }
        // A tag such as !ms may give the number another meaning.
        if (const std::string tag = authorsTag(scalar.tag); !tag.empty()) {
            text = tag + ' ' + text;
        }
        Kind kind = Kind::String;
        if (scalar.style == YAML_PLAIN_SCALAR_STYLE) {
            text = withPlainDigits(std::move(text));
            const bool isNull = text.empty() || text == "~" || text == "null" || text == "Null" || text == "NULL";
            kind = isNull ? Kind::Null : (Decimal::parse(text) ? Kind::Number : kind);
        }
        m_numberEnd = kind == Kind::Number ? std::optional(event.end_mark.index) : std::nullopt;
        m_anchors.insert_or_assign(textOf(scalar.anchor), Value(m_tree, add(kind, takeKey(), text)));
    }

    void takeAlias(const std::string& anchor) {
        const auto found = m_anchors.find(anchor);
        if (found == m_anchors.end()) {
            fail(tr("an alias has no anchor"));
        }
        const std::string key = takeKey();
        m_tree.m_nodes[found->second.index()].isAliased = true;
        if (key == "<<") {
            merge(found->second);
        } else {
            copy(key, found->second, m_open.size());
        }
    }

    void take(const yaml_event_t& event) {
        switch (event.type) {
        case YAML_SCALAR_EVENT:
            takeScalar(event);
            break;
        case YAML_ALIAS_EVENT:
            takeAlias(textOf(event.data.alias.anchor));
            break;
        case YAML_SEQUENCE_START_EVENT:
            setTagAside(event.data.sequence_start.tag);
            open(Kind::Array, textOf(event.data.sequence_start.anchor));
            break;
        case YAML_MAPPING_START_EVENT:
            setTagAside(event.data.mapping_start.tag);
            open(Kind::Object, textOf(event.data.mapping_start.anchor));
            break;
        case YAML_SEQUENCE_END_EVENT:
        case YAML_MAPPING_END_EVENT:
            close();
            break;
        default:
            break;
        }
    }

    JsonTree& m_tree;
    std::vector<Container> m_open;
    std::map<std::string, Value> m_anchors;
    /// For each line, the column at which its last value ends.
    std::vector<int> m_valueEnds;
    /// Where the last value ends, if it is a number. In {wcet: 1,5}, the 5 is a key with no value.
    std::optional<std::size_t> m_numberEnd;
    bool m_keyMayBeDecimals = false;
    std::size_t m_line = 0;
    std::size_t m_spent = 0;
};

JsonTree JsonTree::fromYaml(const QByteArray& text) {
    JsonTree tree;
    tree.m_isYaml = true;
    tree.m_root = YamlBuilder(tree).read(text) == 1 ? 1 : 0;
    return tree;
}

} // namespace stepbound::io
