#include "app/window/launch.h"

int main(int argc, char** argv) {
    return stepbound::app::launch(argc, argv);
}
