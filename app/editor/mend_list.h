#pragma once

#include "app/editor/advice_job.h"
#include "core/response/slack.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace stepbound::app {

/// While the test does not accept the set: the smallest single changes after which it would, each on a button.
class MendList : public QFrame {
    Q_OBJECT

public:
    MendList(Document& document, QWidget* parent);

    /// Offers the smallest change only.
    void setBrief(bool brief);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void showMends(std::vector<Mend> mends);
    void refreshButtons();
    void applyMend(std::size_t which);
    [[nodiscard]] QString describe(const Mend& mend) const;

    Document& m_document;
    QLabel* m_title;
    std::vector<QPushButton*> m_buttons;
    /// The set that the mends are for, or are being sought for.
    std::shared_ptr<const TaskSet> m_set;
    std::vector<Mend> m_mends;
    bool m_brief = false;
    AdviceJob m_job;
};

} // namespace stepbound::app
