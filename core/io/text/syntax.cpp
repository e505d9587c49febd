#include "core/io/text/syntax.h"

#include <algorithm>

namespace stepbound::io {
namespace {

/// What is left after white space and the comments of JSON and XML.
std::string_view firstContent(std::string_view text) {
    while (true) {
        text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
        if (!text.starts_with("//") && !text.starts_with("/*") && !text.starts_with("<!--")) {
            return text;
        }
        const std::string_view end = text[1] == '/' ? "\n" : (text[1] == '*' ? "*/" : "-->");
        const std::size_t found = text.find(end, 2);
        text.remove_prefix(found == std::string_view::npos ? text.size() : found + end.size());
    }
}

/// A table may have a title in brackets, homework may be a set of tuples, and YAML may look almost like JSON.
bool isJson(const QByteArray& text, std::string_view content) {
    const std::string_view inside = firstContent(content.substr(1));
    if (content.starts_with('{')) {
        return inside.empty() || inside.find_first_of("\"}") == 0 || text.contains("frames") ||
               text.contains("stepbound");
    }
    return content.starts_with('[') &&
           (inside.empty() || inside.find_first_of("[]") == 0 || (inside.starts_with('{') && isJson(text, inside)));
}

} // namespace

Syntax syntaxOf(const QByteArray& text) {
    const std::string_view content = firstContent({text.begin(), text.end()});
    if (content.empty()) {
        return Syntax::Nothing;
    }
    if (isJson(text, content)) {
        return Syntax::Json;
    }
    // A table may have a first name in angle brackets.
    const bool isXml = content.starts_with("<?") || content.starts_with("<!") || content.starts_with("<simulation") ||
                       (content.starts_with('<') && content.find("=\"") < content.find("/>") &&
                        content.find("/>") != std::string_view::npos && !text.contains("\n|"));
    return isXml ? Syntax::Xml : Syntax::Other;
}

} // namespace stepbound::io
