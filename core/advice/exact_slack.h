#pragma once

// A released path, kept for other programs.

#include "core/advice/fixes.h"
#include "core/advice/slack.h"
