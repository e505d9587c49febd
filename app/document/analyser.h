#pragma once

#include "app/document/background_job.h"
#include "core/analysis/analyse.h"

#include <QTimer>

namespace stepbound::app {

/// Keeps the results of one set up to date: first the MRBF test, then the exact search.
class Analyser : public QObject {
    Q_OBJECT

public:
    Analyser();

    /// Drops the old results. It does not signal; those of a small set are there when it returns.
    void analyse(std::shared_ptr<const TimedSet> set);
    /// The same set, but for its own scenarios, offsets and delays. An open verdict is searched again, for they may
    /// show a miss.
    void followOwnSchedule(std::shared_ptr<const TimedSet> set);
    void setFocus(std::optional<FrameRef> frame) { m_focus = frame; }
    void stopSearch();
    void searchLonger();

    [[nodiscard]] const std::shared_ptr<const Analysis>& test() const { return m_test; }
    [[nodiscard]] const std::shared_ptr<const SearchProgress>& search() const { return m_search; }
    [[nodiscard]] bool searching() const { return m_searchJob.running() || m_searchDelay.isActive(); }

signals:
    void changed();
    void failed(const QString& cause);

private:
    void takeTest(Analysis test);
    void startSearch(BackgroundJob::Grace grace);
    void takeSearch(std::shared_ptr<const SearchProgress> progress);
    void fail(const QString& cause);

    std::shared_ptr<const TimedSet> m_set;
    std::shared_ptr<const Analysis> m_test;
    std::shared_ptr<const SearchProgress> m_search;
    std::optional<FrameRef> m_focus;
    Budget m_budget{};
    QTimer m_searchDelay;
    BackgroundJob m_testJob;
    BackgroundJob m_searchJob;
};

} // namespace stepbound::app
