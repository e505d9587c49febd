// A restless user: thousands of seeded edits, undos, selections and zooms on the real window.
// STEPBOUND_TEST_SEED and STEPBOUND_TEST_STEPS choose another run.

#include "app/area/panel_area.h"
#include "app/editor/editor_pane.h"
#include "app/editor/field_edit.h"
#include "app/editor/limit_slider.h"
#include "app/editor/task_tree.h"
#include "app/theme/text.h"
#include "core/analysis/analyse.h"
#include "core/model/random.h"
#include "tests/app/panels/panel_fixture.h"
#include "tests/app/plot/pointer.h"
#include "tests/app/support/window_fixture.h"
#include "tests/app/window/agreement.h"
#include "tests/suite.h"

#include <QComboBox>
#include <QMenu>
#include <QScopedValueRollback>
#include <QToolButton>
#include <QUndoStack>

namespace stepbound::app::test {
namespace {

int setting(const char* variable, int byDefault) {
    return qEnvironmentVariableIsSet(variable) ? qEnvironmentVariableIntValue(variable) : byDefault;
}

class RestlessUser {
public:
    RestlessUser(WindowFixture& fixture, std::uint64_t seed)
        : f(fixture), m_random(seed, 0), m_history{*f.document.set()} {
        m_watch =
            QObject::connect(&f.document.undoStack(), &QUndoStack::indexChanged, [this](int index) { follow(index); });
    }
    ~RestlessUser() { QObject::disconnect(m_watch); }
    Q_DISABLE_COPY_MOVE(RestlessUser)

    void act() {
        using User = RestlessUser;
        (this->*oneOf({&User::select,       &User::select,      &User::typeInForm,  &User::typeInForm,
                       &User::typeInTree,   &User::step,        &User::restructure, &User::restructure,
                       &User::dragInTree,   &User::chooseInBox, &User::clickButton, &User::changeView,
                       &User::zoom,         &User::zoom,        &User::dragInPlot,  &User::keyInPlot,
                       &User::changePolicy, &User::dragSlider,  &User::travel,      &User::travel}))();
        QCoreApplication::processEvents();
    }

    void undo() { travelBy(Qt::ControlModifier); }
    void redo() { travelBy(Qt::ControlModifier | Qt::ShiftModifier); }

    int edits = 0;
    int travels = 0;
    /// Undo and redo steps that gave another set than the one that stood at that place in the history.
    int wrongTravels = 0;

private:
    void follow(int index) {
        if (m_travelling) {
            ++travels;
            wrongTravels += *f.document.set() == m_history.at(index) ? 0 : 1;
        } else {
            ++edits;
            m_history.resize(index);
            m_history.push_back(*f.document.set());
        }
    }

    template <typename Item>
    Item oneOf(std::initializer_list<Item> items) {
        return std::data(items)[m_random.below(items.size())];
    }

    /// Null if there is none that the user could reach.
    template <typename Widget>
    Widget* anyIn(const QWidget& part) {
        QList<Widget*> widgets = part.findChildren<Widget*>();
        widgets.removeIf([](const Widget* widget) { return !widget->isVisible() || !widget->isEnabled(); });
        return widgets.isEmpty() ? nullptr : widgets.at(static_cast<qsizetype>(m_random.below(widgets.size())));
    }

    QPoint anywhereIn(const QWidget& widget) {
        return {static_cast<int>(m_random.between(0, widget.width())),
                static_cast<int>(m_random.between(0, widget.height()))};
    }

    QPoint anyCell() {
        const std::vector<Task>& tasks = f.document.set()->tasks;
        if (tasks.empty()) {
            return {1, 1};
        }
        const TaskIndex task = m_random.below(tasks.size());
        const Selection row = oneOf<Selection>({{task}, {task, m_random.below(tasks[task].frames.size())}});
        f.tree().scrollTo(f.tree().tasks().indexOf(row, 0));
        return f.cell(row, static_cast<int>(m_random.below(f.tree().tasks().columnCount({}))));
    }

    QString anyText() {
        return m_random.below(4) > 0
                   ? QString::number(m_random.between(1, oneOf({4, 12, 60})))
                   : oneOf<QString>({"0", "0.5", "2,25", "-1", "", "t1", "<b>&%1", "1e-7", "1e9", "1e99"});
    }

