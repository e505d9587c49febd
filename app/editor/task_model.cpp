#include "app/editor/task_model.h"

#include "app/editor/fields.h"
#include "app/editor/result_text.h"
#include "app/theme/text.h"

#include <array>

namespace stepbound::app {
namespace {

constexpr std::array columnFields{Field::Name,       Field::Wcet, Field::Deadline,
                                  Field::Separation, Field::None, Field::None};

// A frame's index holds its task's key, so that it stays good when the task moves. A task's index holds 0.
quintptr idUnder(TaskKey key) {
    return static_cast<quintptr>(key) + 1;
}

TaskKey keyAbove(const QModelIndex& frame) {
    return static_cast<TaskKey>(frame.internalId() - 1);
}

} // namespace

TaskModel::TaskModel(ViewState& state, QObject* parent)
    : QAbstractItemModel(parent), m_state(state), m_document(state.document()) {
    connect(&m_document, &Document::wasReset, this, [this] { m_history.forget(); });
    // A lesson's next step is no edit of the user's.
    connect(&state, &ViewState::emphasisChanged, this, [this] {
        m_history.forget();
        followResults();
    });
    connect(&m_document, &Document::setChanged, this, &TaskModel::followSet);
    connect(&m_document, &Document::resultsChanged, this, &TaskModel::followResults);
    connect(&state, &ViewState::answersHiddenChanged, this, &TaskModel::followResults);
    followSet();
}

void TaskModel::setLettersOnly(bool lettersOnly) {
    m_lettersOnly = lettersOnly;
    emit headerDataChanged(Qt::Horizontal, Name, Response);
}

void TaskModel::followSet() {
    m_history.follow(m_document);
    const auto now = m_document.set();
    if (std::exchange(m_frames, m_document.traits().frames) != m_frames) {
        emit headerDataChanged(Qt::Horizontal, Name, Response);
    }
    std::vector<Row> rows;
    rows.reserve(now->tasks.size());
    for (TaskIndex task = 0; task < now->tasks.size(); ++task) {
        const auto frames = static_cast<int>(now->tasks[task].frames.size());
        rows.push_back({m_document.keyOf(task), frames > 1 ? frames : 0});
    }
    if (rows != m_rows) {
        reshape(std::move(rows));
        return;
    }
    const auto before = std::exchange(m_set, now);
    for (TaskIndex task = 0; task < rows.size(); ++task) {
        if (before->tasks[task] != m_set->tasks[task]) {
            const QModelIndex row = indexOf({task});
            emit dataChanged(row, row.siblingAtColumn(Response));
            if (rows[task].children > 0) {
                emit dataChanged(index(0, Name, row), index(rows[task].children - 1, Response, row));
            }
        }
    }
}

void TaskModel::followResults() {
    m_history.follow(m_document);
    if (!m_rows.empty()) {
        emit dataChanged(index(0, Utilisation), index(rowCount() - 1, Response));
    }
}

void TaskModel::reshape(std::vector<Row> rows) {
    emit layoutAboutToBeChanged();
    m_set = m_document.set();
    const std::vector<Row> before = std::exchange(m_rows, std::move(rows));
    m_rowOfKey.clear();
    for (int row = 0; row < rowCount(); ++row) {
        m_rowOfKey.emplace(m_rows[row].key, row);
    }
    const QModelIndexList from = persistentIndexList();
    QModelIndexList to;
    for (const QModelIndex& old : from) {
        const bool isTask = old.internalId() == 0;
        const auto row = m_rowOfKey.find(isTask ? before[old.row()].key : keyAbove(old));
        if (row == m_rowOfKey.end()) {
            to << QModelIndex();
        } else {
            to << (isTask ? index(row->second, old.column()) : index(old.row(), old.column(), index(row->second, 0)));
        }
    }
    changePersistentIndexList(from, to);
    emit layoutChanged();
}

QModelIndex TaskModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent)) {
        return {};
    }
    return createIndex(row, column, parent.isValid() ? idUnder(m_rows[parent.row()].key) : 0);
}

QModelIndex TaskModel::parent(const QModelIndex& child) const {
    const auto row = child.internalId() == 0 ? m_rowOfKey.end() : m_rowOfKey.find(keyAbove(child));
    return row == m_rowOfKey.end() ? QModelIndex() : createIndex(row->second, 0, quintptr{0});
}

int TaskModel::rowCount(const QModelIndex& parent) const {
    if (!parent.isValid()) {
        return static_cast<int>(m_rows.size());
    }
    const bool isTask = parent.internalId() == 0 && parent.column() == 0 && parent.row() < std::ssize(m_rows);
    return isTask ? m_rows[parent.row()].children : 0;
}

QModelIndex TaskModel::indexOf(Selection selection, int column) const {
    const QModelIndex task = index(static_cast<int>(selection.task), 0);
    return selection.frame && task.isValid() && rowCount(task) > 0
               ? index(static_cast<int>(*selection.frame), column, task)
               : task.siblingAtColumn(column);
}

