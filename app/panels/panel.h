#pragma once

#include "app/document/background_job.h"
#include "app/document/view_state.h"
#include "app/panels/scene.h"
#include "app/plot/plate.h"

#include <QTimer>
#include <QWidget>

class QAction;
class QLabel;
class QMenu;
class QToolButton;

namespace stepbound::app {

class IterationStepper;
class PlotView;
class Theme;

/// For a menu.
QString titleOf(PanelId id);

/// One view of the document. It draws its plate on a worker, and does nothing while it is hidden.
class Panel : public QWidget {
    Q_OBJECT

public:
    [[nodiscard]] PanelId id() const { return m_id; }

    /// What the panel shows, zoom included, in the look for print. Works while hidden too, and blocks until done.
    [[nodiscard]] Plate printed();
    /// Whether what is on screen is still to be replaced.
    [[nodiscard]] virtual bool working() const;

    [[nodiscard]] PlotView& plot(std::size_t index = 0) const { return *m_plots.at(index); }
    [[nodiscard]] QString caption() const;

    /// Brings the steps into sight, or what else the panel keeps folded under its plot.
    void setUnfolded(bool unfolded);
    /// Null if it has nothing to step through.
    [[nodiscard]] IterationStepper* stepper() const { return m_stepper; }
    [[nodiscard]] QToolButton* stepsButton() const { return m_stepsButton; }

protected:
    /// Draws a figure for each viewport, on any thread, so it owns all that it reads.
    using Recipe = std::function<Plate(const Look&, const std::vector<Viewport>&)>;
    enum class AxisKind { Time, Other };
    /// What becomes of the panel while the answers are hidden.
    enum class Masking {
        /// Its plate loses the marks and sentences that are answers.
        Marks,
        /// Its recipe keeps them back by itself.
        ByRecipe,
        /// A hint takes its place.
        Whole,
    };

    Panel(PanelId id, ViewState& state, Theme& theme, QWidget* parent);

    /// Brings the controls up to date with scene(), and says how to draw it. The scene has at least one task.
    virtual Recipe prepare() = 0;
    /// The recipe's plate is now on screen. It is empty while an old one is veiled.
    virtual void presented(const Plate& /*plate*/) {}
    [[nodiscard]] virtual Masking masking() const { return Masking::Marks; }
    /// Adds to the panel's Show menu, and to the context menu of a plot.
    virtual void extendMenu(QMenu& /*menu*/) {}

    /// The document or the panel's own state has changed.
    void invalidate();
    /// Catches up with the document at once, for a handler that is about to read scene().
    void catchUp();
    PlotView* addPlot(const QString& accessibleName, AxisKind kind = AxisKind::Time);
    /// For a plot of work against y = t: the menus offer to show the difference.
    void offerBacklog(PlotView& view);
    /// A button in the header that folds a part away, as it is at first. setUnfolded() speaks of the first one.
    QToolButton* addFold(const char* name, const QString& text, const QString& help, QWidget* part);
    /// Folded. The subclass places it.
    IterationStepper* addStepper(const QString& help);
    /// The title, these controls, the folds' buttons, and the ways to choose curves and to export.
    QLayout* header(const QWidgetList& controls = {});
    /// Holds the controls; a hint takes its place while there is no task.
    [[nodiscard]] QWidget* body() const { return m_body; }
    /// These two follow the plate. The subclass places them.
    [[nodiscard]] QLabel* titleLabel() const { return m_title; }
    [[nodiscard]] QLabel* captionLabel() const { return m_caption; }

    [[nodiscard]] ViewState& state() const { return m_state; }
    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] const Look& look() const;
    [[nodiscard]] const Scene& scene() const { return m_scene; }

    void showEvent(QShowEvent* event) override;

private:
    /// In the projector's large type, a short panel has room for its plot or its caption, not both.
    [[nodiscard]] bool isCramped() const;
    [[nodiscard]] bool masks(Masking how) const { return m_state.answersHidden() && masking() == how; }
    void wantFigures();
    void draw();
    /// Applies hidden answers and a lesson's emphasis.
    void finish(Plate& plate) const;
    void present(Plate plate);
    void presentFailure();
    void setBusy(bool busy);
    void fillMenu(QMenu& menu);
    void fillShowMenu(QMenu& menu);
    void fitPlots();
    void followResults();
    void followHiding();

    PanelId m_id;
    ViewState& m_state;
    Document& m_document;
    Theme& m_theme;
    QWidget* m_body;
    QLabel* m_hint;
    QLabel* m_title;
    QLabel* m_caption;
    std::vector<PlotView*> m_plots;
    std::vector<QToolButton*> m_folds;
    IterationStepper* m_stepper = nullptr;
    QToolButton* m_stepsButton = nullptr;
    QAction* m_backlog = nullptr;
    Scene m_scene;
    Recipe m_recipe;
    bool m_sceneStale = true;
    bool m_figuresStale = true;
    /// What is on screen is for an older scene, and not only for another zoom.
    bool m_plateStale = true;
    QTimer m_soon;
    QTimer m_veilDelay;
    BackgroundJob m_job;
};

} // namespace stepbound::app
