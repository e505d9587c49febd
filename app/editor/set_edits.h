#pragma once

// Changes to the shape of a set. Each keeps names unique, and edges and scenarios pointing at the right frames.

#include "core/model/task_set.h"

namespace stepbound::app {

/// A light one-frame task, on the time scale of the one before it.
void insertNewTask(TaskSet& set, TaskIndex at);
/// Tasks whose names are taken get new ones.
void insertTasks(TaskSet& set, TaskIndex at, std::vector<Task> tasks);
/// Tasks that come back from a table with the same names and frames keep what a table cannot hold, such as scenarios.
void replaceTasks(TaskSet& set, std::vector<Task> tasks);
void removeTask(TaskSet& set, TaskIndex task);
/// `to` is the task's place afterwards.
void moveTask(TaskSet& set, TaskIndex from, TaskIndex to);

/// If its name is taken, it gets a new one.
void insertFrame(Task& task, FrameIndex after, Frame frame);
/// Puts a frame with the same numbers, but no edges, after `original`.
void insertNewFrame(Task& task, FrameIndex original);
/// Puts a copy after the frame, with copies of its edges.
void duplicateFrame(Task& task, FrameIndex original);
void removeFrame(Task& task, FrameIndex frame);
void moveFrame(Task& task, FrameIndex from, FrameIndex to);

/// The steps that the task's order allows. Nothing for an any-order task with too many frames to list them.
std::vector<Edge> edgesInForce(const Task& task);
/// A task that becomes a graph for the first time starts with the edges that were in force.
void setOrder(Task& task, FrameOrder order);

} // namespace stepbound::app