Selection TaskModel::selectionAt(const QModelIndex& index) const {
    const auto row = static_cast<std::size_t>(index.row());
    if (index.internalId() != 0) {
        return {static_cast<TaskIndex>(index.parent().row()), row};
    }
    return m_rows[row].children == 0 ? Selection{row, 0} : Selection{row};
}

Place TaskModel::placeAt(const QModelIndex& index) const {
    const Selection at = selectionAt(index);
    const bool namesTask = index.column() == Name && index.internalId() == 0;
    return {at.task, namesTask ? std::nullopt : at.frame, columnFields.at(index.column())};
}

std::optional<Verdict> TaskModel::verdictAt(const QModelIndex& index) const {
    const auto results = m_document.bestAnalysis();
    if (!results || m_set != m_document.set() || m_state.answersHidden()) {
        return std::nullopt;
    }
    const Selection at = selectionAt(index);
    return at.frame ? results->frame({at.task, *at.frame}).verdict : results->tasks[at.task].verdict;
}

std::optional<ResponseMove> TaskModel::moveAt(const QModelIndex& index) const {
    const Selection at = selectionAt(index);
    return at.frame && verdictAt(index) ? m_history.moveOf({at.task, *at.frame}) : std::nullopt;
}

QString TaskModel::taskSummary(TaskIndex task) const {
    return orderName(m_set->tasks[task].order);
}

Qt::ItemFlags TaskModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) {
        return {};
    }
    Qt::ItemFlags result = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    const bool isFrame = index.internalId() != 0;
    result.setFlag(Qt::ItemNeverHasChildren, isFrame);
    result.setFlag(Qt::ItemIsEditable,
                   index.column() == Name ||
                       (index.column() < Utilisation && (isFrame || rowCount(index.siblingAtColumn(0)) == 0)));
    return result;
}

QString TaskModel::text(const QModelIndex& index) const {
    const Place place = placeAt(index);
    if (index.column() == Name) {
        return textAt(*m_set, place);
    }
    if (index.column() == Utilisation) {
        return index.internalId() == 0 && verdictAt(index)
                   ? percent(m_document.analysis()->tasks[*place.task].slope.toDouble())
                   : QString();
    }
    if (!place.frame) {
        return {};
    }
    if (index.column() != Response) {
        return grouped(valueAt(*m_set, place));
    }
    if (m_state.answersHidden()) {
        return QStringLiteral("•••");
    }
    return verdictAt(index) ? responseText(m_document, {*place.task, *place.frame}) : QStringLiteral("…");
}

QString TaskModel::toolTip(const QModelIndex& index) const {
    const Place place = placeAt(index);
    if (const auto verdict = verdictAt(index); verdict && index.column() == Response) {
        QStringList lines{verdictWord(*verdict)};
        if (place.frame) {
            lines << responseSummary(m_document, {*place.task, *place.frame});
        }
        if (const auto move = moveAt(index)) {
            lines << tr("Before the last change: %1")
                         .arg(move->before ? quantity(*move->before, m_set->unit) : QStringLiteral("∞"));
        }
        return lines.join(u'\n');
    }
    if (!place.frame) {
        const QString priority =
            tr("Priority %1 of %2; drag the row to change it.").arg(*place.task + 1).arg(rowCount());
        return plain(m_set->tasks[*place.task].name) + (m_document.traits().ranksTasks ? u'\n' + priority : QString());
    }
    if (index.column() == Name || index.column() >= Utilisation) {
        return text(index);
    }
    return fieldLabel(place.field, m_document.traits()) + QStringLiteral(" = ") + text(index) + u'\n' +
           tr("Double-click to type, or drag sideways.");
}

QVariant TaskModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        return text(index);
    case Qt::ToolTipRole:
        return plainToolTip(toolTip(index));
    case Qt::AccessibleDescriptionRole:
        return toolTip(index);
    default:
        return {};
    }
}

QVariant TaskModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        if (m_lettersOnly) {
            return std::array{tr("Task"),          QStringLiteral("C"), QStringLiteral("D"),
                              QStringLiteral("T"), QStringLiteral("U"), tr("worst R")}
                .at(section);
        }
        return std::array{tr("Task"),        tr("WCET\nC"),
                          tr("Deadline\nD"), m_frames ? tr("Separation\nT") : tr("Period\nT"),
                          tr("Util.\nU"),    tr("Worst\nresponse R")}
            .at(section);
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (section == Name ? Qt::AlignLeft : Qt::AlignRight));
    case Qt::ToolTipRole:
        if (section == Utilisation) {
            return plainToolTip(
                tr("Utilisation: the share of the processor that the task can claim in the long run, C / T."));
        }
        return plainToolTip(section == Response
                                ? tr("The longest time from a job's arrival to its end. One number is exact; “≤” marks "
                                     "a bound, and a range means that the exact search is still open.")
                                : fieldHelp(columnFields.at(section), m_document.traits()));
    default:
        return {};
    }
}

} // namespace stepbound::app
