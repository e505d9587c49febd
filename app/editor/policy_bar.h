#pragma once

#include <QWidget>

#include <vector>

class QAction;
class QComboBox;
class QLabel;
class QToolButton;

namespace stepbound::app {

class Document;

/// Above the tasks: the scheduler, the arrivals, the protocol if there are resources, and what the rows' order means.
class PolicyBar : public QWidget {
    Q_OBJECT

public:
    /// `beside` gets the rest of the first line.
    PolicyBar(Document& document, QWidget* beside, QWidget* parent);

private:
    void refresh();
    void describeOrder();
    void followLink(const QString& link);

    Document& m_document;
    QToolButton* m_policy;
    /// One for each of allSchedulers, and of allArrivals.
    QList<QAction*> m_schedulers;
    QList<QAction*> m_arrivals;
    QComboBox* m_protocol;
    QLabel* m_order;
};

} // namespace stepbound::app
