#pragma once

// A released path, kept for other programs.

#include "core/model/random.h"
