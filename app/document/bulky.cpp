#include "app/document/bulky.h"

#include "app/document/background_job.h"

#include <QThreadPool>

namespace stepbound::app {

// Qt paints large areas on its global pool, so the window would wait behind anything that runs there.
Q_GLOBAL_STATIC(QThreadPool, freeingPool)

void freeOnWorker(const std::function<void()>& free) {
    if (freeingPool.isDestroyed()) {
        free();
    } else {
        freeingPool->start([free] {
            giveWayToTheWindow();
            free();
        });
    }
}

} // namespace stepbound::app
