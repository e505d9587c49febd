#pragma once

#include "core/model/time.h"

#include <vector>

namespace stepbound::exact {

/// Releases in the order of their instants. Those that one move leads to come in order, so each move has a queue.
template <typename Release>
class ReleaseMerge {
public:
    explicit ReleaseMerge(std::size_t queues, std::size_t room = 0) : m_queues(queues) {
        for (Queue& queue : m_queues) {
            queue.releases.reserve(room);
        }
    }

    void push(std::size_t queue, const Release& release) { m_queues[queue].releases.push_back(release); }

    /// The earliest that is not beaten; null if there is none. It stays in its queue until it is beaten too.
    template <typename IsBeaten>
    const Release* earliest(IsBeaten isBeaten) {
        const Release* found = nullptr;
        for (auto& [releases, head] : m_queues) {
            while (head < releases.size() && isBeaten(releases[head])) {
                ++head;
            }
            if (head < releases.size() && (found == nullptr || releases[head].instant < found->instant)) {
                found = &releases[head];
            }
        }
        return found;
    }

private:
    struct Queue {
        std::vector<Release> releases;
        std::size_t head = 0;
    };

    std::vector<Queue> m_queues;
};

} // namespace stepbound::exact
