#include "app/files/clipboard_actions.h"

#include "app/document/view_state.h"
#include "app/editor/field_edit.h"
#include "app/editor/set_edits.h"
#include "app/files/examples.h"
#include "app/files/import/import_dialog.h"
#include "app/files/prompts.h"
#include "app/notices/notice_bar.h"
#include "app/theme/text.h"
#include "core/io/common/problem_text.h"
#include "core/io/writing.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace stepbound::app {
namespace {

/// They would be false of other tasks.
bool hasAnExamplesWords(const TaskSet& set) {
    return std::ranges::any_of(examples(), [&](const Example& example) {
        const TaskSet shipped = example.load();
        return shipped.name == set.name && shipped.notes == set.notes;
    });
}

// Both hold a task-set file with one task.
const QLatin1String taskFormat("application/x-stepbound-task");
const QLatin1String frameFormat("application/x-stepbound-frame");

QChar decimalMark() {
    return QLocale().decimalPoint() == u"," ? u',' : u'.';
}

} // namespace

QString resultTable(const ViewState& state, QChar separator, QChar mark) {
    const Document& document = state.document();
    return io::toTable(*document.set(), state.answersHidden() ? nullptr : document.bestAnalysis().get(), separator,
                       mark);
}

ClipboardActions::ClipboardActions(ViewState& state, NoticeBar& notices, QAction* remove, QWidget* window)
    : QObject(window), cut(make("cut", tr("Cu&t"), QKeySequence::Cut)),
      copy(make("copy", tr("&Copy"), QKeySequence::Copy)),
      copyTable(make("copyTable", tr("Copy the ta&ble with results"), Qt::CTRL | Qt::SHIFT | Qt::Key_C)),
      paste(make("paste", tr("&Paste"), QKeySequence::Paste)), m_state(state), m_document(state.document()),
      m_notices(notices), m_window(window) {
    // A plot that has the focus copies itself.
    cut->setShortcutContext(Qt::WidgetShortcut);
    copy->setShortcutContext(Qt::WidgetShortcut);
    connect(cut, &QAction::triggered, this, &ClipboardActions::copySelection);
    connect(cut, &QAction::triggered, remove, &QAction::trigger);
    connect(copy, &QAction::triggered, this, &ClipboardActions::copySelection);
    connect(copyTable, &QAction::triggered, this, &ClipboardActions::copyWholeTable);
    connect(paste, &QAction::triggered, this, &ClipboardActions::pasteClipboard);
    connect(&m_document, &Document::selectionChanged, this, &ClipboardActions::refresh);
    refresh();
}

QAction* ClipboardActions::make(const char* name, const QString& text, const QKeySequence& keys) {
    auto* action = new QAction(text, this);
    action->setObjectName(QLatin1String(name));
    action->setShortcut(keys);
    connect(action, &QAction::triggered, this, &FieldEdit::commitFocused);
    return action;
}

void ClipboardActions::refresh() {
    for (QAction* action : {cut, copy, copyTable}) {
        action->setEnabled(m_document.selection().has_value());
    }
}

void ClipboardActions::copySelection() {
    const Selection at = *m_document.selection();
    Task task = m_document.set()->tasks[at.task];
    const bool asFrame = at.frame && task.frames.size() > 1;
    if (asFrame) {
        task = Task{.name = task.name, .frames = {task.frames[*at.frame]}};
    }
    const TaskSet excerpt{.unit = m_document.set()->unit, .tasks = {std::move(task)}};
    auto data = std::make_unique<QMimeData>();
    data->setText(io::toTable(excerpt, nullptr, u'\t', decimalMark()));
    data->setData(asFrame ? frameFormat : taskFormat, io::toJson(excerpt));
    QGuiApplication::clipboard()->setMimeData(data.release());
}

void ClipboardActions::copyWholeTable() {
    QGuiApplication::clipboard()->setText(resultTable(m_state, u'\t', decimalMark()));
    m_document.announce(tr("The table is on the clipboard, ready for a spreadsheet."));
}

