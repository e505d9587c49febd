#pragma once

#include "app/panels/panel.h"

class QTextBrowser;

namespace stepbound::app {

/// The whole calculation on one page, to read, copy or export.
class WorkingPanel : public Panel {
    Q_OBJECT

public:
    WorkingPanel(ViewState& state, Theme& theme, QWidget* parent = nullptr);

protected:
    Recipe prepare() override;
    void presented(const Plate& plate) override;
    [[nodiscard]] Masking masking() const override { return Masking::Whole; }

private:
    void copyAsLatex();

    QTextBrowser* m_page;
    QString m_html;
};

} // namespace stepbound::app
