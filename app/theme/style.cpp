#include "app/theme/style.h"

#include "app/theme/theme.h"

#include <QApplication>
#include <QFile>
#include <QProcess>
#include <QStyle>
#include <QStyleHints>
#include <QToolTip>
#include <QWidget>

#include <array>

namespace stepbound::app {
namespace {

QColor disabledText(const Look& look) {
    return mix(look.mutedText, look.surface, 0.45);
}

QColor selected(const Look& look) {
    return look.wash(look.accent, look.isDark ? 0.26 : 0.16);
}

QPalette paletteOf(const Look& look) {
    QPalette palette(look.surface, look.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, look.text);
        palette.setColor(QPalette::Disabled, role, disabledText(look));
    }
    palette.setColor(QPalette::Base, look.surface);
    palette.setColor(QPalette::AlternateBase, mix(look.surface, look.window, 0.5));
    palette.setColor(QPalette::ToolTipBase, look.surface);
    palette.setColor(QPalette::PlaceholderText, look.mutedText);
    palette.setColor(QPalette::Highlight, look.wash(look.accent, 0.38));
    palette.setColor(QPalette::Link, look.accent);
    palette.setColor(QPalette::LinkVisited, look.accent);
    palette.setColor(QPalette::Mid, look.border);
    return palette;
}

QString styleSheetOf(const Look& look) {
    QFile file(QStringLiteral(":/style.qss"));
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::initializer_list<std::pair<const char*, QColor>> colours{
        {"@window", look.window},
        {"@surface", look.surface},
        {"@text", look.text},
        {"@muted", look.mutedText},
        {"@disabled", disabledText(look)},
        {"@border", look.border},
        {"@grid", look.grid},
        {"@faint", look.faint},
        {"@accent", look.accent},
        {"@selected", selected(look)},
        {"@hover", look.wash(look.text, 0.09)},
        {"@invalid", look.verdict(Verdict::Unschedulable)}};
    for (const auto& [name, colour] : colours) {
        sheet.replace(QLatin1String(name), colour.name());
    }
    // Projected, the type is large already, and room is short.
    const double reading = look.scale > 1 ? 1 : 1.2;
    for (const auto& [name, relative] :
         {std::pair("@small", 0.88), std::pair("@reading", reading), std::pair("@headline", 1.25 * reading)}) {
        sheet.replace(QLatin1String(name), QString::number(QFontInfo(look.font(relative)).pixelSize()));
    }
    return sheet.replace(QLatin1String("@icon"), QString::number(qRound(16 * look.scale)));
}

void apply(const Look& look) {
    QApplication::setPalette(paletteOf(look));
    QToolTip::setPalette(paletteOf(look));
    QApplication::setFont(look.font());
    qApp->setStyleSheet(styleSheetOf(look));
}

/// Before version 6.5, Qt does not pass GNOME's choice on.
[[maybe_unused]] bool gnomePrefersDark() {
    constexpr int longestWait = 150;
    if (!qEnvironmentVariable("XDG_CURRENT_DESKTOP").contains(u"GNOME")) {
        return false;
    }
    QProcess query;
    query.start(QStringLiteral("gsettings"), {"get", "org.gnome.desktop.interface", "color-scheme"});
    return query.waitForFinished(longestWait) && query.readAllStandardOutput().contains("prefer-dark");
}

void followDesktop(Theme& theme) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    const auto follow = [&theme](Qt::ColorScheme scheme) { theme.setSystemDark(scheme == Qt::ColorScheme::Dark); };
    follow(QGuiApplication::styleHints()->colorScheme());
    QObject::connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, &theme, follow);
#else
    // The desktop's palette can be read only until ours replaces it.
    if (!QApplication::testAttribute(Qt::AA_SetPalette)) {
        const QPalette desktop = QApplication::palette();
        theme.setSystemDark(desktop.window().color().lightness() < desktop.windowText().color().lightness() ||
                            qEnvironmentVariable("GTK_THEME").contains(u"dark", Qt::CaseInsensitive) ||
                            gnomePrefersDark());
    }
#endif
}

} // namespace

void styleApplication(Theme& theme) {
    followDesktop(theme);
    QApplication::setStyle(QStringLiteral("Fusion"));
    apply(theme.look());
    QObject::connect(&theme, &Theme::changed, qApp, [&theme] { apply(theme.look()); });
}

void setRole(QWidget* widget, Role role) {
    constexpr std::array names{"card", "muted", "heading", "invalid", "outlined", "quiet", "primary", "plain"};
    const QString name = QLatin1String(names.at(static_cast<std::size_t>(role)));
    if (widget->property("role") == name) {
        return;
    }
    widget->setProperty("role", name);
    if (widget->testAttribute(Qt::WA_WState_Polished)) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
        widget->update();
    }
}

} // namespace stepbound::app