void ClipboardActions::pasteClipboard() {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (data != nullptr && (data->hasFormat(taskFormat) || data->hasFormat(frameFormat))) {
        const bool asFrame = data->hasFormat(frameFormat);
        pasteOwn(data->data(asFrame ? frameFormat : taskFormat), asFrame);
    } else {
        pasteText(QGuiApplication::clipboard()->text());
    }
}

void ClipboardActions::pasteOwn(const QByteArray& json, bool asFrame) {
    TaskSet pasted;
    try {
        pasted = io::readTaskSet(json).set;
    } catch (const io::ReadError& error) {
        refuse(error.text());
        return;
    }
    const auto at = m_document.selection();
    std::optional<Problem> problem;
    if (asFrame && at && !pasted.tasks.empty()) {
        const FrameIndex after = at->frame.value_or(m_document.set()->tasks[at->task].frames.size() - 1);
        problem = m_document.edit(tr("Paste frame"),
                                  [&](TaskSet& set) { insertFrame(set.tasks[at->task], after, pasted.frame({})); },
                                  {.select = Selection{at->task, after + 1}});
    } else {
        const TaskIndex place = at ? at->task + 1 : 0;
        problem = m_document.edit(tr("Paste task"), [&](TaskSet& set) { insertTasks(set, place, pasted.tasks); },
                                  {.select = Selection{place}});
    }
    if (problem) {
        refuse(io::causeOf(problem->fault));
    }
}

void ClipboardActions::pasteText(const QString& text) {
    try {
        io::Source source(text.toUtf8());
        ImportDialog dialog(source, tr("Paste a table"), ImportDialog::Purpose::Paste, m_window);
        if (dialog.exec() != QDialog::Accepted) {
            return;
        }
        const TaskSet& pasted = dialog.reading().set;
        std::vector<io::Remark> remarks = dialog.reading().remarks;
        const std::string unit = m_document.set()->unit;
        if (dialog.appends() && !pasted.unit.empty() && !unit.empty() && pasted.unit != unit) {
            remarks.push_back({tr("Its numbers are in %1, but this set is in %2. They were not converted.")
                                   .arg(plain(pasted.unit), plain(unit))});
        }
        const TaskSet& open = *m_document.set();
        const TaskSet before{.scheduler = open.scheduler, .arrivals = open.arrivals, .protocol = open.protocol};
        TaskSet stated = before;
        dialog.applyPolicy(stated);
        const bool joinsOthers = dialog.appends() && !open.tasks.empty();
        if (joinsOthers && stated != before) {
            remarks.push_back(
                {tr("It has another scheduler, other arrivals or another protocol. This set has kept its own.")});
        }
        std::vector<io::Unused> unused = joinsOthers ? *m_document.unused() : std::vector<io::Unused>();
        std::ranges::copy(dialog.reading().unused, std::back_inserter(unused));
        const auto takeTasks = [&](TaskSet& set) {
            if (!joinsOthers) {
                dialog.applyPolicy(set);
            }
            if (!pasted.unit.empty() && (set.unit.empty() || !dialog.appends())) {
                set.unit = pasted.unit;
            }
            if (!dialog.appends() && hasAnExamplesWords(set)) {
                set.name = pasted.name;
                set.notes = pasted.notes;
            }
            dialog.appends() ? insertTasks(set, set.tasks.size(), pasted.tasks) : replaceTasks(set, pasted.tasks);
        };
        const auto problem = m_document.edit(tr("Paste table"), takeTasks, {.unused = std::move(unused)});
        problem ? refuse(io::causeOf(problem->fault)) : postRemarks(m_notices, tr("the pasted table"), remarks);
        emit tablePasted();
    } catch (const io::ReadError& error) {
        refuse(error.text());
    }
}

void ClipboardActions::refuse(const QString& cause) {
    m_notices.post({Notice::Topic::Reading, Notice::Weight::Error, tr("The clipboard was not pasted: %1").arg(cause)});
}

} // namespace stepbound::app
