#pragma once

// A released path, kept for other programs.

#include "core/advice/speed.h"
#include "core/analysis/analyse.h"
