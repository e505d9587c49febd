#include "core/response/workers.h"

#include <algorithm>
#include <future>
#include <thread>
#include <vector>

namespace stepbound {

using namespace std::chrono_literals;

void runWorkers(unsigned threads, std::size_t jobs, const std::function<void()>& work,
                const std::function<void()>& report) {
    const std::size_t count =
        std::min<std::size_t>(threads > 0 ? threads : std::max(1U, std::thread::hardware_concurrency()), jobs);
    if (count == 1 && !report) {
        work();
        return;
    }
    std::vector<std::future<void>> workers;
    while (workers.size() < count) {
        workers.push_back(std::async(std::launch::async, work));
    }
    for (std::future<void>& worker : workers) {
        while (report && worker.wait_for(150ms) == std::future_status::timeout) {
            report();
        }
        worker.get();
    }
}

std::chrono::steady_clock::time_point later(std::chrono::steady_clock::time_point start,
                                            std::chrono::duration<double> budget) {
    const std::chrono::duration<double> longest = std::chrono::years(1);
    return start + std::chrono::duration_cast<std::chrono::steady_clock::duration>(std::min(budget, longest));
}

} // namespace stepbound
