#pragma once

#include "core/io/set/table_preview.h"

#include <QHeaderView>

class QComboBox;

namespace stepbound::app {

class SheetModel;

/// The columns' letters, with a choice of role under each, and of unit where that is in doubt.
class RoleHeader : public QHeaderView {
    Q_OBJECT

public:
    /// Choices go into `options`.
    RoleHeader(const SheetModel& model, io::ReadOptions& options, QWidget* parent);

    void refresh(bool showsUnits);
    /// To be called when the sheet has scrolled.
    void placeBoxes();
    /// In the order in which the Tab key should reach them.
    [[nodiscard]] std::vector<QWidget*> boxes() const;

signals:
    void chosen();

protected:
    [[nodiscard]] QSize sectionSizeFromContents(int section) const override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Boxes {
        QComboBox* role;
        QComboBox* unit;
    };

    void addBoxes(std::size_t column);
    void refreshUnit(QComboBox& unit, io::ColumnRole role) const;

    const SheetModel& m_model;
    io::ReadOptions& m_options;
    std::vector<Boxes> m_boxes;
};

} // namespace stepbound::app
