#pragma once

// Changes to critical sections. None of them moves or drops a section that it was not asked to.

#include "core/model/task_set.h"

namespace stepbound::app {

/// The set's resources by name, so that an edit never reorders them.
std::vector<std::string> resourceColumns(const TaskSet& set);
std::vector<Decimal> lengthsOn(const Frame& frame, const std::string& resource);

/// Gives the frame these sections on the resource. Each keeps its start if it can, and else takes the first place where
/// it fits: apart from the others if possible, or else nested. Sections that do not nest and add up to more than the
/// WCET become alternatives. False, with the frame as it was, if one does not fit.
bool setLengths(Frame& frame, const std::string& resource, const std::vector<Decimal>& lengths);
/// Places all sections anew, to be taken one by a job, or all. False, with the frame as it was, if they do not fit.
bool setAlternatives(Frame& frame, bool areAlternatives);
/// False, with the frame as it was, if the section would cross another or leave the execution.
bool placeSection(Frame& frame, std::size_t section, const Decimal& start, const Decimal& length);

/// Gives the frame a short section on a new resource. False if the frame has no work.
bool addResource(TaskSet& set, FrameRef user);
void renameResource(TaskSet& set, const std::string& from, const std::string& to);
void removeResource(TaskSet& set, const std::string& resource);

} // namespace stepbound::app
