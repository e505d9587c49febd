#pragma once

#include "app/language/language.h"

#include <QObject>

#include <memory>

namespace stepbound::app {

class ViewState;
class Document;
class MainWindow;
class Theme;

/// The window and its language. For another language it builds a new window on the same document, so no widget has to
/// translate itself twice.
class Session : public QObject {
    Q_OBJECT

public:
    /// `translation` is that of `language`.
    Session(ViewState& state, Theme& theme, std::optional<Language> language, std::unique_ptr<Translation> translation);
    ~Session() override;

    [[nodiscard]] MainWindow& window() const { return *m_window; }

private:
    void openWindow();
    void changeLanguage(const std::optional<Language>& language);

    ViewState& m_state;
    Document& m_document;
    Theme& m_theme;
    std::optional<Language> m_language;
    std::unique_ptr<Translation> m_translation;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace stepbound::app
