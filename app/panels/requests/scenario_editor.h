#pragma once

#include "app/panels/scene.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QMenu;
class QToolButton;

namespace stepbound::app {

class ChipRow;

/// Chooses a task's active scenario, and builds it by clicking frames onto a strip.
class ScenarioEditor : public QWidget {
    Q_OBJECT

public:
    ScenarioEditor(Document& document, QWidget* parent);

    void showTask(const Scene& scene, TaskIndex task, const Look& look);

signals:
    /// It has changed the document, and should be shown the task again before it goes on.
    void edited();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showJobs(const Scene& scene, const Look& look);
    void showOffers(const Scene& scene, const Look& look);
    void fillRepeatMenu(QMenu& menu);
    void openJobMenu(QPoint place);

    void activate(int scenario);
    void addScenario();
    void deleteScenario();
    void randomise();
    void appendOffer(std::size_t offer);
    void moveJob(std::size_t from, std::size_t to);
    void removeJob(std::size_t job);
    void repeatFrom(std::optional<std::size_t> job);

    void editTask(const QString& text, const std::function<void(Task&)>& change);
    /// Replaces the active scenario, or makes it the task's first.
    void store(const QString& text, const Scenario& scenario);
    [[nodiscard]] const TimedTask& timedTask() const { return m_timed->tasks.at(m_task); }

    Document& m_document;
    QComboBox* m_chooser;
    ChipRow* m_jobs;
    QToolButton* m_repeat;
    ChipRow* m_offers;
    QToolButton* m_random;
    QToolButton* m_add;
    QToolButton* m_delete;
    QLabel* m_next;
    std::shared_ptr<const TimedSet> m_timed;
    TaskIndex m_task = 0;
    Scenario m_scenario;
    std::vector<FrameIndex> m_offered;
};

} // namespace stepbound::app
