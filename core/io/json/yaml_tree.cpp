#include "core/io/common/remark.h"
#include "core/io/json/json_tree.h"
#include "core/model/decimal.h"

#include <QCoreApplication>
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
        return m_tree.root().children().size();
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

    std::uint32_t add(Kind kind, const std::string& key, const std::string& text) {
        // Aliases of aliases can unfold to any size.
        constexpr std::size_t costOfANode = 8;
        if (m_tree.m_texts.size() + costOfANode * m_tree.m_nodes.size() > static_cast<std::size_t>(largestInput)) {
            throw ReadError(
                QCoreApplication::translate("JsonTree", "larger than the limit of 32 MB once it is unpacked"));
        }
        return m_tree.add(kind, key, text);
    }

    void copy(const std::string& key, const Value& value, std::size_t depth) {
        checkDepth(depth);
        const std::uint32_t node = add(value.kind(), key, std::string(value.text()));
        for (const Value& child : value.children()) {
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
            for (const Value& member : map.children()) {
                if (const auto [key, isNew] = keys.emplace(member.key()); isNew) {
                    copy(*key, member, m_open.size());
                }
            }
        }
        m_tree.close(container.node);
        if (closed.key() == "<<") {
            fail(tr("after <<, only one alias is read"));
        }
        m_anchors.insert_or_assign(container.anchor, closed);
    }

    void takeScalar(const yaml_event_t& event) {
        const auto& scalar = event.data.scalar;
        std::string text(reinterpret_cast<const char*>(scalar.value), scalar.length);
        if (awaitsKey()) {
            m_open.back().key = std::move(text);
            return;
        }
        Kind kind = Kind::String;
        if (scalar.style == YAML_PLAIN_SCALAR_STYLE) {
            kind = text.empty() || text == "~" || text == "null" ? Kind::Null
                                                                 : (Decimal::parse(text) ? Kind::Number : kind);
        }
        m_anchors.insert_or_assign(textOf(scalar.anchor), Value(m_tree, add(kind, takeKey(), text)));
    }

    void takeAlias(const std::string& anchor) {
        const auto found = m_anchors.find(anchor);
        if (found == m_anchors.end()) {
            fail(tr("an alias has no anchor"));
        }
        const std::string key = takeKey();
        if (key == "<<") {
            m_open.back().merged.push_back(found->second);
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
            open(Kind::Array, textOf(event.data.sequence_start.anchor));
            break;
        case YAML_MAPPING_START_EVENT:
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
    std::size_t m_line = 0;
};

JsonTree JsonTree::fromYaml(const QByteArray& text) {
    JsonTree tree;
    tree.m_root = YamlBuilder(tree).read(text) == 1 ? 1 : 0;
    return tree;
}

} // namespace stepbound::io
