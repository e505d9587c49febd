#include "app/cli/arguments.h"

#include "app/cli/console.h"
#include "core/io/common/user_text.h"

namespace stepbound::cli {

Arguments::Arguments(const QString& command, const QString& summary, QStringList words)
    : m_command(command), m_words(std::move(words)) {
    m_parser.setApplicationDescription(summary);
    m_parser.addOption({{QStringLiteral("h"), QStringLiteral("help")}, tr("Show this help.")});
}

void Arguments::option(const char* name, const QString& help, const QString& valueName, const QString& byDefault) {
    m_parser.addOption({QLatin1String(name), byDefault.isEmpty() ? help : tr("%1 Default: %2.").arg(help, byDefault),
                        valueName, byDefault});
}

void Arguments::formatOptions() {
    option("json", tr("Print JSON."));
    option("csv", tr("Print CSV."));
}

void Arguments::budgetOption(const QString& help, const QString& byDefault) {
    option("budget", help, QStringLiteral("SECONDS"), byDefault);
}

void Arguments::parse() {
    // The command has to come first, so the parser takes it for part of the program's name.
    m_words.removeFirst();
    if (!m_parser.parse(m_words)) {
        fail(m_parser.errorText());
    }
    if (has("help")) {
        const QString help = m_parser.helpText();
        const QString usage = tr("Usage: stepbound-cli %1%2 [options]").arg(m_command, m_takesFile ? " FILE" : "");
        print((usage + help.mid(help.indexOf(u'\n'))).toUtf8());
        std::exit(EXIT_SUCCESS);
    }
    const qsizetype expected = m_takesFile ? 1 : 0;
    const QStringList given = m_parser.positionalArguments();
    if (given.size() != expected) {
        fail(given.size() < expected ? tr("FILE is missing")
                                     : tr("unexpected argument %1").arg(io::inQuotes(given[expected])));
    }
}

void Arguments::fail(const QString& cause) const {
    throw Failure(tr("%1\nSee: stepbound-cli %2 --help").arg(cause, m_command));
}

void Arguments::refuse(const char* name, const QString& expected) const {
    fail(tr("--%1: expected %2, not %3").arg(QLatin1String(name), expected, io::inQuotes(text(name))));
}

QString Arguments::text(const char* name) const {
    if (m_parser.values(QLatin1String(name)).isEmpty()) {
        fail(tr("--%1 is missing").arg(QLatin1String(name)));
    }
    return m_parser.value(QLatin1String(name));
}

std::vector<Decimal> Arguments::numbers(const char* name, QChar separator) const {
    std::vector<Decimal> values;
    const QString all = has(name) ? m_parser.values(QLatin1String(name)).join(separator) : text(name);
    for (const QString& written : all.split(separator)) {
        const auto value = Decimal::parseFraction(written.trimmed().toStdString());
        if (!value || *value < 0) {
            refuse(name, tr("a number such as 2, 0.5 or 50/3"));
        }
        values.push_back(*value);
    }
    return values;
}

Decimal Arguments::number(const char* name) const {
    return numbers(name, u'\n').back();
}

std::uint64_t Arguments::whole(const char* name, std::uint64_t least, std::uint64_t most) const {
    bool isNumber = false;
    const std::uint64_t value = text(name).toULongLong(&isNumber);
    if (!isNumber || value < least || value > most) {
        refuse(name, tr("a whole number from %1 to %2").arg(least).arg(most));
    }
    return value;
}

std::size_t Arguments::choice(const char* name, const QStringList& words) const {
    const qsizetype place = words.indexOf(text(name));
    if (place < 0) {
        refuse(name, words.join(u'|'));
    }
    return static_cast<std::size_t>(place);
}

Format Arguments::format() const {
    if (has("json") && has("csv")) {
        fail(tr("choose one of --json and --csv"));
    }
    return has("json") ? Format::Json : has("csv") ? Format::Csv : Format::Table;
}

QString Arguments::fileName() const {
    const QString path = m_parser.positionalArguments().front();
    return path == u"-" ? tr("standard input") : path;
}

} // namespace stepbound::cli
