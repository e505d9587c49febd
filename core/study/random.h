#pragma once

// Random was released under this path.
#include "core/model/random.h"
