#pragma once

#include "core/analysis/analyse.h"
#include "core/io/reading.h"

#include <QCommandLineParser>
#include <QCoreApplication>

namespace stepbound::cli {

enum class ExitStatus { Schedulable = 0, Done = 0, Unschedulable = 1, BadInput = 2, NotProven = 3 };
enum class Format { Table, Json, Csv };

/// Bad input or usage, worded for standard error.
class Failure : public std::runtime_error {
public:
    explicit Failure(const QString& text) : std::runtime_error(text.toStdString()) {}
};

/// One command's options: declared first, then parsed, then read with their types. Readers throw Failure.
class Arguments {
    Q_DECLARE_TR_FUNCTIONS(Arguments)

public:
    Arguments(const QString& command, const QString& summary, QStringList words);

    void option(const char* name, const QString& help, const QString& valueName = {}, const QString& byDefault = {});
    /// FILE, and the options that say how it is read.
    void fileOptions();
    void formatOptions();
    void budgetOption(const QString& help, const QString& byDefault);
    /// Prints the help and exits, if that was asked for.
    void parse();

    [[nodiscard]] bool has(const char* name) const { return m_parser.isSet(QLatin1String(name)); }
    /// An option without a default is required.
    [[nodiscard]] QString text(const char* name) const;
    /// Not negative. The option may be given several times, or hold a list parted by `separator`.
    [[nodiscard]] std::vector<Decimal> numbers(const char* name, QChar separator = u',') const;
    [[nodiscard]] Decimal number(const char* name) const;
    [[nodiscard]] std::uint64_t whole(const char* name, std::uint64_t least = 0, std::uint64_t most = UINT64_MAX) const;
    /// The place of the value among the words.
    [[nodiscard]] std::size_t choice(const char* name, const QStringList& words) const;
    [[nodiscard]] Format format() const;
    [[nodiscard]] Budget budget() const { return Budget(number("budget").toDouble()); }

    /// Reads FILE, and prints its warnings and notes.
    [[nodiscard]] io::Reading readFile() const;
    [[nodiscard]] QString fileName() const;

    [[noreturn]] void fail(const QString& cause) const;
    [[noreturn]] void refuse(const char* name, const QString& expected) const;

private:
    [[nodiscard]] io::ReadOptions readOptions() const;
    [[nodiscard]] io::SheetEdits sheetEdits() const;
    void readUnits(io::ReadOptions& options) const;
    /// The words are in the order of the enumeration.
    template <typename Enumeration>
    [[nodiscard]] std::optional<Enumeration> answer(const char* name, const QStringList& words) const {
        return has(name) ? std::optional(static_cast<Enumeration>(choice(name, words))) : std::nullopt;
    }

    QCommandLineParser m_parser;
    QString m_command;
    QStringList m_words;
    bool m_takesFile = false;
};

} // namespace stepbound::cli
