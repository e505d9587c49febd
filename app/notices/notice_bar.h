#pragma once

#include <QWidget>

#include <functional>
#include <map>

namespace stepbound::app {

class Theme;

/// Something that the user should know or decide, shown without stopping them.
struct Notice {
    /// A notice replaces the last one on its topic.
    enum class Topic { Reading, Saving, OutsideChange, Recovered, Recovery, Priorities, Lesson, Lent };
    enum class Weight { Note, Warning, Error };

    struct Choice {
        QString text;
        std::function<void()> act;
    };

    Topic topic = Topic::Reading;
    Weight weight = Weight::Note;
    /// Plain text, as are the details.
    QString text;
    QStringList details;
    /// Taking one dismisses the notice.
    std::vector<Choice> choices;
    /// It offers the only way out of some state, so only the program dismisses it.
    bool stays = false;
};

class NoticeBar : public QWidget {
    Q_OBJECT

public:
    explicit NoticeBar(const Theme& theme, QWidget* parent = nullptr);

    void post(const Notice& notice);
    void dismiss(Notice::Topic topic);
    /// Only if it is no more than a note.
    void dismissNote(Notice::Topic topic);
    /// Empty if there is no notice on the topic.
    [[nodiscard]] QString text(Notice::Topic topic) const;

private:
    void listDetails(const Notice& notice);

    const Theme& m_theme;
    std::map<Notice::Topic, QWidget*> m_rows;
    std::map<Notice::Topic, Notice::Weight> m_weights;
};

} // namespace stepbound::app
