#pragma once

#include "core/io/reading.h"

#include <QWidget>

#include <functional>
#include <set>

class QComboBox;
class QFormLayout;
class QRadioButton;

namespace stepbound::app {

/// What an input leaves open, each answer with the set that it leads to. A question that was raised stays in sight.
class ImportQuestions : public QWidget {
    Q_OBJECT

public:
    /// Nothing if the input cannot be read with those options.
    using TryOut = std::function<std::optional<TaskSet>(const io::ReadOptions&)>;

    /// Answers go into `options`.
    ImportQuestions(io::ReadOptions& options, TryOut tryOut);

    /// `blocking` must be answered before there is a set.
    void refresh(const io::TablePreview& preview, const std::optional<io::Reading>& reading, io::Question blocking);
    void forget() { m_raised.clear(); }
    [[nodiscard]] bool hasRaised(io::Question question) const { return m_raised.contains(question); }

signals:
    void answered();

private:
    struct Answer {
        const char* name;
        QString text;
        std::function<void(io::ReadOptions&)> give;
        QRadioButton* button = nullptr;
    };

    struct Choice {
        io::Question question;
        QWidget* field;
        std::vector<Answer> answers;
    };

    QComboBox* addList(const char* name, const QString& title, const std::function<void(int)>& give);
    void addChoice(io::Question question, const QString& title, std::vector<Answer> answers);
    void addChoices();
    void showRow(QWidget* field, bool visible, bool isBlocking);
    void refreshLists(const io::TablePreview& preview, io::Question blocking);
    void refreshChoice(const Choice& choice, const std::optional<io::Reading>& reading);

    io::ReadOptions& m_options;
    TryOut m_tryOut;
    QFormLayout* m_form;
    QComboBox* m_set;
    QComboBox* m_encoding;
    QComboBox* m_processor;
    QStringList m_processors;
    std::vector<Choice> m_choices;
    std::set<io::Question> m_raised;
};

} // namespace stepbound::app
