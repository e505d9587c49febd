#include "tests/app/window/agreement.h"

#include "app/area/panel_area.h"
#include "app/editor/limit_slider.h"
#include "app/editor/task_model.h"
#include "app/plot/plot_view.h"
#include "app/theme/text.h"
#include "core/io/writing.h"
#include "tests/app/panels/panel_fixture.h"

#include <QLabel>
#include <QRegularExpression>
#include <QTextBrowser>
#include <QTextDocumentFragment>

namespace stepbound::app::test {
namespace {

const QLatin1String numberPattern(R"(([0-9](?:[0-9\x{202f}]|\.[0-9]|e-?[0-9])*\x{2026}?)(?![0-9/]))");

double valueIn(const QString& text) {
    return ungrouped(text).remove(u'…').toDouble();
}

/// A number that ends in an ellipsis has at least three digits.
bool isAtMost(double one, double other, bool isCut) {
    return one <= other + std::abs(other) * (isCut ? 1e-2 : 1e-12);
}

} // namespace

void NumberCheck::verify() {
    if (!f.document.selection() ||
        !QTest::qWaitFor([this] { return f.document.analysis() && !f.document.searching(); }, 30)) {
        return;
    }
    m_frame = *f.document.focusFrame();
    m_cell = f.cellText({m_frame.task, m_frame.frame}, TaskModel::Response);
    const QStringList ends = m_cell.section(u' ', -1).split(u'–');
    const bool hasNumber = m_cell != u"∞" && m_cell != u"?";
    m_least = m_cell == u"∞" ? qInf() : (hasNumber && !m_cell.startsWith(u'≤') ? valueIn(ends.front()) : 0);
    m_most = hasNumber && !m_cell.startsWith(u'≥') ? valueIn(ends.back()) : qInf();
    holdSentences("verdict", QTextDocumentFragment::fromHtml(f.find<QLabel>("testLine")->text() + u' ' +
                                                             f.find<QLabel>("searchLine")->text())
                                 .toPlainText());
    verifyResponsePlot();
    verifySchedule();
    verifyOtherPanels();
    verifyForm();
}

void NumberCheck::hold(const char* part, const QString& text, QString pattern, Claim claim) {
    pattern.replace(u'#', numberPattern);
    pattern.replace(u'@', "(?<![^ ])" + QRegularExpression::escape(frameName(*f.document.set(), m_frame)));
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text)) {
        const double value = valueIn(match.captured(1));
        const bool isCut = (m_cell + match.captured(1)).contains(u'…');
        // A bound may not lie under what the table knows to happen, nor a real response above the table's bound.
        const bool agrees = claim == Claim::Exact    ? isAtMost(m_most, value, isCut) && isAtMost(value, m_least, isCut)
                            : claim == Claim::AtMost ? isAtMost(m_least, value, isCut)
                                                     : isAtMost(value, m_most, isCut);
        ++compared[part];
        QVERIFY2(agrees, qPrintable(QStringLiteral("%1: “%2”, table: %3\n").arg(part, text, m_cell) +
                                    io::toJson(*f.document.set())));
    }
}

void NumberCheck::holdSentences(const char* part, const QString& text) {
    hold(part, text, "@ (?:really takes|needs only) #", Claim::Exact);
    hold(part, text, "@ can really take #, so", Claim::Exact);
    hold(part, text, "@ has the bound [^,]*, but its exact response is #", Claim::Exact);
    hold(part, text, "@,? (?:needs at most|really takes at most|may need|has the bound) #", Claim::AtMost);
    hold(part, text, "@ (?:takes|can really take|needs between|really takes between|really takes at least) #",
         Claim::AtLeast);
}

void NumberCheck::verifyResponsePlot() {
    if (!f.window.panels().isShown(PanelId::Response) || !drawn(f.window.panels().panel(PanelId::Response))) {
        return;
    }
    const Panel& panel = f.window.panels().panel(PanelId::Response);
    holdSentences("response", panel.caption());
    for (const QString& label : labelsOf(panel.plot().figure())) {
        hold("response", label, "^R = #$", Claim::Exact);
        hold("response", label, "(?:^bound|R ≤) #$", Claim::AtMost);
        hold("response", label, "^(?:mine takes|R ≥) #$", Claim::AtLeast);
        hold("response", label, "^# ≤ R", Claim::AtLeast);
    }
}

void NumberCheck::verifySchedule() {
    if (!f.window.panels().isShown(PanelId::Schedule) || !drawn(f.window.panels().panel(PanelId::Schedule))) {
        return;
    }
    for (const QString& label : labelsOf(f.window.panels().panel(PanelId::Schedule).plot().figure())) {
        hold("schedule", label, "^takes #", Claim::AtLeast);
        // Without a remark, it claims to be the worst.
        hold("schedule", label, "^takes (?:.*, or up to )?#$", Claim::AtMost);
        hold("schedule", label, R"(\(worst: #\))", Claim::Exact);
        hold("schedule", label, R"(\(worst: up to #\))", Claim::AtMost);
        hold("schedule", label, R"(\(worst: at least #\))", Claim::AtLeast);
    }
}

void NumberCheck::verifyOtherPanels() {
    PanelArea& panels = f.window.panels();
    if (panels.isShown(PanelId::Pessimism) && drawn(panels.panel(PanelId::Pessimism))) {
        holdSentences("pessimism", panels.panel(PanelId::Pessimism).caption());
    }
    if (panels.isShown(PanelId::Working) && drawn(panels.panel(PanelId::Working))) {
        holdSentences("working", f.find<QTextBrowser>("working")->toPlainText().replace(u'\n', u' '));
    }
    if (panels.isShown(PanelId::Blocking) && drawn(panels.panel(PanelId::Blocking))) {
        const QRegularExpressionMatch inForm =
            QRegularExpression("B = (.*) in all").match(f.labelText("wholeBlocking"));
        const QString caption = panels.panel(PanelId::Blocking).caption();
        QVERIFY2(!inForm.hasMatch() || inForm.captured(1) == u"0" || caption.simplified().contains(inForm.captured()) ||
                     caption.simplified().contains("up to " + inForm.captured(1) + u'.'),
                 qPrintable(caption + inForm.captured()));
    }
}

void NumberCheck::verifyForm() {
    const QString summary = f.find<QLabel>("responseSummary")->text();
    hold("form", summary, "Worst response #", Claim::Exact);
    hold("form", summary, "(?:at most|MRBF bound) #", Claim::AtMost);
    using Outcome = Sensitivity::Outcome;
    const Verdict verdict = f.document.bestAnalysis()->verdict;
    for (const LimitSlider* slider : f.window.findChildren<LimitSlider*>()) {
        const Outcome here = slider->track().points.at(slider->value()).outcome;
        if (slider->isJudged() && here != Outcome::Unknown) {
            ++compared["slider"];
            QVERIFY2((here == Outcome::ProvenByTest) == (f.document.analysis()->verdict == Verdict::Schedulable) &&
                         verdict != (here == Outcome::Misses ? Verdict::Schedulable : Verdict::Unschedulable),
                     io::toJson(*f.document.set()));
        }
    }
}

} // namespace stepbound::app::test
