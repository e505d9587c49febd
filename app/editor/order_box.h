#pragma once

#include <QComboBox>

namespace stepbound::app {

class Document;

/// Chooses the order of the selected task's frames.
class OrderBox : public QComboBox {
    Q_OBJECT

public:
    explicit OrderBox(Document& document);

signals:
    void graphChosen();

private:
    void refresh();
    void choose(int index);

    Document& m_document;
};

} // namespace stepbound::app
