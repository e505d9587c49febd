#pragma once

// A released path, kept for other programs.

#include "core/blocking/blocking.h"
#include "core/blocking/nesting.h"
