#include "app/panels/panel.h"

#include "app/export/export_dialog.h"
#include "app/export/page.h"
#include "app/panels/controls.h"
#include "app/panels/iteration_stepper.h"
#include "app/panels/time_link.h"
#include "app/plot/plot_view.h"
#include "app/theme/style.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"
#include "app/theme/widgets.h"

#include <QLabel>
#include <QMenu>
#include <QToolButton>
#include <QVBoxLayout>

namespace stepbound::app {
namespace {

using namespace std::chrono_literals;

/// Veiling an old plate any sooner would only flicker.
constexpr auto veilDelay = 120ms;

void maskAnswers(Plate& plate) {
    for (Figure& figure : plate.figures) {
        figure.removeAnswers();
    }
    plate.caption = Panel::tr("The answer is hidden.");
    plate.details.clear();
    plate.table = {};
    plate.shownTable = {};
    plate.passages.clear();
}

/// Keeps the last figure to what a lesson's step speaks of, and marks what it names.
void emphasise(Plate& plate, const Emphasis& emphasis, const QSet<QString>& switchedOff) {
    Figure& figure = plate.figures.back();
    figure.remove(emphasis.omitted + switchedOff);
    for (const Emphasis::Mark& mark : emphasis.marks) {
        if (mark.height) {
            const QPointF point(mark.at.toDouble(), mark.height->toDouble());
            figure.series.push_back({.key = "marks",
                                     .shape = Shape::Markers,
                                     .stroke = {figure.look.ink},
                                     .marker = Marker::Diamond,
                                     .points = {point}});
            figure.notes.insert(figure.notes.begin(),
                                {point, mark.label, figure.look.ink, Qt::AlignLeft | Qt::AlignTop});
        } else {
            figure.guides.push_back(
                {.x = mark.at.toDouble(), .label = mark.label, .stroke = {figure.look.accent, 1.6, Qt::DashLine}});
        }
    }
}

} // namespace

Panel::Panel(PanelId id, ViewState& state, Theme& theme, QWidget* parent)
    : QWidget(parent), m_id(id), m_state(state), m_document(state.document()), m_theme(theme),
      m_body(new QWidget(this)), m_hint(plainLabel(this)), m_title(new ElidedLabel(m_body)),
      m_caption(new Caption(m_body)) {
    setAccessibleName(titleOf(m_id));
    setRole(m_title, Role::Heading);
    setRole(m_hint, Role::Muted);
    m_hint->setAlignment(Qt::AlignCenter);
    m_hint->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 3, 4, 3);
    layout->addWidget(m_body);
    layout->addWidget(m_hint);

    m_soon.setSingleShot(true);
    m_veilDelay.setSingleShot(true);
    m_veilDelay.setInterval(veilDelay);
    connect(&m_soon, &QTimer::timeout, this, &Panel::draw);
    connect(&m_veilDelay, &QTimer::timeout, this, [this] { setBusy(true); });
    connect(&m_job, &BackgroundJob::failed, this, &Panel::presentFailure);
    connect(&m_document, &Document::wasReset, this, &Panel::fitPlots);
    connect(&m_document, &Document::setChanged, this, &Panel::invalidate);
    connect(&m_document, &Document::selectionChanged, this, &Panel::invalidate);
    connect(&state, &ViewState::answersHiddenChanged, this, &Panel::followHiding);
    connect(&m_document, &Document::resultsChanged, this, &Panel::followResults);
    connect(&state, &ViewState::caseChosen, this, &Panel::invalidate);
    connect(&state, &ViewState::emphasisChanged, this, &Panel::invalidate);
    connect(&theme, &Theme::changed, this, &Panel::invalidate);
}

QString titleOf(PanelId id) {
    const std::array titles{Panel::tr("Requests"),
                            Panel::tr("Response time"),
                            Panel::tr("Schedule"),
                            Panel::tr("Pessimism"),
                            Panel::tr("Algorithm 1"),
                            Panel::tr("Demand"),
                            Panel::tr("Utilisation tests"),
                            Panel::tr("Schedulers compared"),
                            Panel::tr("Blocking"),
                            Panel::tr("Map"),
                            Panel::tr("Working")};
    return titles.at(static_cast<std::size_t>(id));
}

