#pragma once

#include <QWidget>

#include <vector>

class QComboBox;
class QLabel;
class QToolButton;

namespace stepbound::app {

class Document;

/// Above the tasks: the scheduler, the arrivals, the protocol if there are resources, and what the rows' order means.
class PolicyBar : public QWidget {
    Q_OBJECT

public:
    PolicyBar(Document& document, QWidget* parent);

private:
    void refresh();
    void describeOrder();
    void followLink(const QString& link);

    Document& m_document;
    /// One for each of allSchedulers.
    std::vector<QToolButton*> m_schedulers;
    QComboBox* m_arrivals;
    QComboBox* m_protocol;
    QLabel* m_order;
};

} // namespace stepbound::app
