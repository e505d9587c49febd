#include "core/io/json/json_tree.h"

#include "core/io/cell/harmless.h"
#include "core/io/common/problem_text.h"
#include "core/io/common/remark.h"
#include "core/io/common/user_text.h"

#include <QCoreApplication>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace stepbound::io {
namespace {

/// Leaves any other text than JSON Lines as it is. Lines keep their numbers.
QByteArray withLinesAsAList(const QByteArray& text) {
    std::string_view rest = trimmed({text.begin(), text.end()});
    const std::string_view first = trimmed(takeLine(rest));
    if (trimmed(rest).find_first_of("{[") != 0 || !nlohmann::json::accept(first)) {
        return text;
    }
    std::string list = "[";
    bool isFirst = true;
    for (rest = {text.begin(), text.end()}; !rest.empty(); list += '\n') {
        const std::string_view line = trimmed(takeLine(rest));
        list.append(line.empty() || std::exchange(isFirst, false) ? "" : ",").append(line);
    }
    return QByteArray::fromStdString(list) + ']';
}

} // namespace

class JsonTree::JsonBuilder final : public nlohmann::json_sax<nlohmann::json> {
    Q_DECLARE_TR_FUNCTIONS(JsonTree)

public:
    JsonBuilder(JsonTree& tree, const QByteArray& text) : m_tree(tree), m_text(text) {}

