#include "app/study/settings_form.h"

#include "app/editor/fields.h"
#include "app/panels/controls.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>

namespace stepbound::app {

SettingsForm::SettingsForm(const std::vector<Option>& options, int mostColumns, const StudySettings& settings,
                           QWidget* parent)
    : QWidget(parent), m_error(plainLabel("settingsError", Role::Invalid)), m_mostColumns(mostColumns) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(8);
    grid->setVerticalSpacing(3);
    for (const Option option : options) {
        QWidget* field = addField(option);
        auto* label = new ElidedLabel(this);
        label->setText(field->accessibleName());
        label->setToolTip(field->toolTip());
        setRole(label, Role::Muted);
        m_cells.emplace_back(label, field);
    }
    arrange();
    setSettings(settings);
}

void SettingsForm::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void SettingsForm::arrange() {
    const int columns = std::min(m_mostColumns, std::max(4, width() / (7 * fontMetrics().height())));
    auto* grid = static_cast<QGridLayout*>(layout());
    int place = 0;
    for (const auto& [label, field] : m_cells) {
        if (columns != m_columns) {
            grid->addWidget(label, place / columns * 2, place % columns);
            grid->addWidget(field, place / columns * 2 + 1, place % columns);
        }
        label->setVisible(!m_folded || place < columns);
        field->setVisible(!m_folded || place < columns);
        ++place;
    }
    if (std::exchange(m_columns, columns) != columns) {
        grid->addWidget(m_error, 2 * place, 0, 1, columns);
        for (int column = 0; column < m_mostColumns; ++column) {
            const bool hasWords = qobject_cast<QComboBox*>(m_cells.at(column).second) != nullptr;
            grid->setColumnStretch(column, column >= columns ? 0 : (hasWords ? 4 : 3));
        }
    }
}

QWidget* SettingsForm::addField(Option option) {
    if (option != Option::Scheduler) {
        return option == Option::Order ? addOrderField() : addNumberField(option);
    }
    m_scheduler = chooser(tr("Scheduler"), this);
    m_scheduler->setObjectName(QStringLiteral("generatedScheduler"));
    QStringList schedulers;
    std::ranges::transform(allSchedulers, std::back_inserter(schedulers), schedulerName);
    setChoices(*m_scheduler, schedulers, 0);
    connect(m_scheduler, &QComboBox::activated, this, &SettingsForm::commit);
    return m_scheduler;
}

QWidget* SettingsForm::addNumberField(Option option) {
    const NumberOption about = numberOption(option);
    auto* field = new QLineEdit(this);
    field->setObjectName(QLatin1String(about.name));
    field->setAccessibleName(about.label);
    field->setToolTip(plainToolTip(about.help));
    field->setAcceptDrops(false);
    field->installEventFilter(this);
    connect(field, &QLineEdit::editingFinished, this, &SettingsForm::commit);
    m_fields[option] = field;
    return field;
}

QWidget* SettingsForm::addOrderField() {
    m_order = chooser(tr("Frame order"), this);
    m_order->setObjectName(QStringLiteral("generatedOrder"));
    m_order->setToolTip(plainToolTip(tr("The order in which the task's frames may follow one another.")));
    setChoices(*m_order, {orderName(FrameOrder::Any), orderName(FrameOrder::Cyclic), orderName(FrameOrder::Graph)}, 0);
    connect(m_order, &QComboBox::activated, this, &SettingsForm::commit);
    return m_order;
}

void SettingsForm::setSettings(const StudySettings& settings) {
    m_settings = settings;
    for (const auto& [option, field] : m_fields) {
        field->setText(number(numberOption(option).read(settings)));
    }
    if (m_order != nullptr) {
        m_order->setCurrentIndex(static_cast<int>(settings.generator.order));
    }
    if (m_scheduler != nullptr) {
        m_scheduler->setCurrentIndex(static_cast<int>(settings.generator.scheduler));
    }
    mark(std::nullopt);
}

bool SettingsForm::commit() {
    StudySettings typed = m_settings;
    for (const auto& [option, field] : m_fields) {
        const NumberOption about = numberOption(option);
        if (const auto fault = about.faultOf(field->text())) {
            mark(Conflict{option, *fault});
            return false;
        }
        about.write(typed, *parseNumber(field->text()));
    }
    if (m_order != nullptr) {
        typed.generator.order = static_cast<FrameOrder>(m_order->currentIndex());
    }
    if (m_scheduler != nullptr) {
        typed.generator.scheduler = static_cast<Scheduler>(m_scheduler->currentIndex());
    }
    const std::optional<Conflict> conflict = conflictIn(typed);
    mark(conflict);
    if (!conflict && std::exchange(m_settings, typed) != typed) {
        emit changed();
    }
    return !conflict;
}

void SettingsForm::setFolded(bool folded) {
    m_folded = folded;
    arrange();
}

void SettingsForm::mark(const std::optional<Conflict>& fault) {
    for (const auto& [option, field] : m_fields) {
        const bool atFault = fault && fault->at == option;
        setRole(field, atFault ? Role::Invalid : Role::Plain);
        field->setAccessibleDescription(atFault ? fault->text : QString());
    }
    m_error->setText(fault ? fault->text : QString());
    m_error->setHidden(!fault);
}

bool SettingsForm::eventFilter(QObject* watched, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Up && key != Qt::Key_Down) {
        return false;
    }
    const auto& [option, field] =
        *std::ranges::find_if(m_fields, [&](const auto& one) { return one.second == watched; });
    const NumberOption about = numberOption(option);
    const Decimal value = parseNumber(field->text()).value_or(about.read(m_settings));
    const QString next = number(key == Qt::Key_Up ? value + about.step : value - about.step);
    if (!about.faultOf(next)) {
        field->setText(next);
        commit();
    }
    return true;
}

} // namespace stepbound::app
