#pragma once

#include "app/editor/fields.h"

#include <QFrame>

class QCheckBox;
class QGridLayout;
class QLabel;
class QToolButton;

namespace stepbound::app {

class EditActions;
class FieldEdit;
class LimitSlider;
class Theme;
class ViewState;

/// The numbers of the selected frame, each with its slider. What the set does not use is folded away.
class SelectionForm : public QFrame {
    Q_OBJECT

public:
    SelectionForm(ViewState& state, const Theme& theme, const EditActions& actions, QWidget* parent);

signals:
    void graphChosen();

private:
    struct Entry {
        Field field;
        bool isOfFrame;
        FieldEdit* edit;
        QLabel* label;
        /// What stands at its right, if anything does.
        QWidget* beside;
    };

    void addEntry(Field field, bool isOfFrame, const char* name, QWidget* beside = nullptr);
    QLayout* makeButtons(const EditActions& actions);
    [[nodiscard]] bool isInUse(const Entry& entry) const;
    void refresh();
    void label(const Entry& entry);
    void refreshRemarks();

    ViewState& m_state;
    Document& m_document;
    QGridLayout* m_grid;
    QLabel* m_heading;
    QToolButton* m_more;
    std::vector<Entry> m_entries;
    std::vector<LimitSlider*> m_sliders;
    /// These two take turns in one line of room, so that no field moves from under the pointer.
    QWidget* m_key = nullptr;
    QLabel* m_error;
    QLabel* m_blocking;
    QLabel* m_response;
    QWidget* m_order = nullptr;
    QCheckBox* m_preemptive;
    QWidgetList m_buttons;
};

} // namespace stepbound::app
