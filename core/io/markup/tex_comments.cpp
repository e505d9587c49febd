#include "core/io/markup/tex_comments.h"

#include <algorithm>

namespace stepbound::io {
namespace {

/// Goes on to the next command or %. False at the end.
bool skipPlainTex(TexScanner& scanner) {
    const auto isMark = [](QChar character) { return character == u'\\' || character == u'%'; };
    scanner.rest = {std::ranges::find_if(scanner.rest, isMark), scanner.rest.end()};
    return !scanner.rest.isEmpty();
}

void skipRestOfLine(TexScanner& scanner) {
    scanner.rest = {std::ranges::find(scanner.rest, u'\n'), scanner.rest.end()};
}

void skipFalseBranch(TexScanner& scanner) {
    for (int depth = 1; depth > 0 && skipPlainTex(scanner);) {
        if (scanner.rest.front() == u'%') {
            skipRestOfLine(scanner);
            continue;
        }
        const QStringView command = scanner.takeCommand();
        // \iff is an arrow, and a test that takes braces, such as \ifthenelse, has no \fi.
        if (command.startsWith(u"if") && command != u"iff" && !scanner.rest.startsWith(u'{')) {
            ++depth;
        } else if (command == u"fi" || (command == u"else" && depth == 1)) {
            --depth;
        }
    }
}

void skipCommentEnvironment(TexScanner& scanner) {
    constexpr QStringView end = u"\\end{comment}";
    const qsizetype at = scanner.rest.indexOf(end);
    scanner.rest = scanner.rest.sliced(at < 0 ? scanner.rest.size() : at + end.size());
}

/// At a command or a %: passes over it, or over the comment that it starts. True if it does start one.
bool skipCommandOrComment(TexScanner& scanner) {
    if (scanner.rest.front() == u'%') {
        skipRestOfLine(scanner);
        return true;
    }
    const QStringView command = scanner.takeCommand();
    if (command == u"iffalse") {
        skipFalseBranch(scanner);
        return true;
    }
    if (command == u"begin" && scanner.rest.startsWith(u"{comment}")) {
        skipCommentEnvironment(scanner);
        return true;
    }
    // \let\ifsolution\iffalse only gives it another name.
    if (command == u"let" && scanner.rest.startsWith(u'\\')) {
        scanner.takeCommand();
        scanner.takeArguments(scanner.rest.startsWith(u'=') ? "mm" : "m");
    }
    scanner.takeVerbatim(command);
    return false;
}

} // namespace

std::optional<QStringView> takeNextTexComment(TexScanner& scanner) {
    while (skipPlainTex(scanner)) {
        if (const QStringView start = scanner.rest; skipCommandOrComment(scanner)) {
            return start.chopped(scanner.rest.size());
        }
    }
    return std::nullopt;
}

} // namespace stepbound::io
