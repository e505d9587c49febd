#include "app/document/analyser.h"

#include "app/document/bulky.h"
#include "core/analysis/analyse.h"

#include <QThread>

namespace stepbound::app {
namespace {

using namespace std::chrono_literals;

constexpr auto testGrace = 5ms;
constexpr auto searchGrace = 3ms;
/// The search of a larger set waits for a pause in the editing.
constexpr std::size_t mostTasksSearchedAtOnce = 6;
constexpr auto editingPause = 150ms;
constexpr Budget firstBudget{5};
constexpr Budget longestBudget{600};

} // namespace

Analyser::Analyser() {
    m_searchDelay.setSingleShot(true);
    m_searchDelay.setInterval(editingPause);
    connect(&m_searchDelay, &QTimer::timeout, this, [this] { startSearch({}); });
    connect(&m_testJob, &BackgroundJob::failed, this, &Analyser::fail);
    connect(&m_searchJob, &BackgroundJob::failed, this, &Analyser::fail);
}

void Analyser::analyse(std::shared_ptr<const TimedSet> set) {
    const QSignalBlocker quiet(this);
    m_searchDelay.stop();
    m_searchJob.cancel();
    m_set = std::move(set);
    m_test.reset();
    m_search.reset();
    m_budget = firstBudget;
    m_testJob.start(
        [analysed = m_set](const std::stop_token& stop) {
            return stepbound::analyse(*analysed, {.search = {.stop = stop}});
        },
        [this](Analysis test) { takeTest(std::move(test)); }, BackgroundJob::graceFor(m_set->tasks.size(), testGrace));
}

void Analyser::followOwnSchedule(std::shared_ptr<const TimedSet> set) {
    const bool differs = set->tasks != m_set->tasks;
    m_set = std::move(set);
    if (differs && m_test && (m_search ? m_search->analysis : *m_test).verdict == Verdict::NotProven) {
        m_searchDelay.start();
    }
}

void Analyser::stopSearch() {
    m_searchJob.finishEarly();
    if (m_searchDelay.isActive()) {
        m_searchDelay.stop();
        emit changed();
    }
}

void Analyser::searchLonger() {
    if (m_test) {
        m_budget = std::min(m_budget * 3, longestBudget);
        startSearch({});
        emit changed();
    }
}

void Analyser::takeTest(Analysis test) {
    m_test = std::make_shared<const Analysis>(std::move(test));
    if (m_set->tasks.size() <= mostTasksSearchedAtOnce) {
        startSearch(searchGrace);
    } else {
        m_searchDelay.start();
    }
    emit changed();
}

void Analyser::startSearch(BackgroundJob::Grace grace) {
    m_searchDelay.stop();
    // One core is left to the window.
    SearchOptions options{.budget = m_budget,
                          .threads = static_cast<unsigned>(std::max(1, QThread::idealThreadCount() - 1)),
                          .focus = m_focus};
    if (m_search) {
        options.resume = std::shared_ptr<const Analysis>(m_search, &m_search->analysis);
    }
    const auto work = [this, set = m_set, options](const std::stop_token& stop) mutable {
        options.stop = stop;
        options.onProgress = [this, stop](const SearchProgress& progress) {
            m_searchJob.report(stop, [this, copy = makeBulky<SearchProgress>(progress)] { takeSearch(copy); });
        };
        return makeBulky<SearchProgress>(
            progressOf(stepbound::analyse(*set, {.method = Method::Exact, .search = options})));
    };
    m_searchJob.start(
        work, [this](std::shared_ptr<const SearchProgress> result) { takeSearch(std::move(result)); }, grace);
}

void Analyser::takeSearch(std::shared_ptr<const SearchProgress> progress) {
    m_search = std::move(progress);
    emit changed();
}

void Analyser::fail(const QString& cause) {
    // Queued, so that it is heard even when it happens within analyse().
    QMetaObject::invokeMethod(this, [this, cause] { emit failed(cause); }, Qt::QueuedConnection);
    emit changed();
}

} // namespace stepbound::app
