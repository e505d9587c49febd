#include "app/window/main_window.h"

#include "app/area/panel_area.h"
#include "app/editor/edit_actions.h"
#include "app/editor/editor_pane.h"
#include "app/editor/field_edit.h"
#include "app/editor/selection_form.h"
#include "app/editor/task_tree.h"
#include "app/files/clipboard_actions.h"
#include "app/files/document_file.h"
#include "app/help/help_menu.h"
#include "app/language/language_menu.h"
#include "app/learn/learn_menu.h"
#include "app/learn/lesson_pane.h"
#include "app/learn/lesson_player.h"
#include "app/learn/projector.h"
#include "app/notices/notice_bar.h"
#include "app/notices/toast.h"
#include "app/study/study_panel.h"
#include "app/theme/widgets.h"
#include "app/window/analysis_menu.h"
#include "app/window/carryover.h"
#include "app/window/file_menu.h"
#include "app/window/menus.h"
#include "app/window/verdict_bar.h"

#include <QApplication>
#include <QDropEvent>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QToolButton>
#include <QUndoStack>
#include <QVBoxLayout>

namespace stepbound::app {
namespace {

const QLatin1String geometryKey("window/geometry");
const QLatin1String editorWidthKey("window/taskListWidth");

/// The first widget in a part that the Tab key reaches, but no label: that would not show that it has the focus.
QWidget* firstStop(QWidget* part) {
    for (QWidget* widget : QWidgetList{part} + part->findChildren<QWidget*>()) {
        if (widget->isVisible() && widget->isEnabled() && (widget->focusPolicy() & Qt::TabFocus) != 0 &&
            qobject_cast<QLabel*>(widget) == nullptr) {
            return widget;
        }
    }
    return nullptr;
}

} // namespace

MainWindow::MainWindow(ViewState& state, Theme& theme)
    : m_state(state), m_document(state.document()), m_editor(new EditorPane(state, theme)),
      m_notices(new NoticeBar(theme)), m_verdict(new VerdictBar(state, theme)), m_panels(new PanelArea(state, theme)),
      m_splitter(new QSplitter), m_file(new DocumentFile(state.document(), *m_notices, this)),
      m_clipboard(new ClipboardActions(state, *m_notices, m_editor->editActions().remove, this)),
      m_languages(new LanguageMenu(this)),
      m_learn(new LearnMenu({*this, *m_file, *m_editor, *m_panels, *m_notices}, state, theme)) {
    setWindowIcon(QIcon(QStringLiteral(":/icons/stepbound.svg")));
    setAcceptDrops(true);
    layOut();
    placeNotices();
    addMenus(theme);
    restoreShape();
    connect(&m_document, &Document::announced, new Toast(this), &Toast::say);
    connect(&m_document, &Document::setChanged, this, &MainWindow::refreshTitle);
    connect(&m_document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::refreshTitle);
    connect(&m_document, &Document::wasReset, this, &MainWindow::fitEditor);
    // Whoever edits has seen how the file was read, and the fixes may need the room.
    connect(&m_document, &Document::setChanged, this, [this] { m_notices->dismissNote(Notice::Topic::Reading); });
    connect(m_clipboard, &ClipboardActions::tablePasted, m_panels, &PanelArea::showFirstPicture);
    connect(m_clipboard, &ClipboardActions::tablePasted, this, &MainWindow::fitEditor);
    connect(m_clipboard, &ClipboardActions::tablePasted, &m_document, &Document::selectMissOnceKnown);
    connect(m_learn, &LearnMenu::roomChanged, this, &MainWindow::rearrange);
    connect(m_splitter, &QSplitter::splitterMoved, this,
            [this] { m_editorWidth = m_learn->projector().isOn() ? m_editorWidth : m_splitter->sizes().front(); });
    connect(m_splitter, &QSplitter::splitterMoved, this, &MainWindow::placeNotices);
    connect(m_file, &DocumentFile::changed, this, &MainWindow::refreshTitle);
    connect(m_panels, &PanelArea::studySetPicked, this, &MainWindow::showStudySet);
    connect(m_editor, &EditorPane::graphChosen, this, [this] { m_panels->setView(View::Graph); });
    refreshTitle();
    m_editor->setFocus();
}

MainWindow::~MainWindow() {
    // A field that loses the focus applies its text, and the window has to be whole for that.
    if (QWidget* focused = focusWidget()) {
        focused->clearFocus();
    }
}

Carryover MainWindow::leave() {
    FieldEdit::commitFocused();
    QSettings().setValue(editorWidthKey, m_editorWidth);
    // The lesson ends first, so that the user's own file and tab are carried over.
    Carryover carryover{.learning = m_learn->leave(),
                        .geometry = saveGeometry(),
                        .file = m_file->handOver(),
                        .view = m_panels->view(),
                        .study = m_panels->study().record()};
    // A last window that is destroyed while it shows would end the program.
    hide();
    return carryover;
}

void MainWindow::resume(const Carryover& carryover) {
    restoreGeometry(carryover.geometry);
    m_file->takeOver(carryover.file);
    m_panels->study().restore(carryover.study);
    m_panels->setView(carryover.view);
    fitEditor();
    show();
    m_learn->resume(carryover.learning);
}

void MainWindow::layOut() {
    m_leftColumn = new QVBoxLayout(new QWidget(m_splitter));
    m_leftColumn->setContentsMargins({});
    m_leftColumn->setSpacing(0);
    m_leftSide = new QSplitter(Qt::Vertical);
    m_leftColumn->addWidget(m_leftSide, 1);
    m_leftSide->addWidget(&m_learn->pane());
    m_leftSide->addWidget(m_editor);
    m_leftSide->setHandleWidth(8);
    m_leftSide->setChildrenCollapsible(false);
    m_leftSide->setStretchFactor(0, 1);
    m_rightSide = new QVBoxLayout(new QWidget(m_splitter));
    m_rightSide->setContentsMargins({});
    m_rightSide->setSpacing(0);
    m_rightSide->addWidget(m_verdict);
    m_rightSide->addWidget(m_panels, 1);
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setCollapsible(1, false);
    m_splitter->setHandleWidth(6);
    setCentralWidget(new QWidget);
    auto* whole = new QVBoxLayout(centralWidget());
    whole->setContentsMargins(6, 0, 6, 6);
    whole->addWidget(m_splitter, 1);
}

void MainWindow::placeNotices() {
    // Under the tasks, a notice takes no room from the plots.
    QBoxLayout* home = m_splitter->sizes().front() > 0 || !isVisible() ? m_leftColumn : m_rightSide;
    if (home->indexOf(m_notices) < 0) {
        home->addWidget(m_notices);
    }
}

void MainWindow::resizeEvent(QResizeEvent* /*event*/) {
    placeVerdict();
}

void MainWindow::placeVerdict() {
    // In large type or a narrow window, its sentences need the whole width.
    const bool wide = m_learn->projector().isOn() || width() < 72 * fontMetrics().height();
    auto* home = wide ? static_cast<QBoxLayout*>(centralWidget()->layout()) : m_rightSide;
    if (home->indexOf(m_verdict) < 0) {
        home->insertWidget(0, m_verdict);
    }
}

void MainWindow::rearrange() {
    const bool inLesson = m_learn->player().playing();
    placeVerdict();
    fitEditor();
    if (inLesson) {
        // One height for all steps, so that the Next button stays under the pointer.
        int editor = 0;
        for (const LessonStep& step : m_learn->player().lesson().steps) {
            editor = std::clamp(m_editor->heightFor(step.set, step.view.showsPolicy || step.view.showsForm), editor,
                                std::max(editor, m_leftSide->height() / 2));
        }
        m_leftSide->setSizes({m_leftSide->height() - m_leftSide->handleWidth() - editor, editor});
    }
}

void MainWindow::addMenus(Theme& theme) {
    QMenu* view = viewMenu(theme, *m_panels, this);
    view->addMenu(m_languages);
    view->addSeparator();
    view->addAction(tr("Go to the &next part"), Qt::Key_F6, this, [this] { focusPart(1); });
    view->addAction(tr("Go to the &previous part"), Qt::SHIFT | Qt::Key_F6, this, [this] { focusPart(-1); });
    QMenu* edit = editMenu(m_document, *m_editor, *m_clipboard, this);
    menuBar()->addMenu(new FileMenu(m_state, *m_file, *m_panels, *m_notices, this));
    menuBar()->addMenu(edit);
    menuBar()->addMenu(view);
    menuBar()->addMenu(new AnalysisMenu(m_state, *m_notices, m_editor->editActions().showWorstCase, this));
    menuBar()->addMenu(examplesMenu(*m_file, *m_panels, m_document, this));
    menuBar()->addMenu(m_learn);
    QMenu* help = helpMenu(this);
    addManual(*help, *this, theme, [this] { return manualPlace(); });
    menuBar()->addMenu(help);
    m_editor->tree().insertActions(m_editor->editActions().remove,
                                   {m_clipboard->cut, m_clipboard->copy, m_clipboard->paste});
}

void MainWindow::restoreShape() {
    const QSettings settings;
    if (!restoreGeometry(settings.value(geometryKey).toByteArray())) {
        const QSize wanted(1440, 860);
        const QSize room = screen()->availableSize();
        resize(wanted.boundedTo(room));
        if (room.width() < wanted.width() || room.height() < wanted.height()) {
            setWindowState(Qt::WindowMaximized);
        }
    }
    m_editorWidth = settings.value(editorWidthKey, fontMetrics().height() * 24).toInt();
    fitEditor();
}

void MainWindow::fitEditor() {
    constexpr int roundTree = 12;
    const int wanted = std::min(m_editor->tree().wantedWidth() + roundTree, width() * 2 / 5);
    const int forLesson =
        m_learn->pane().isHidden() ? 0 : fontMetrics().height() * (m_learn->projector().isOn() ? 22 : 28);
    const int editor = std::max({m_learn->projector().isOn() ? 0 : m_editorWidth, wanted, forLesson});
    m_splitter->setSizes(
        {editor, std::max(1, m_splitter->contentsRect().width() - m_splitter->handleWidth() - editor)});
    placeNotices();
}

void MainWindow::refreshTitle() {
    // Doubled, Qt's mark for unsaved changes is plain text.
    setWindowTitle(m_file->displayName().replace(QLatin1String("[*]"), QLatin1String("[*][*]")) + QLatin1String("[*]"));
    setWindowModified(!m_document.undoStack().isClean());
}

void MainWindow::showStudySet(const TaskSet& set, const QString& point) {
    if (m_file->giveBack()) {
        m_file->lend(set);
        m_notices->post({.topic = Notice::Topic::Lent,
                         .text = point,
                         .choices = {{tr("Back to my set"), [this] { m_file->giveBack(); }}},
                         .stays = true});
    }
}

void MainWindow::focusPart(int direction) {
    QWidgetList parts{&m_learn->pane(), &m_editor->tree(), m_editor->findChild<SelectionForm*>(), m_notices, m_verdict};
    parts += m_panels->focusStops();
    parts.removeIf([](QWidget* part) { return firstStop(part) == nullptr; });
    const auto current = std::ranges::find_if(
        parts, [](const QWidget* part) { return part->hasFocus() || part->isAncestorOf(QApplication::focusWidget()); });
    const qsizetype next =
        current == parts.end() ? 0 : (current - parts.begin() + direction + parts.size()) % parts.size();
    firstStop(parts.at(next))->setFocus(Qt::TabFocusReason);
}

QString MainWindow::manualPlace() const {
    if (m_learn->pane().isAncestorOf(focusWidget())) {
        return QStringLiteral("teaching.md#lessons");
    }
    return m_panels->manualPlace().value_or(m_editor->isAncestorOf(focusWidget()) ? QStringLiteral("guide.md")
                                                                                  : QStringLiteral("panels.md"));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_file->close());
    if (event->isAccepted()) {
        QSettings settings;
        if (!m_learn->projector().isOn()) {
            settings.setValue(geometryKey, saveGeometry());
        }
        settings.setValue(editorWidthKey, m_editorWidth);
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData* offer = event->mimeData();
    if (offer->hasUrls() ? offer->urls().value(0).isLocalFile() : offer->hasText() && event->source() == nullptr) {
        // Never a move, after which the sender would delete its copy.
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QString path = event->mimeData()->urls().value(0).toLocalFile();
    const QString text = event->mimeData()->text();
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // The sender waits until the drop is over, so a dialog has to come after it.
    QMetaObject::invokeMethod(
        this,
        [this, path, text] {
            if (path.isEmpty()) {
                m_clipboard->pasteText(text);
            } else {
                m_file->open(path);
            }
        },
        Qt::QueuedConnection);
}

} // namespace stepbound::app
