#include "app/document/background_job.h"

#include <condition_variable>
#include <mutex>

#ifdef __GLIBC__
#include <malloc.h>
#include <unistd.h>
#endif

namespace stepbound::app {
void giveWayToTheWindow() {
#ifdef __GLIBC__
    // Otherwise the small blocks that workers free pile up, until some free() in the window has to merge them all.
    [[maybe_unused]] static const int mergesAtOnce = mallopt(M_MXFAST, 0);
    // Otherwise, on few cores, workers come to share the window's arena, and may be preempted while they hold its lock.
    [[maybe_unused]] static const int sharesNoArena = mallopt(M_ARENA_MAX, 256);
    // On Linux this is for one thread, and QThread's priorities have no effect.
    [[maybe_unused]] thread_local const int niceness = nice(5);
#endif
}

struct BackgroundJob::Run {
    std::stop_source stop;
    std::mutex mutex;
    std::condition_variable ended;
    Delivery delivery;
};

BackgroundJob::BackgroundJob(QObject* parent) : QObject(parent) {
    // A second thread lets a new run begin while the old one is still winding down.
    m_pool.setMaxThreadCount(2);
}

BackgroundJob::~BackgroundJob() {
    cancel();
    m_pool.waitForDone();
}

void BackgroundJob::report(const std::stop_token& stop, std::function<void()> progress) {
    const auto ifCurrent = [this, stop, progress = std::move(progress)] {
        if (m_run && m_run->stop.get_token() == stop && !stop.stop_requested()) {
            progress();
        }
    };
    QMetaObject::invokeMethod(this, ifCurrent, Qt::QueuedConnection);
}

void BackgroundJob::cancel() {
    finishEarly();
    m_run.reset();
    m_pool.clear();
}

void BackgroundJob::finishEarly() {
    if (m_run) {
        m_run->stop.request_stop();
    }
}

void BackgroundJob::launch(std::function<Delivery(const std::stop_token&)> work, Grace grace) {
    cancel();
    const auto run = std::make_shared<Run>();
    m_run = run;
    m_pool.start([this, run, work = std::move(work)] {
        giveWayToTheWindow();
        Delivery delivery;
        try {
            delivery = work(run->stop.get_token());
        } catch (const std::exception& error) {
            delivery = [this, cause = QString::fromUtf8(error.what())] { emit failed(cause); };
        }
        {
            const std::lock_guard lock(run->mutex);
            run->delivery = std::move(delivery);
        }
        run->ended.notify_one();
        QMetaObject::invokeMethod(this, [this, run] { deliver(run); }, Qt::QueuedConnection);
    });
    if (grace > Grace::zero()) {
        std::unique_lock lock(run->mutex);
        if (run->ended.wait_for(lock, grace, [&] { return run->delivery != nullptr; })) {
            lock.unlock();
            deliver(run);
        }
    }
}

void BackgroundJob::deliver(const std::shared_ptr<Run>& run) {
    if (run != m_run) {
        return;
    }
    m_run.reset();
    std::unique_lock lock(run->mutex);
    const Delivery delivery = std::move(run->delivery);
    lock.unlock();
    delivery();
}

} // namespace stepbound::app
