#pragma once

#include <functional>
#include <memory>

namespace stepbound::app {

void freeOnWorker(const std::function<void()>& free);

/// Like std::make_shared, for something so large that freeing it would stall the window: a worker does that.
template <typename Value, typename... Arguments>
std::shared_ptr<Value> makeBulky(Arguments&&... arguments) {
    return {new Value(std::forward<Arguments>(arguments)...),
            [](Value* value) { freeOnWorker([value] { delete value; }); }};
}

} // namespace stepbound::app
