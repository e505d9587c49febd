#pragma once

#include "app/study/number_options.h"

#include <QWidget>

#include <map>

class QComboBox;
class QLabel;
class QLineEdit;

namespace stepbound::app {

/// Fields for some of the settings, in rows, each under its name. Bad input stays in its field, with the reason below.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    SettingsForm(const std::vector<Option>& options, int mostColumns, const StudySettings& settings,
                 QWidget* parent = nullptr);

    /// The last that were valid.
    [[nodiscard]] const StudySettings& settings() const { return m_settings; }
    void setSettings(const StudySettings& settings);
    /// Takes what has been typed. False if that is refused.
    bool commit();
    /// Leaves only the first row in sight, or shows all.
    void setFolded(bool folded);

signals:
    void changed();

protected:
    /// Steps a field with the arrow keys.
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// In as many columns as have room for their labels.
    void arrange();
    QWidget* addNumberField(Option option);
    QWidget* addField(Option option);
    QWidget* addOrderField();
    void mark(const std::optional<Conflict>& fault);

    StudySettings m_settings;
    std::map<Option, QLineEdit*> m_fields;
    QComboBox* m_order = nullptr;
    QComboBox* m_scheduler = nullptr;
    QLabel* m_error;
    /// Each label with its field.
    std::vector<std::pair<QWidget*, QWidget*>> m_cells;
    int m_mostColumns;
    int m_columns = 0;
    bool m_folded = false;
};

} // namespace stepbound::app
