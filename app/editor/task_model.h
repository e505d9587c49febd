#pragma once

#include "app/document/view_state.h"
#include "app/editor/response_history.h"

#include <QAbstractItemModel>

#include <unordered_map>

namespace stepbound::app {

/// The tasks, with their frames under them. A task with one frame is one row, which shows that frame's numbers.
class TaskModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column { Name, Wcet, Deadline, Separation, Utilisation, Response, ColumnCount };

    explicit TaskModel(ViewState& state, QObject* parent = nullptr);

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/ = {}) const override { return ColumnCount; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;

    [[nodiscard]] QModelIndex indexOf(Selection selection, int column = Name) const;
    /// With a frame wherever the row shows one.
    [[nodiscard]] Selection selectionAt(const QModelIndex& index) const;
    /// What editing the cell changes.
    [[nodiscard]] Place placeAt(const QModelIndex& index) const;
    /// Nothing while the results are stale or hidden.
    [[nodiscard]] std::optional<Verdict> verdictAt(const QModelIndex& index) const;
    /// What the last edit did to the row's response. Nothing while the results are stale or hidden.
    [[nodiscard]] std::optional<ResponseMove> moveAt(const QModelIndex& index) const;
    /// "Any order", for a task's row.
    [[nodiscard]] QString taskSummary(TaskIndex task) const;
    /// Heads the columns with their letters alone.
    void setLettersOnly(bool lettersOnly);

private:
    struct Row {
        TaskKey key;
        int children = 0;

        friend bool operator==(const Row&, const Row&) = default;
    };

    void followSet();
    void followResults();
    void reshape(std::vector<Row> rows);
    [[nodiscard]] QString text(const QModelIndex& index) const;
    [[nodiscard]] QString toolTip(const QModelIndex& index) const;

    ViewState& m_state;
    Document& m_document;
    std::shared_ptr<const TaskSet> m_set;
    std::vector<Row> m_rows;
    std::unordered_map<TaskKey, int> m_rowOfKey;
    ResponseHistory m_history;
    bool m_frames = false;
    bool m_lettersOnly = false;
};

} // namespace stepbound::app
