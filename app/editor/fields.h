#pragma once

// The values that the user can type, by their place in the set: one way to name, read and change them, shared by the
// tree, the form and the graph.

#include "app/document/traits.h"
#include "core/model/validation.h"

#include <QString>

namespace stepbound::app {

class Document;

/// "Separation (T)", or "Period (T)" in a set without frames.
QString fieldLabel(Field field, const Traits& traits = {.frames = true});
/// What the term means, as plain text.
QString fieldHelp(Field field, const Traits& traits = {.frames = true});
QString orderName(FrameOrder order);
QString orderHelp(FrameOrder order);

/// For Field::Section the item is one of resourceColumns(), and the place stands for all sections on that resource.
bool exists(const TaskSet& set, const Place& place);
/// The number in force.
Decimal valueAt(const TaskSet& set, const Place& place);
/// Whether the place is a deadline or an edge with no number of its own.
bool followsSeparation(const TaskSet& set, const Place& place);
/// What is typed there; empty where it follows the separation.
QString textAt(const TaskSet& set, const Place& place);

enum class EditKind { Single, Step };

/// Changes the value as one undo step, or returns why not. Steps in a row on one place share their undo step.
std::optional<QString> enterText(Document& document, const Place& place, const QString& text,
                                 EditKind kind = EditKind::Single);

/// Moves one number by steps whose size is set by the first, so that it stays the same throughout a run.
class Stepper {
public:
    /// Shift makes steps ten times as large, and Ctrl a tenth. It stops at the end of the valid range.
    void step(Document& document, const Place& place, int steps, Qt::KeyboardModifiers modifiers);
    /// The same for a drag, given its distance in pixels from where it began.
    void scrub(Document& document, const Place& place, int distance, Qt::KeyboardModifiers modifiers);
    void finish(Document& document);

private:
    std::optional<int> m_power;
    int m_scrubbed = 0;
};

} // namespace stepbound::app
