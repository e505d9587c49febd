#pragma once

namespace stepbound::app {

/// The whole program: reads the command line, then opens the window or exports a panel. Returns the exit status.
int launch(int argc, char** argv);

} // namespace stepbound::app
