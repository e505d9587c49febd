#include "app/area/case_switch.h"

#include "app/document/view_state.h"
#include "app/panels/controls.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace stepbound::app {

CaseSwitch::CaseSwitch(ViewState& state, QWidget* parent)
    : QWidget(parent), m_state(state), m_worst(new QToolButton), m_own(new QToolButton),
      m_keep(iconButton("keep", tr("Keep this case as my own, to change it"), this)) {
    m_worst->setObjectName("worstCase");
    m_own->setObjectName("ownCase");
    m_keep->setObjectName("keepCase");
    m_worst->setText(tr("Worst case"));
    m_worst->setToolTip(plainToolTip(
        tr("The releases under which the selected task takes longest. They follow the selection and every edit.")));
    m_own->setToolTip(plainToolTip(tr("The scenarios, offsets and delays that are saved with the set.")));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addLayout(segmented({m_worst, m_own}));
    row->addWidget(m_keep);

    connect(m_worst, &QToolButton::clicked, this, [this] { m_state.showCase(Case::Worst); });
    connect(m_own, &QToolButton::clicked, this, [this] { m_state.showCase(Case::Own); });
    connect(m_keep, &QToolButton::clicked, this, [this] { m_state.keepShownCase(); });
    connect(&state, &ViewState::caseChosen, this, &CaseSwitch::refresh);
    connect(&state.document(), &Document::setChanged, this, &CaseSwitch::refresh);
    connect(&state.document(), &Document::selectionChanged, this, &CaseSwitch::refresh);
    refresh();
}

bool CaseSwitch::offersAChoice() const {
    const Traits& traits = m_state.document().traits();
    return traits.frames || traits.ownCase || !traits.ranksTasks || traits.blocking();
}

void CaseSwitch::refresh() {
    m_own->setText(m_state.document().traits().frames ? tr("My scenarios") : tr("My releases"));
    m_worst->setChecked(m_state.shownCase() == Case::Worst);
    m_own->setChecked(m_state.shownCase() == Case::Own);
    m_keep->setEnabled(m_state.shownCase() != Case::Own);
}

} // namespace stepbound::app
