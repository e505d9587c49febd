#include "app/panels/controls.h"

#include "app/theme/icons.h"
#include "app/theme/style.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QStringListModel>
#include <QStylePainter>
#include <QToolButton>

namespace stepbound::app {

ElidedLabel::ElidedLabel(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
}

QSize ElidedLabel::minimumSizeHint() const {
    return {3 * fontMetrics().height(), QLabel::minimumSizeHint().height()};
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    // A heading ends in the name of what it shows, so its last word stays.
    const QString last = u' ' + text().section(u' ', -1);
    const int room = contentsRect().width();
    const int lastWidth = fontMetrics().horizontalAdvance(last);
    QString shown = fontMetrics().elidedText(text(), Qt::ElideRight, room);
    if (font().bold() && text().contains(u' ') && lastWidth < room && shown != text()) {
        const QString start = fontMetrics().elidedText(text().chopped(last.size()), Qt::ElideRight, room - lastWidth);
        shown = start.contains(u' ') ? start.section(u' ', 0, -2) + u'…' + last : last.trimmed();
    }
    QStylePainter(this).drawItemText(contentsRect(), static_cast<int>(alignment()), palette(), isEnabled(), shown,
                                     foregroundRole());
}

Caption::Caption(QWidget* parent) : WrappingLabel(parent) {
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
}

int Caption::heightForWidth(int width) const {
    const int line = fontMetrics().height();
    return std::max(WrappingLabel::heightForWidth(width), width < 45 * line ? 2 * line : line);
}

QLabel* plainLabel(QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

QToolButton* iconButton(const QString& iconName, const QString& name, QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setIcon(icon(iconName));
    button->setToolTip(name);
    button->setAccessibleName(name);
    button->setAutoRaise(true);
    return button;
}

QToolButton* textButton(const QString& text, const QString& toolTip, QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setText(text);
    button->setToolTip(toolTip);
    setRole(button, Role::Outlined);
    return button;
}

namespace {

class ElidingBox : public QComboBox {
public:
    using QComboBox::QComboBox;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QStyleOptionComboBox option;
        initStyleOption(&option);
        const int room =
            style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this).width();
        // In very little room, the first letters say more than an ellipsis.
        const int overhang = fontMetrics().horizontalAdvance(option.currentText) - room;
        if (room > 4 * fontMetrics().height() && overhang > fontMetrics().averageCharWidth() / 2) {
            option.currentText = fontMetrics().elidedText(option.currentText, Qt::ElideMiddle, room);
        }
        QStylePainter painter(this);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawComplexControl(QStyle::CC_ComboBox, option);
        painter.drawControl(QStyle::CE_ComboBoxLabel, option);
    }
};

} // namespace

QComboBox* chooser(const QString& name, QWidget* parent) {
    auto* box = new ElidingBox(parent);
    box->setModel(new QStringListModel(box));
    box->setAccessibleName(name);
    box->setToolTip(name);
    box->setMinimumWidth(4 * box->fontMetrics().height());
    return box;
}

void setChoices(QComboBox& box, const QStringList& items, std::size_t current) {
    const QSignalBlocker quiet(box);
    auto* model = static_cast<QStringListModel*>(box.model());
    if (model->stringList() != items) {
        // Measuring thousands of names would stall the window.
        constexpr qsizetype mostMeasured = 50;
        const bool many = items.size() > mostMeasured;
        box.setMinimumContentsLength(many ? 13 : 0);
        box.setSizeAdjustPolicy(many ? QComboBox::AdjustToMinimumContentsLengthWithIcon : QComboBox::AdjustToContents);
        model->setStringList(items);
    }
    box.setCurrentIndex(static_cast<int>(current));
}

QBoxLayout* columnIn(QWidget* parent) {
    auto* layout = new QBoxLayout(QBoxLayout::TopToBottom, parent);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    return layout;
}

} // namespace stepbound::app