    void select() { QTest::mouseClick(f.tree().viewport(), Qt::LeftButton, {}, anyCell()); }

    void typeInForm() {
        if (auto* field = anyIn<FieldEdit>(f.window.editor())) {
            field->setFocus();
            field->selectAll();
            f.type(anyText());
            f.press(oneOf({Qt::Key_Return, Qt::Key_Return, Qt::Key_Tab, Qt::Key_Escape}));
        }
    }

    void typeInTree() {
        select();
        f.type(anyText());
        f.press(oneOf({Qt::Key_Return, Qt::Key_Return, Qt::Key_Tab, Qt::Key_Escape}));
    }

    void step() {
        if (auto* field = anyIn<FieldEdit>(f.window.editor())) {
            field->setFocus();
            for (auto left = m_random.between(1, 4); left > 0; --left) {
                f.press(oneOf({Qt::Key_Up, Qt::Key_Down}));
            }
        }
    }

    /// Keeps the set small, so that the run stays quick.
    void restructure() {
        constexpr std::size_t mostFrames = 14;
        std::size_t frames = 0;
        for (const Task& task : f.document.set()->tasks) {
            frames += task.frames.size();
        }
        f.tree().setFocus();
        const char* name =
            frames > mostFrames
                ? "remove"
                : oneOf({"addTask", "addFrame", "duplicate", "remove", "moveUp", "moveDown", "showWorstCase"});
        const QKeyCombination keys = f.find<QAction>(name)->shortcut()[0];
        f.press(keys.key(), keys.keyboardModifiers());
    }

    void dragInTree() {
        const QPoint from = anyCell();
        drag(f.tree().viewport(), from, anywhereIn(*f.tree().viewport()));
    }

    void dragSlider() {
        if (auto* slider = anyIn<LimitSlider>(f.window)) {
            drag(slider, anywhereIn(*slider), anywhereIn(*slider));
        }
    }

    void chooseInBox() {
        if (auto* box = anyIn<QComboBox>(f.window)) {
            QTest::keyClick(box, oneOf({Qt::Key_Up, Qt::Key_Down}));
        }
    }

    void clickButton() {
        auto* button = anyIn<QToolButton>(f.window.panels());
        if (button != nullptr && button->menu() == nullptr && button->objectName() != u"export") {
            QTest::mouseClick(button, Qt::LeftButton);
        }
    }

    /// Not to the study, which leaves the document alone and takes every core.
    void changeView() {
        const ViewKind& kind = f.window.panels().views().at(m_random.below(f.window.panels().views().size()));
        if (kind.view != View::Study && kind.standing != ViewKind::Standing::Absent) {
            f.window.panels().setView(kind.view);
        }
    }

    void changePolicy() {
        const QList<QAction*> policies = f.find<QToolButton>("policy")->menu()->actions();
        policies.at(oneOf({0, 0, 0, 1, 3, 3, 4}))->trigger();
        if (m_random.below(3) == 0 && f.document.selection()) {
            QTest::keyClick(f.unfolded("preemptive"), Qt::Key_Space);
        }
    }

    void zoom() {
        if (auto* plot = anyIn<PlotView>(f.window)) {
            const QPoint at = anywhereIn(*plot);
            turnWheel(*plot, at, static_cast<int>(m_random.between(-12, 12)));
        }
    }

    /// Pans, zooms to a box, clicks, or moves a deadline or a job.
    void dragInPlot() {
        if (auto* plot = anyIn<PlotView>(f.window)) {
            const std::vector<Handle>& handles = plot->figure().handles;
            QPoint from = anywhereIn(*plot);
            if (!handles.empty() && oneOf({true, false})) {
                const QPointF grip = plot->area().toPixel(handles[m_random.below(handles.size())].region.center());
                from = plot->area().pixels.contains(grip) ? grip.toPoint() : from;
            }
            const QPoint to = oneOf({from, anywhereIn(*plot), anywhereIn(*plot)});
            drag(plot, from, to, oneOf({Qt::NoModifier, Qt::NoModifier, Qt::ShiftModifier}));
        }
    }

    void keyInPlot() {
        if (auto* plot = anyIn<PlotView>(f.window)) {
            plot->setFocus();
            f.press(oneOf(
                {Qt::Key_0, Qt::Key_0, Qt::Key_Plus, Qt::Key_Minus, Qt::Key_Right, Qt::Key_Down, Qt::Key_Return}));
        }
    }

