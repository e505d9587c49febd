#include "app/notices/notice_bar.h"

#include "app/notices/tinted_card.h"
#include "app/theme/icons.h"
#include "app/theme/widgets.h"

#include <QAction>
#include <QDialog>
#include <QGridLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

#include <array>

namespace stepbound::app {
namespace {

constexpr qsizetype detailsShown = 2;
constexpr qsizetype longestLine = 400;

QString summary(const Notice& notice) {
    QString text = notice.text.left(longestLine);
    for (const QString& detail : notice.details.mid(0, detailsShown)) {
        text += QStringLiteral("\n• ") + detail.left(longestLine);
    }
    return text;
}

} // namespace

NoticeBar::NoticeBar(const Theme& theme, QWidget* parent) : QWidget(parent), m_theme(theme) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 6, 0, 0);
    hide();
}

void NoticeBar::post(const Notice& notice) {
    dismiss(notice.topic);
    constexpr std::array<std::optional<Verdict>, 3> tints{std::nullopt, Verdict::NotProven, Verdict::Unschedulable};
    auto* card = new TintedCard(m_theme);
    card->setTint(tints.at(static_cast<std::size_t>(notice.weight)));
    auto* grid = new QGridLayout(card);
    grid->setContentsMargins(8, 4, 2, 4);
    grid->setSpacing(4);
    grid->setColumnStretch(1, 1);

    auto* symbol = new IconLabel;
    symbol->setIcon(icon(notice.weight == Notice::Weight::Note ? QStringLiteral("info") : QStringLiteral("warning")));
    grid->addWidget(symbol, 0, 0, Qt::AlignTop);
    QLabel* label = plainLabel("noticeText");
    label->setText(summary(notice));
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    grid->addWidget(label, 0, 1);
    const auto addBelow = [grid](QPushButton* button) { grid->addWidget(button, grid->rowCount(), 1, Qt::AlignLeft); };

    if (notice.details.size() > detailsShown) {
        auto* all = new QPushButton(tr("Show all %1").arg(notice.details.size()));
        connect(all, &QPushButton::clicked, this, [this, notice] { listDetails(notice); });
        addBelow(all);
    }
    for (const Notice::Choice& choice : notice.choices) {
        auto* button = new QPushButton(choice.text);
        connect(button, &QPushButton::clicked, this,
                [this, topic = notice.topic, stays = notice.stays, act = choice.act] {
                    if (!stays) {
                        dismiss(topic);
                    }
                    act();
                });
        addBelow(button);
    }
    if (!notice.stays) {
        auto* close = new QAction(icon(QStringLiteral("close")), tr("Dismiss"), card);
        connect(close, &QAction::triggered, this, [this, topic = notice.topic] { dismiss(topic); });
        grid->addWidget(actionButton(close), 0, 2, Qt::AlignTop);
    }

    m_rows[notice.topic] = card;
    m_weights[notice.topic] = notice.weight;
    layout()->addWidget(card);
    show();
}

void NoticeBar::dismiss(Notice::Topic topic) {
    if (const auto row = m_rows.extract(topic)) {
        row.mapped()->hide();
        row.mapped()->deleteLater();
        setHidden(m_rows.empty());
    }
}

void NoticeBar::dismissNote(Notice::Topic topic) {
    if (m_weights[topic] == Notice::Weight::Note) {
        dismiss(topic);
    }
}

QString NoticeBar::text(Notice::Topic topic) const {
    const auto row = m_rows.find(topic);
    return row == m_rows.end() ? QString() : row->second->findChild<QLabel*>(QStringLiteral("noticeText"))->text();
}

void NoticeBar::listDetails(const Notice& notice) {
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Remarks"));
    auto* list = new QPlainTextEdit(notice.details.join(QStringLiteral("\n\n")));
    list->setReadOnly(true);
    (new QVBoxLayout(dialog))->addWidget(list);
    dialog->resize(fontMetrics().height() * QSize(44, 26));
    dialog->show();
}

} // namespace stepbound::app
