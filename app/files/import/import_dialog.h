#pragma once

#include "core/io/reading.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;
class QPlainTextEdit;

namespace stepbound::app {

class IconLabel;
class ImportQuestions;
class ImportSheet;
class SetSummary;

/// Shows how input will be read, and lets the user settle what it leaves open.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Pasted tasks replace the open ones, or join them.
    enum class Purpose { Open, Paste };

    /// Throws io::ReadError for input that no answer could make readable.
    ImportDialog(io::Source& source, const QString& title, Purpose purpose, QWidget* parent);

    /// Once accepted.
    [[nodiscard]] const io::Reading& reading() const { return *m_reading; }
    [[nodiscard]] const io::ReadOptions& options() const { return m_options; }
    [[nodiscard]] const QStringList& header() const { return m_header; }
    [[nodiscard]] bool appends() const { return m_appends; }
    /// Gives the set the scheduler, arrivals and protocol that the input or the user has stated.
    void applyPolicy(TaskSet& set) const;

private:
    void layOut(bool isTable);
    void makeButtons(Purpose purpose);
    [[nodiscard]] std::optional<TaskSet> tryOut(const io::ReadOptions& options) const;
    void read() { present(m_source.tryOut(m_options)); }
    void present(io::TriedReading tried);

    io::Source& m_source;
    io::ReadOptions m_options;
    QStringList m_header;
    std::vector<io::ColumnRole> m_roles;
    std::optional<io::Reading> m_reading;
    bool m_appends = false;
    ImportSheet* m_sheet;
    SetSummary* m_set;
    ImportQuestions* m_questions;
    IconLabel* m_symbol;
    QLabel* m_outcome;
    QLabel* m_unused;
    QPlainTextEdit* m_remarks;
    QDialogButtonBox* m_buttons = nullptr;
};

} // namespace stepbound::app
