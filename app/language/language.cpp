#include "app/language/language.h"

#include <QFontInfo>
#include <QGuiApplication>
#include <QLibraryInfo>
#include <QSettings>

namespace stepbound::app {
namespace {

const QLatin1String languageKey("language");

/// Japanese fonts have most of the characters too, in other shapes, and a desktop in English may pick those first.
/// The usual typeface stays first, because the layout is measured in its lines.
QStringList chineseFonts() {
    return {QFontInfo(QGuiApplication::font()).family(), "Noto Sans CJK SC", "Source Han Sans SC", "Microsoft YaHei UI",
            "PingFang SC"};
}

void setFontFamilies(const QStringList& families) {
    QFont font = QGuiApplication::font();
    if (font.families() != families) {
        font.setFamilies(families);
        QGuiApplication::setFont(font);
    }
}

} // namespace

std::vector<Language> languages() {
    return {{"en", "English"}, {"de", "Deutsch"}, {"fr", "Français"}, {"zh_CN", "简体中文"}};
}

std::optional<Language> languageOf(const QString& code) {
    const QLocale::Language wanted = QLocale(code).language();
    for (const Language& language : languages()) {
        if (QLocale(language.code).language() == wanted) {
            return language;
        }
    }
    return std::nullopt;
}

Language bestLanguage(const QStringList& preferred) {
    for (const QString& code : preferred) {
        if (const auto language = languageOf(code)) {
            return *language;
        }
    }
    return languages().front();
}

std::optional<Language> savedLanguage() {
    const QString code = QSettings().value(languageKey).toString();
    return code.isEmpty() ? std::nullopt : languageOf(code);
}

void saveLanguage(const std::optional<Language>& language) {
    QSettings().setValue(languageKey, language ? language->code : QString());
}

Translation::Translation(const std::optional<Language>& chosen) : m_formerFamilies(QGuiApplication::font().families()) {
    const QString code = chosen.value_or(bestLanguage(QLocale::system().uiLanguages())).code;
    QLocale::setDefault(chosen ? QLocale(code) : QLocale::system());
    if (m_qt.load(QStringLiteral("qtbase_") + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(&m_qt);
    }
    if (m_ours.load(QStringLiteral(":/translations/stepbound_") + code)) {
        QCoreApplication::installTranslator(&m_ours);
    }
    if (QLocale(code).language() == QLocale::Chinese) {
        setFontFamilies(chineseFonts());
    }
}

Translation::~Translation() {
    QLocale::setDefault(m_formerLocale);
    setFontFamilies(m_formerFamilies);
}

} // namespace stepbound::app
