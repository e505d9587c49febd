#pragma once

#include "app/document/view_state.h"

#include <QTableWidget>

namespace stepbound::app {

/// The textbook's table: how long each task holds each resource, with the ceilings under it.
class SectionTable : public QTableWidget {
    Q_OBJECT

public:
    struct Highlight {
        FrameRef frame;
        std::string resource;
        QColor colour;
        /// Plain text.
        QString reason;
    };

    SectionTable(Document& document, QWidget* parent);

    /// `ceilings` has a text for each resource, by its name.
    void showSet(const std::map<std::string, QString>& ceilings, const QString& ceilingsHelp);
    void highlight(const std::vector<Highlight>& highlights);
    /// Gives the selected frame a section on a new resource.
    void addResource();

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {1, 1}; }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] std::optional<std::string> currentResource() const;
    void renameResource();
    void removeResource();

    Document& m_document;
    std::vector<FrameRef> m_frames;
    std::vector<std::string> m_resources;
};

} // namespace stepbound::app
