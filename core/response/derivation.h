#pragma once

// A released path, kept for other programs.

#include "core/analysis/response_equation.h"
