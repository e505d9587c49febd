#include "app/help/help_window.h"

#include "app/panels/controls.h"
#include "app/theme/theme.h"
#include "app/theme/widgets.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QLineEdit>
#include <QPointer>
#include <QScreen>
#include <QScrollBar>
#include <QShortcut>
#include <QTextBrowser>
#include <QToolButton>
#include <QTreeWidget>

#include <span>

namespace stepbound::app {
namespace {

constexpr int placeRole = Qt::UserRole;

QString fileOf(const QString& place) {
    return place.section(u'#', 0, 0);
}

QTreeWidgetItem* entryFor(const ManualSection& section) {
    auto* entry = new QTreeWidgetItem({section.title});
    entry->setData(0, placeRole, section.place);
    entry->setToolTip(0, section.title);
    return entry;
}

} // namespace

HelpWindow::HelpWindow(const Theme& theme, QWidget* parent)
    : QWidget(parent, Qt::Window), m_theme(theme), m_pages(manualPages()),
      m_back(iconButton("previous", tr("Back (Alt+Left)"), this)), m_search(new QLineEdit),
      m_noMatch(plainLabel("noMatch", Role::Muted)), m_contents(new QTreeWidget), m_browser(new QTextBrowser) {
    setWindowTitle(tr("Manual"));
    m_browser->setObjectName(QStringLiteral("manualPage"));
    m_browser->setAccessibleName(tr("Page of the manual"));
    m_browser->setOpenLinks(false);
    m_browser->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setRole(m_browser, Role::Card);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 8, 8, 8);
    row->addWidget(makeSide());
    row->addWidget(m_browser, 1);
    listContents();
    resize((QSize(76, 46) * fontMetrics().height()).boundedTo(screen()->availableSize() * 0.9));

    connect(m_back, &QToolButton::clicked, this, &HelpWindow::goBack);
    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(std::chrono::milliseconds(150));
    connect(m_search, &QLineEdit::textChanged, &m_typingPause, qOverload<>(&QTimer::start));
    connect(&m_typingPause, &QTimer::timeout, this, &HelpWindow::search);
    connect(m_search, &QLineEdit::returnPressed, m_contents, qOverload<>(&QWidget::setFocus));
    connect(m_browser, &QTextBrowser::anchorClicked, this, &HelpWindow::follow, Qt::QueuedConnection);
    connect(m_contents, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* entry) {
        if (entry != nullptr) {
            visit(entry->data(0, placeRole).toString());
        }
    });
    connect(&theme, &Theme::changed, this, &HelpWindow::restyle, Qt::QueuedConnection);
    new QShortcut(QKeySequence::Find, this, m_search, qOverload<>(&QWidget::setFocus));
    new QShortcut(QKeySequence::Back, this, this, &HelpWindow::goBack);
    new QShortcut(Qt::Key_Escape, this, this, &QWidget::close);
    new QShortcut(Qt::CTRL | Qt::Key_W, this, this, &QWidget::close);
}

