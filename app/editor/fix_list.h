#pragma once

#include "app/editor/advice.h"
#include "app/editor/advice_job.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace stepbound::app {

/// While the set misses or stays unproven: who takes the time, and single changes that help, each on a button.
class FixList : public QFrame {
    Q_OBJECT

public:
    FixList(Document& document, QWidget* parent);

    /// Offers the first fix only.
    void setBrief(bool brief);

signals:
    /// Its buttons are about to go, so the focus needs another home.
    void applying();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void showAdvice(Advice advice);
    void refreshButtons();
    void apply(std::size_t which);

    Document& m_document;
    QLabel* m_title;
    std::vector<QPushButton*> m_buttons;
    /// What the advice is for, or is being sought for.
    std::shared_ptr<const TaskSet> m_set;
    std::optional<Advice> m_advice;
    bool m_brief = false;
    AdviceJob m_job;
};

} // namespace stepbound::app