    void travel() {
        const bool back = oneOf({true, true, false});
        for (auto left = m_random.between(1, 3); left > 0; --left) {
            back ? undo() : redo();
        }
    }

    void travelBy(Qt::KeyboardModifiers modifiers) {
        // In a field with typed text, the keys would undo the typing.
        f.tree().setFocus();
        QCoreApplication::processEvents();
        const QScopedValueRollback travelling(m_travelling, true);
        QTest::keyClick(&f.tree(), Qt::Key_Z, modifiers);
    }

    WindowFixture& f;
    Random m_random;
    /// The set at each index of the undo stack.
    std::vector<TaskSet> m_history;
    bool m_travelling = false;
    QMetaObject::Connection m_watch;
};

/// The results and the tree are those of the set as it is now.
void verifyCurrent(const WindowFixture& f) {
    QTRY_VERIFY_WITH_TIMEOUT(f.document.analysis(), patience);
    const TaskSet& set = *f.document.set();
    const Analysis fresh = analyse(timed(set));
    QCOMPARE(f.tree().tasks().rowCount({}), static_cast<int>(set.tasks.size()));
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        for (FrameIndex frame = 0; frame < set.tasks[task].frames.size(); ++frame) {
            QVERIFY(f.document.analysis()->frame({task, frame}).upper == fresh.frame({task, frame}).upper);
            QCOMPARE(f.cellText({task, frame}, TaskModel::Wcet), grouped(set.frame({task, frame}).wcet));
        }
    }
}

/// Returns how many panels in sight call the selected frame safe, in words or in green. They may only if the table
/// does.
int verifyAgreement(const WindowFixture& f) {
    const QColor green = f.theme.look().verdict(Verdict::Schedulable);
    int claims = 0;
    for (const PanelId id : {PanelId::Response, PanelId::Schedule, PanelId::Demand}) {
        if (!f.window.panels().isShown(id) || !f.document.selection()) {
            continue;
        }
        const Panel& panel = f.window.panels().panel(id);
        QTest::qVerify(drawn(panel), "drawn", "", __FILE__, __LINE__);
        const bool safe = panel.caption().contains(QRegularExpression("within its deadline|every deadline is met")) ||
                          std::ranges::count(panel.plot().figure().notes, green, &Note::colour) > 0;
        const FrameRef focus = *f.document.focusFrame();
        const auto inTable = f.tree().tasks().verdictAt(f.tree().tasks().indexOf({focus.task, focus.frame}));
        QTest::qVerify(!safe || inTable == Verdict::Schedulable, "agrees", qPrintable(panel.caption()), __FILE__,
                       __LINE__);
        claims += safe ? 1 : 0;
    }
    return claims;
}

} // namespace

class RandomUseTest : public QObject {
    Q_OBJECT

private slots:
    void endsWhereItBegan() {
        const int steps = setting("STEPBOUND_TEST_STEPS", 800);
        WindowFixture f;
        RestlessUser user(f, setting("STEPBOUND_TEST_SEED", 1));
        int claims = 0;
        NumberCheck numbers(f);
        for (int step = 1; step <= steps && !QTest::currentTestFailed(); ++step) {
            user.act();
            claims += verifyAgreement(f);
            numbers.verify();
            QVERIFY2(user.wrongTravels == 0, qPrintable(QString::number(step)));
            if (step % 20 == 0) {
                verifyCurrent(f);
            }
        }
        for (const char* part : {"response", "schedule", "verdict", "form", "slider"}) {
            QVERIFY2(numbers.compared[part] > steps / 100, part);
        }
        qInfo("%d edits, and %d steps of undo and redo", user.edits, user.travels);
        QVERIFY(user.edits > steps / 10 && user.travels > steps / 20 && claims > steps / 50);

        for (int left = f.document.undoStack().count() + 1; left > 0; --left) {
            user.undo();
        }
        QCOMPARE(user.wrongTravels, 0);
        QVERIFY(*f.document.set() == paperExample());
        QVERIFY(!f.window.isWindowModified());
        verifyCurrent(f);
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::RandomUseTest)
#include "random_use_test.moc"
