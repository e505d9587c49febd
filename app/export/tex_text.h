#pragma once

#include <QStringList>

namespace stepbound::app {

/// Plain text as LaTeX that prints it as it is. Words in scripts other than Latin pass unchanged, for a Unicode engine.
QString texText(const QString& text);

/// Worked lines such as "w₁ = 3 + ⌈7/5⌉·2 = 7, the fixed point", as one block of mathematics that needs no package.
QString texEquations(const QStringList& lines);

} // namespace stepbound::app