Plate Panel::printed() {
    catchUp();
    const Look look = printLook();
    if (!m_recipe) {
        return {.title = titleOf(m_id),
                .figures = {blankFigure(look, m_scene.focus ? m_hint->text() : tr("There is no task."))}};
    }
    std::vector<Viewport> viewports;
    for (const PlotView* view : m_plots) {
        viewports.push_back(view->viewport());
        viewports.back().size = largestPrintedFigure;
        viewports.back().onPaper = true;
    }
    Plate plate;
    try {
        plate = m_recipe(look, viewports);
    } catch (const TimeOverflow&) {
        return {.title = titleOf(m_id), .figures = {blankFigure(look, tr("The times here are too large to draw."))}};
    }
    finish(plate);
    for (std::size_t index = 0; index < plate.figures.size(); ++index) {
        plate.figures[index].hidden = viewports.at(index).hidden;
        plate.figures[index].removeUnseen();
    }
    return plate;
}

bool Panel::working() const {
    return m_figuresStale || m_job.running();
}

QString Panel::caption() const {
    return m_caption->text();
}

bool Panel::isCramped() const {
    const int line = fontMetrics().height();
    return height() < 20 * line && (look().scale > 1 || window()->height() < 42 * line);
}

void Panel::invalidate() {
    m_sceneStale = true;
    m_plateStale = true;
    m_job.cancel();
    wantFigures();
}

void Panel::followHiding() {
    // The next plate may take a while, and until then the old one would give the answer.
    if (m_state.answersHidden()) {
        for (PlotView* view : m_plots) {
            Figure figure = view->figure();
            figure.removeAnswers();
            figure.readOut = {};
            view->setFigure(std::move(figure));
            view->setAccessibleDescription({});
        }
        m_caption->clear();
        presented({});
    }
    invalidate();
}

void Panel::followResults() {
    const auto now = m_document.bestAnalysis();
    const auto gist = [this](const Analysis& results) {
        const FrameResult& result = results.frame(*m_scene.focus);
        return std::tuple(result.upper, result.lower(), result.verdict, results.verdict);
    };
    if (m_sceneStale || !m_scene.focus || !now || m_scene.test != m_document.analysis() ||
        gist(*now) != gist(m_scene.best())) {
        invalidate();
    }
}

void Panel::catchUp() {
    if (!std::exchange(m_sceneStale, false)) {
        return;
    }
    m_scene = Scene::of(m_state);
    const bool drawn = m_scene.focus && !masks(Masking::Whole);
    m_hint->setText(m_scene.focus ? tr("Hidden until you reveal the answers.")
                                  : tr("There is no task yet. Add one, or open a set from the Examples menu."));
    m_body->setVisible(drawn);
    m_hint->setVisible(!drawn);
    m_recipe = drawn ? prepare() : Recipe();
}

PlotView* Panel::addPlot(const QString& accessibleName, AxisKind kind) {
    auto* view = new PlotView(m_body);
    view->setAccessibleName(accessibleName);
    m_plots.push_back(view);
    connect(view, &PlotView::figureWanted, this, &Panel::wantFigures);
    if (kind == AxisKind::Time) {
        new TimeLink(*view, m_state);
    }
    connect(view, &PlotView::menuOpening, this, &Panel::fillMenu);
    return view;
}

void Panel::offerBacklog(PlotView& view) {
    m_backlog = new QAction(tr("Work minus time (&backlog)"), this);
    m_backlog->setToolTip(plainToolTip(tr("Show work minus t, so that the line y = t lies flat at zero")));
    m_backlog->setObjectName("backlog");
    m_backlog->setCheckable(true);
    m_backlog->setChecked(m_state.showsBacklog());
    connect(m_backlog, &QAction::triggered, &m_state, &ViewState::setShowsBacklog);
    connect(&m_state, &ViewState::showsBacklogChanged, this, [this, &view] {
        m_backlog->setChecked(m_state.showsBacklog());
        view.zoomTo(view.viewport().x, {});
        invalidate();
    });
}

QToolButton* Panel::addFold(const char* name, const QString& text, const QString& help, QWidget* part) {
    QToolButton* button = m_folds.emplace_back(quietButton(name, text, help));
    button->setCheckable(true);
    part->hide();
    connect(button, &QToolButton::toggled, part, &QWidget::setVisible);
    connect(button, &QToolButton::toggled, this, &Panel::invalidate);
    return button;
}

IterationStepper* Panel::addStepper(const QString& help) {
    m_stepper = new IterationStepper(m_state, m_body);
    m_stepsButton = addFold("steps", tr("Steps"), help, m_stepper);
    connect(m_stepsButton, &QToolButton::toggled, this, [this](bool unfolded) {
        if (!unfolded) {
            m_stepper->setSteps({});
        }
    });
    connect(m_stepper, &IterationStepper::moved, this, &Panel::invalidate);
    return m_stepper;
}

