#pragma once

#include <QThreadPool>

#include <memory>

namespace stepbound::app {

/// Like std::make_shared, for something so large that freeing it would stall the window: a worker does that.
template <typename Value, typename... Arguments>
std::shared_ptr<Value> makeBulky(Arguments&&... arguments) {
    const auto freeOnWorker = [](Value* value) {
        // The pool is gone once the program is ending.
        if (QThreadPool* pool = QThreadPool::globalInstance()) {
            pool->start([value] { delete value; });
        } else {
            delete value;
        }
    };
    return {new Value(std::forward<Arguments>(arguments)...), freeOnWorker};
}

} // namespace stepbound::app
