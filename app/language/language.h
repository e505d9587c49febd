#pragma once

#include <QLocale>
#include <QTranslator>

#include <optional>
#include <vector>

namespace stepbound::app {

/// A language that the program speaks, from translations/stepbound_CODE.ts.
struct Language {
    QString code;
    /// In the language itself, so that a reader who is lost in another can find it.
    QString name;

    friend bool operator==(const Language&, const Language&) = default;
};

/// English comes first.
std::vector<Language> languages();
/// Takes "de", "de_AT", "de-at" and "de_AT.UTF-8" alike.
std::optional<Language> languageOf(const QString& code);
/// The first of a user's preferred languages that the program speaks, or else English.
Language bestLanguage(const QStringList& preferred);

/// What was last chosen in the menu. Nothing stands for the system's language.
std::optional<Language> savedLanguage();
void saveLanguage(const std::optional<Language>& language);

/// While it lives, tr(), Qt's own dialogs, numbers on screen and the font suit one language. Widgets read their texts
/// when they are made and workers read the locale, so it must outlive every window.
class Translation {
public:
    /// Without a language it follows the system, whose decimal mark it then keeps too.
    explicit Translation(const std::optional<Language>& chosen);
    ~Translation();
    Q_DISABLE_COPY_MOVE(Translation)

private:
    QLocale m_formerLocale;
    QStringList m_formerFamilies;
    QTranslator m_qt;
    QTranslator m_ours;
};

} // namespace stepbound::app
