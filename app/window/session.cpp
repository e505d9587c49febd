#include "app/window/session.h"

#include "app/files/examples.h"
#include "app/language/language_menu.h"
#include "app/theme/theme.h"
#include "app/window/carryover.h"
#include "app/window/main_window.h"

#include <QUndoStack>

namespace stepbound::app {
namespace {

/// The example that is open, if the user has never changed it.
std::optional<Example> untouchedExample(const Document& document, const DocumentFile::Tie& file) {
    if (document.undoStack().count() == 0 && document.undoStack().isClean() && file.source.path.isEmpty()) {
        for (const Example& example : examples()) {
            if (example.load() == *document.set()) {
                return example;
            }
        }
    }
    return std::nullopt;
}

} // namespace

Session::Session(ViewState& state, Theme& theme, std::optional<Language> language,
                 std::unique_ptr<Translation> translation)
    : m_state(state), m_document(state.document()), m_theme(theme), m_language(std::move(language)),
      m_translation(std::move(translation)) {
    openWindow();
}

Session::~Session() = default;

void Session::openWindow() {
    m_window = std::make_unique<MainWindow>(m_state, m_theme);
    m_window->languageMenu().setCurrent(m_language);
    // Queued, because the menu that sends it is about to be destroyed.
    connect(&m_window->languageMenu(), &LanguageMenu::chosen, this, &Session::changeLanguage, Qt::QueuedConnection);
}

void Session::changeLanguage(const std::optional<Language>& language) {
    saveLanguage(language);
    if (std::exchange(m_language, language) == language) {
        return;
    }
    const Carryover carryover = m_window->leave();
    m_window.reset();
    const std::optional<Example> example = untouchedExample(m_document, carryover.file);
    m_translation.reset();
    m_translation = std::make_unique<Translation>(language);
    m_theme.followTypeface();
    if (example) {
        const Selection selection = m_document.selection().value_or(Selection());
        m_document.reset(example->load());
        m_document.select(selection);
    }
    openWindow();
    m_window->resume(carryover);
}

} // namespace stepbound::app
