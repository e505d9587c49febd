#pragma once

#include <QString>

namespace stepbound::app {

/// Plain text as LaTeX that prints it as it is. Scripts beyond Latin and Greek pass unchanged, for a Unicode engine.
QString texText(const QString& text);

} // namespace stepbound::app
