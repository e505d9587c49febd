#pragma once

#include <QListView>

namespace stepbound::app {

struct Chip {
    QString text;
    QString toolTip;
    QColor colour;
    /// Underlined, as part of what repeats.
    bool repeats = false;
    /// Struck out.
    bool forbidden = false;

    friend bool operator==(const Chip&, const Chip&) = default;
};

/// A row of coloured labels that scrolls sideways.
class ChipRow : public QListView {
    Q_OBJECT

public:
    enum class Kind {
        /// Outlined chips that are clicked.
        Offers,
        /// Filled chips that are moved and removed.
        Sequence,
    };

    ChipRow(Kind kind, QWidget* parent);

    /// `emptyText` stands in the row while there is no chip.
    void setChips(std::vector<Chip> chips, const QString& emptyText);
    [[nodiscard]] std::optional<std::size_t> currentChip() const;
    void setCurrentChip(std::size_t chip);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    void picked(std::size_t chip);
    void moveWanted(std::size_t from, std::size_t to);
    void removalWanted(std::size_t chip);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    class Model;
    class Delegate;

    Kind m_kind;
    Model* m_model;
    QString m_emptyText;
    std::optional<int> m_pressed;
    std::optional<int> m_dropAt;
};

} // namespace stepbound::app
