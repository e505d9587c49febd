#pragma once

#include <QObject>
#include <QThreadPool>

#include <chrono>
#include <functional>
#include <memory>
#include <stop_token>

namespace stepbound::app {

/// Keeps the calling worker, and the threads that it starts, from holding the window up.
void giveWayToTheWindow();

/// Runs work off the window's thread. Only the latest start counts: earlier runs are asked to stop, and their results
/// are dropped. Work must own what it reads, so capture snapshots by value.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    using Grace = std::chrono::milliseconds;

    /// That grace, or none for work on a set of so many tasks that the window would wait in vain.
    static Grace graceFor(std::size_t tasks, Grace grace) {
        constexpr std::size_t mostTasksAwaited = 200;
        return tasks <= mostTasksAwaited ? grace : Grace::zero();
    }

    explicit BackgroundJob(QObject* parent = nullptr);
    ~BackgroundJob() override;

    /// Calls `work(stop_token)` on a worker, then `done(result)` on this object's thread. If the work ends within
    /// `grace`, `done` is called before start() returns, so that a quick result never flickers.
    template <typename Work, typename Done>
    void start(Work work, Done done, Grace grace = {}) {
        launch(
            [work = std::move(work), done = std::move(done)](const std::stop_token& stop) mutable -> Delivery {
                auto result = std::make_shared<decltype(work(stop))>(work(stop));
                return [done = std::move(done), result]() mutable { done(std::move(*result)); };
            },
            grace);
    }

    /// For the work to call: runs `progress` on this object's thread, unless the run has been stopped or has ended.
    void report(const std::stop_token& stop, std::function<void()> progress);

    /// Stops the run and drops its result.
    void cancel();
    /// Asks the run to end early. What it then returns is still delivered.
    void finishEarly();
    [[nodiscard]] bool running() const { return m_run != nullptr; }

signals:
    /// The work threw, so `done` is not called.
    void failed(const QString& cause);

private:
    using Delivery = std::function<void()>;
    struct Run;

    void launch(std::function<Delivery(const std::stop_token&)> work, Grace grace);
    void deliver(const std::shared_ptr<Run>& run);

    std::shared_ptr<Run> m_run;
    QThreadPool m_pool;
};

} // namespace stepbound::app