    bool null() override { return add(Kind::Null, "null"); }
    bool boolean(bool value) override { return add(Kind::Boolean, value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override { return add(Kind::Number, std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override { return add(Kind::Number, std::to_string(value)); }
    bool number_float(number_float_t /*value*/, const string_t& written) override {
        // The parser has put the locale's decimal mark in place of the point.
        std::string text = written;
        if (const std::size_t mark = text.find_first_not_of("0123456789eE+-"); mark != std::string::npos) {
            text[mark] = '.';
        }
        return add(Kind::Number, text);
    }
    bool string(string_t& value) override { return add(Kind::String, value); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool key(string_t& value) override {
        m_key = value;
        return true;
    }
    bool start_object(std::size_t /*size*/) override { return open(Kind::Object); }
    bool start_array(std::size_t /*size*/) override { return open(Kind::Array); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool parse_error(std::size_t position, const std::string& token, const nlohmann::json::exception& error) override {
        constexpr int numberOverflow = 406;
        const QByteArray before = m_text.left(static_cast<qsizetype>(position) - 1);
        const QByteArray rest = m_text.mid(before.size());
        QString cause;
        if (error.id == numberOverflow) {
            cause = inQuotes(token) + QStringLiteral(": ") + causeOf(Fault::TooLarge);
        } else if (rest.isEmpty()) {
            cause = tr("the JSON ends too early; a bracket or a quote is not closed");
        } else if (before.trimmed().endsWith(',') && (rest.startsWith(']') || rest.startsWith('}'))) {
            cause = tr("JSON allows no comma before a closing bracket");
        } else {
            constexpr qsizetype shown = 30;
            const QString line = QString::fromUtf8(before.mid(before.lastIndexOf('\n') + 1) + rest.left(1));
            cause = tr("not valid JSON at the end of %1; look for a missing comma, colon, bracket or straight quote")
                        .arg(inQuotes(line.right(shown).trimmed()));
        }
        throw ReadError(tr("line %1: %2").arg(QString::number(before.count('\n') + 1), cause));
    }

private:
    struct Container {
        std::uint32_t node = 0;
        std::size_t children = 0;
    };

    /// Counting while parsing refuses a huge list before it has cost anything.
    void checkCount() {
        constexpr std::size_t taskDepth = 2;
        constexpr std::size_t frameDepth = 4;
        const std::size_t count = ++m_open.back().children;
        const auto isList = [&](std::size_t depth, std::string_view key) {
            return m_open.size() >= depth && Value(m_tree, m_open[depth - 1].node).key() == key;
        };
        if (count > limits::tasks && m_open.size() == taskDepth && isList(taskDepth, "tasks")) {
            throw ReadError(causeOf(Fault::TooManyTasks));
        }
        if (count > limits::framesPerTask && m_open.size() == frameDepth && isList(taskDepth, "tasks") &&
            isList(frameDepth, "frames")) {
            throw ReadError(
                tr("task %1: %2").arg(QString::number(m_open[taskDepth - 1].children), causeOf(Fault::TooManyFrames)));
        }
    }

    bool add(Kind kind, std::string_view text) {
        if (!m_open.empty()) {
            checkCount();
        }
        m_tree.add(kind, m_key, text);
        m_key.clear();
        return true;
    }

    bool open(Kind kind) {
        checkDepth(m_open.size() + 1);
        add(kind, {});
        m_open.push_back({static_cast<std::uint32_t>(m_tree.m_nodes.size() - 1)});
        return true;
    }

    bool close() {
        m_tree.close(m_open.back().node);
        m_open.pop_back();
        return true;
    }

    JsonTree& m_tree;
    const QByteArray& m_text;
    std::vector<Container> m_open;
    std::string m_key;
};

JsonTree::JsonTree(const QByteArray& written) {
    const QByteArray text = withLinesAsAList(written);
    m_texts.reserve(text.size());
    JsonBuilder builder(*this, text);
    nlohmann::json::sax_parse(text.begin(), text.end(), &builder, nlohmann::json::input_format_t::json,
                              /*strict=*/true, /*ignore_comments=*/true);
    findJsonComments({text.begin(), text.end()});
}

void JsonTree::addComment(std::size_t line, std::string_view text) {
    m_comments.add([&] { return unusedAside(JsonBuilder::tr("line %1").arg(line), excerptOf(trimmed(text))); });
}

// The text is valid, so outside a string a slash can only start a comment.
void JsonTree::findJsonComments(std::string_view text) {
    std::size_t line = 1;
    bool isInString = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '/' && !isInString) {
            const bool isBlock = text.substr(at, 2) == "/*";
            const std::size_t close = text.find(isBlock ? "*/" : "\n", at + 2);
            const std::string_view comment = text.substr(at, std::min(close, text.size()) - at + (isBlock ? 2 : 0));
            addComment(line, comment);
            line += static_cast<std::size_t>(std::ranges::count(comment, '\n'));
            at += comment.size() - 1;
            continue;
        }
        line += text[at] == '\n' ? 1 : 0;
        isInString = isInString != (text[at] == '"');
        at += text[at] == '\\' ? 1 : 0;
    }
}

std::uint32_t JsonTree::add(Kind kind, std::string_view key, std::string_view text) {
    const auto narrow = [](std::size_t size) { return static_cast<std::uint32_t>(size); };
    m_nodes.push_back(
        {narrow(m_texts.size()), narrow(key.size()), narrow(text.size()), narrow(m_nodes.size() + 1), kind});
    m_texts.append(key).append(text);
    return narrow(m_nodes.size() - 1);
}

void JsonTree::close(std::uint32_t node) {
    m_nodes[node].end = static_cast<std::uint32_t>(m_nodes.size());
}

void JsonTree::checkDepth(std::size_t depth) {
    if (depth > deepestNesting) {
        throw ReadError(JsonBuilder::tr("nested deeper than the limit of 64 levels"));
    }
}

JsonTree::Kind JsonTree::Value::kind() const {
    return m_tree->m_nodes[m_index].kind;
}

std::string_view JsonTree::Value::key() const {
    const Node& node = m_tree->m_nodes[m_index];
    return std::string_view(m_tree->m_texts).substr(node.start, node.keySize);
}

std::string_view JsonTree::Value::text() const {
    const Node& node = m_tree->m_nodes[m_index];
    return std::string_view(m_tree->m_texts).substr(node.start + node.keySize, node.textSize);
}

JsonTree::Iterator::Iterator(const JsonTree& tree, std::uint32_t index, std::uint32_t end)
    : m_tree(&tree), m_index(index), m_end(end) {
    while (m_index < end && tree.m_nodes[m_index].isHidden) {
        m_index = tree.m_nodes[m_index].end;
    }
}

JsonTree::Iterator JsonTree::Value::begin() const {
    return {*m_tree, m_index + 1, endOfDescendants()};
}

JsonTree::Iterator JsonTree::Value::end() const {
    return {*m_tree, endOfDescendants(), endOfDescendants()};
}

std::vector<JsonTree::Value> JsonTree::Value::children() const {
    std::vector<Value> values;
    std::ranges::copy(*this, std::back_inserter(values));
    return values;
}

std::string JsonTree::Value::toJson(std::size_t enough) const {
    if (!isContainer()) {
        return kind() == Kind::String ? jsonString(text()) : std::string(text());
    }
    std::string members;
    for (const Value child : *this) {
        members += members.empty() ? "" : ", ";
        if (members.size() >= enough) {
            members += "…";
            break;
        }
        members += kind() == Kind::Object ? jsonString(child.key()) + ": " : "";
        members += child.toJson(enough - std::min(enough, members.size()));
    }
    return kind() == Kind::Object ? '{' + members + '}' : '[' + members + ']';
}

std::string jsonString(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace stepbound::io
