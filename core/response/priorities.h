#pragma once

// A released path, kept for other programs.

#include "core/advice/priorities.h"
#include "core/analysis/analyse.h"