void Panel::setUnfolded(bool unfolded) {
    if (!m_folds.empty()) {
        m_folds.front()->setChecked(unfolded);
    }
}

QLayout* Panel::header(const QWidgetList& controls) {
    QToolButton* show = menuButton("showMenu", tr("Show"), tr("Choose what this plot shows, or copy it."));
    QToolButton* save = quietButton("export", tr("Export…"), tr("Save this as a picture, a PDF, numbers or LaTeX."));
    connect(show->menu(), &QMenu::aboutToShow, this, [this, show] { fillShowMenu(*show->menu()); });
    // A lecture needs the room for its title, and the menu can export too.
    const auto followScale = [this, save] { save->setHidden(look().scale > 1); };
    connect(&m_theme, &Theme::changed, save, followScale);
    connect(save, &QToolButton::clicked, this, [this] { exportWithDialog(printed(), this); });
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    row->addWidget(m_title, 1);
    QWidget* before = nullptr;
    for (QWidget* control : controls + QWidgetList(m_folds.begin(), m_folds.end()) + QWidgetList{show, save}) {
        control->setParent(m_body);
        row->addWidget(control);
        if (before != nullptr) {
            setTabOrder(before, control);
        }
        before = control;
    }
    followScale();
    return row;
}

const Look& Panel::look() const {
    return m_theme.look();
}

void Panel::showEvent(QShowEvent* /*event*/) {
    if (m_figuresStale) {
        setBusy(m_plateStale);
        m_soon.start();
    }
}

void Panel::wantFigures() {
    m_figuresStale = true;
    if (isVisible()) {
        m_soon.start();
    }
}

void Panel::draw() {
    // A plate for an older zoom is worth finishing: it keeps the curves coming while the user goes on zooming.
    if (!m_figuresStale || !isVisible() || m_job.running()) {
        return;
    }
    catchUp();
    m_figuresStale = false;
    if (!m_recipe) {
        return;
    }
    std::vector<Viewport> viewports(m_plots.size());
    std::ranges::transform(m_plots, viewports.begin(), &PlotView::viewport);
    if (!m_veilDelay.isActive()) {
        m_veilDelay.start();
    }
    m_job.start(
        [recipe = m_recipe, look = look(), viewports](const std::stop_token&) { return recipe(look, viewports); },
        [this](Plate plate) { present(std::move(plate)); });
}

void Panel::finish(Plate& plate) const {
    if (masks(Masking::Marks)) {
        maskAnswers(plate);
    }
    if (m_scene.emphasis) {
        emphasise(plate, *m_scene.emphasis, m_plots.back()->hiddenSeries());
    }
}

void Panel::present(Plate plate) {
    finish(plate);
    m_plateStale = false;
    m_title->setText(plate.title);
    m_caption->setText(plate.caption);
    m_caption->setHidden(isCramped());
    for (std::size_t index = 0; index < m_plots.size(); ++index) {
        m_plots[index]->setFigure(std::move(plate.figures.at(index)));
        m_plots[index]->setAccessibleDescription(plate.caption);
    }
    setBusy(false);
    presented(plate);
    m_soon.start();
}

void Panel::presentFailure() {
    for (PlotView* view : m_plots) {
        Figure figure = blankFigure(look());
        figure.x = view->figure().x;
        figure.y = view->figure().y;
        view->setFigure(std::move(figure));
    }
    m_caption->setText(tr("The times here are too large to draw. Zoom in, or double-click the plot."));
    presented({});
    setBusy(false);
    m_soon.start();
}

void Panel::setBusy(bool busy) {
    m_veilDelay.stop();
    m_caption->setEnabled(!busy);
    for (PlotView* view : m_plots) {
        view->setBusy(busy);
    }
    if (busy && m_plateStale) {
        presented({});
    }
}

void Panel::fillShowMenu(QMenu& menu) {
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    for (PlotView* view : m_plots) {
        view->addSeriesSwitches(menu);
        menu.addSeparator();
    }
    fillMenu(menu);
}

void Panel::fillMenu(QMenu& menu) {
    catchUp();
    if (m_backlog != nullptr) {
        menu.addAction(m_backlog);
    }
    extendMenu(menu);
    addExportActions(menu, [this] { return printed(); }, this);
}

void Panel::fitPlots() {
    for (PlotView* view : m_plots) {
        view->fit();
    }
}

} // namespace stepbound::app
