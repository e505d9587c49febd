#pragma once

#include <chrono>
#include <functional>

namespace stepbound {

/// Runs `work` on so many threads (0 for one a core), but no more than there are jobs, until all have returned.
/// Meanwhile the calling thread calls `report`, if there is one, a few times a second. Passes on what `work` throws.
void runWorkers(unsigned threads, std::size_t jobs, const std::function<void()>& work,
                const std::function<void()>& report);

/// When a budget that starts then is spent. An endless budget does not overflow.
std::chrono::steady_clock::time_point later(std::chrono::steady_clock::time_point start,
                                            std::chrono::duration<double> budget);

} // namespace stepbound