QWidget* HelpWindow::makeSide() {
    m_search->setObjectName(QStringLiteral("manualSearch"));
    m_search->setPlaceholderText(tr("Search the manual"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_noMatch->setText(tr("No page has this text. The manual is in English."));
    m_noMatch->hide();
    m_contents->setObjectName(QStringLiteral("contents"));
    m_contents->setAccessibleName(tr("Contents"));
    m_contents->setHeaderHidden(true);
    m_contents->setIndentation(14);
    m_contents->setRootIsDecorated(false);
    auto* side = new QWidget;
    side->setFixedWidth(16 * fontMetrics().height());
    auto* top = new QHBoxLayout;
    top->addWidget(m_back);
    top->addWidget(m_search);
    QBoxLayout* column = columnIn(side);
    column->addLayout(top);
    column->addWidget(m_noMatch);
    column->addWidget(m_contents, 1);
    return side;
}

void HelpWindow::listContents() {
    QFont bold;
    bold.setBold(true);
    for (const ManualPage& page : m_pages) {
        QTreeWidgetItem* top = entryFor(page.sections.front());
        top->setFont(0, bold);
        m_contents->addTopLevelItem(top);
        for (const ManualSection& section : std::span(page.sections).subspan(1)) {
            top->addChild(entryFor(section));
        }
    }
}

void HelpWindow::open(const QString& place) {
    m_search->clear();
    search();
    show();
    raise();
    activateWindow();
    visit(place);
    m_browser->setFocus();
}

void HelpWindow::visit(const QString& place) {
    if (std::ranges::find(m_pages, fileOf(place), &ManualPage::file) == m_pages.end()) {
        return;
    }
    if (place != this->place()) {
        m_trail << place;
    }
    present();
}

void HelpWindow::goBack() {
    if (m_trail.size() > 1) {
        m_trail.removeLast();
        present();
    }
}

void HelpWindow::follow(const QUrl& link) {
    if (link.isRelative()) {
        visit((link.path().isEmpty() ? fileOf(place()) : QString()) + link.toString());
    } else {
        QDesktopServices::openUrl(link);
    }
}

void HelpWindow::present() {
    if (const QString file = fileOf(place()); std::exchange(m_typeset, file) != file) {
        // Set apart from the browser, a page is laid out once and not at every change of format.
        auto* page = new QTextDocument(m_browser);
        typeset(*page, m_typeset, m_theme.look(), m_browser->viewport()->width());
        const QPointer<QTextDocument> former = m_browser->document();
        m_browser->setExtraSelections({});
        m_browser->setDocument(page);
        delete former.data();
    }
    m_browser->moveCursor(QTextCursor::Start);
    m_browser->verticalScrollBar()->setValue(0);
    m_browser->scrollToAnchor(place().section(u'#', 1));
    m_back->setEnabled(m_trail.size() > 1);
    markInContents();
    highlightMatches();
}

void HelpWindow::restyle() {
    m_typeset.clear();
    if (isVisible()) {
        present();
    }
}

void HelpWindow::markInContents() {
    const QSignalBlocker quiet(m_contents);
    for (QTreeWidgetItemIterator entry(m_contents); *entry != nullptr; ++entry) {
        const QString listed = (*entry)->data(0, placeRole).toString();
        (*entry)->setExpanded(listed == fileOf(place()) || !m_search->text().isEmpty());
        // A section comes after its page, and so wins.
        if (listed == place() || listed == fileOf(place())) {
            m_contents->setCurrentItem(*entry);
        }
    }
}

void HelpWindow::search() {
    const QString wanted = m_search->text().trimmed();
    QString firstMatch;
    for (int index = 0; const ManualPage& page : m_pages) {
        QTreeWidgetItem* top = m_contents->topLevelItem(index++);
        bool any = false;
        for (int child = -1; const ManualSection& section : page.sections) {
            const bool matches = section.text.contains(wanted, Qt::CaseInsensitive);
            any = any || matches;
            firstMatch = firstMatch.isEmpty() && matches ? section.place : firstMatch;
            if (QTreeWidgetItem* entry = top->child(child++)) {
                entry->setHidden(!matches);
            }
        }
        top->setHidden(!any);
    }
    m_noMatch->setVisible(firstMatch.isEmpty());
    if (wanted.isEmpty() || firstMatch.isEmpty()) {
        markInContents();
        highlightMatches();
    } else {
        visit(firstMatch);
    }
}

void HelpWindow::highlightMatches() {
    const QString wanted = m_search->text().trimmed();
    const Look& look = m_theme.look();
    QTextCharFormat marked;
    marked.setBackground(look.wash(look.verdict(Verdict::NotProven), 0.3));
    QList<QTextEdit::ExtraSelection> matches;
    const QTextDocument& page = *m_browser->document();
    // One letter is all over the page.
    for (QTextCursor match = page.find(wanted); wanted.size() > 1 && !match.isNull();
         match = page.find(wanted, match)) {
        matches.append({match, marked});
    }
    m_browser->setExtraSelections(matches);
}

} // namespace stepbound::app
