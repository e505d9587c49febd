#include "tests/suite.h"

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return stepbound::suite::run(argc, argv);
}
