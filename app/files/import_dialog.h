#pragma once

#include "core/io/reading.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QFormLayout;
class QLabel;
class QPlainTextEdit;
class QTableWidget;

namespace stepbound::app {

class IconLabel;

/// Shows how input will be read, and lets the user settle what it leaves open.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Pasted tasks replace the open ones, or join them.
    enum class Purpose { Open, Paste };

    /// Throws io::ReadError for input that no answer could make readable.
    ImportDialog(QByteArray bytes, const QString& title, Purpose purpose, QWidget* parent);

    /// Once accepted.
    [[nodiscard]] const io::Reading& reading() const { return *m_reading; }
    [[nodiscard]] const io::ReadOptions& options() const { return m_options; }
    [[nodiscard]] bool appends() const { return m_appends; }

private:
    QWidget* makeTable(const io::TablePreview& preview);
    QFormLayout* makeQuestions();
    void makeButtons(Purpose purpose);
    void takeRoles();
    void listProcessors();
    void read();
    void highlight(const std::vector<io::Question>& open);

    QByteArray m_bytes;
    io::InputKind m_kind;
    io::ReadOptions m_options;
    std::optional<io::Reading> m_reading;
    bool m_appends = false;
    std::vector<QComboBox*> m_roles;
    QFormLayout* m_questions = nullptr;
    QComboBox* m_priority;
    QComboBox* m_decimalMark;
    QComboBox* m_processor;
    IconLabel* m_symbol;
    QLabel* m_outcome;
    QPlainTextEdit* m_remarks;
    QDialogButtonBox* m_buttons;
};

} // namespace stepbound::app
