#pragma once

#include "app/document/background_job.h"
#include "app/document/document.h"

#include <QTimer>

namespace stepbound::app {

/// A job that runs the test many times over. For a small set it starts at once; for a large one it waits for a pause
/// in the editing, so that it does not slow the verdict down.
class AdviceJob {
public:
    AdviceJob() { m_pause.setSingleShot(true); }

    template <typename Work, typename Done>
    void start(const Document& document, Work work, Done done) {
        using namespace std::chrono_literals;
        constexpr std::size_t mostTasksAtOnce = 6;
        cancel();
        if (document.set()->tasks.size() <= mostTasksAtOnce) {
            m_job.start(std::move(work), std::move(done), 1ms);
        } else {
            m_pause.callOnTimeout([this, work = std::move(work), done = std::move(done)] { m_job.start(work, done); });
            m_pause.start(300ms);
        }
    }

    void cancel() {
        m_pause.stop();
        m_pause.disconnect();
        m_job.cancel();
    }

private:
    BackgroundJob m_job;
    QTimer m_pause;
};

} // namespace stepbound::app
