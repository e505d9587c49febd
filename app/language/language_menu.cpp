#include "app/language/language_menu.h"

#include "app/theme/icons.h"

#include <QActionGroup>

namespace stepbound::app {
namespace {

QString entryName(const std::optional<Language>& language) {
    return QStringLiteral("language-") + (language ? language->code : QStringLiteral("system"));
}

} // namespace

LanguageMenu::LanguageMenu(QWidget* parent) : QMenu(tr("Lan&guage"), parent), m_choices(new QActionGroup(this)) {
    setIcon(app::icon(QStringLiteral("language")));
    offer(tr("Follow the s&ystem"), std::nullopt);
    addSeparator();
    for (const Language& language : languages()) {
        offer(language.name, language);
    }
    addSeparator();
    addAction(tr("All but English are model-translated"))->setEnabled(false);
}

void LanguageMenu::setCurrent(const std::optional<Language>& language) {
    for (QAction* action : m_choices->actions()) {
        action->setChecked(action->objectName() == entryName(language));
    }
}

void LanguageMenu::offer(const QString& text, const std::optional<Language>& language) {
    QAction* action = m_choices->addAction(addAction(text, this, [this, language] { emit chosen(language); }));
    action->setObjectName(entryName(language));
    action->setCheckable(true);
}

} // namespace stepbound::app
