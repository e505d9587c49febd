#include "app/learn/lesson_reader.h"

#include "app/area/panels.h"
#include "app/learn/set_change.h"
#include "app/theme/text.h"
#include "core/io/common/user_text.h"
#include "core/io/text/decoding.h"

#include <QRegularExpression>

namespace stepbound::app {
namespace {

using io::Members;
using Value = io::JsonTree::Value;
using Kind = io::JsonTree::Kind;

constexpr std::string_view lessonFormat = "stepbound-lesson/1";
constexpr std::size_t mostSteps = 200;
/// Each step holds a copy of its set, and nobody teaches with a larger one.
constexpr std::size_t mostFrames = 500;
constexpr std::chrono::seconds longestReading{10};

QByteArray lessonText(const QString& path, std::vector<io::Remark>& remarks) {
    const io::DecodedText decoded = io::decodeText(io::readBytes(path));
    remarks.insert(remarks.end(), decoded.remarks.begin(), decoded.remarks.end());
    return decoded.text;
}

QString textOf(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

io::Where inside(const io::Where& where, const char* key) {
    return [where, key] { return where() + QStringLiteral(", ") + QLatin1String(key); };
}

/// All markup but **bold** and `names` stays text.
QString paragraph(const QString& text) {
    static const QRegularExpression bold(QStringLiteral("\\*\\*(.+?)\\*\\*"));
    static const QRegularExpression name(QStringLiteral("`(.+?)`"));
    static const QRegularExpression relation(QStringLiteral(" ([=≤≥]|&gt;|&lt;) "));
    const QString html =
        text.toHtmlEscaped()
            .replace(relation, QStringLiteral("&nbsp;\\1&nbsp;"))
            .replace(bold, QStringLiteral("<b>\\1</b>"))
            .replace(name, QStringLiteral("<span style='background: #2e8090a8'>&nbsp;\\1&nbsp;</span>"));
    return QStringLiteral("<p style='margin: 8px 0; line-height: 110%'>") + html + QStringLiteral("</p>");
}

class LessonReader {
    Q_DECLARE_TR_FUNCTIONS(LessonReader)

public:
    LessonReader(const QString& path, std::vector<io::Remark>& remarks, std::chrono::milliseconds time = longestReading)
        : m_path(path), m_remarks(remarks), m_tree(lessonText(path, remarks)),
          m_root(m_tree.root(), [] { return QString(); }), m_deadline(Deadline::clock::now() + time) {}

    LessonHeading heading() {
        const std::string format = m_root.text("format");
        if (format != lessonFormat) {
            m_root.fail("format", format.starts_with("stepbound-lesson/")
                                      ? tr("%1 is newer than this Stepbound, which reads %2")
                                            .arg(io::inQuotes(format), io::inQuotes(lessonFormat))
                                      : tr("a lesson has %1 here; a task set is opened from the File menu")
                                            .arg(io::inQuotes(lessonFormat)));
        }
        return {m_path, title(m_root), translated(m_root.text("summary"))};
    }

    /// One step, with the numbers of another set of the same tasks.
    LessonStep readWith(std::size_t index, const TaskSet& set) {
        return readStep(m_root.required("steps", m_root.list("steps")).at(index), [] { return QString(); }, &set);
    }

    Lesson read() {
        Lesson lesson{heading()};
        readSets(m_root.required("sets", m_root.take("sets")), lesson.heading.title);
        const std::vector<Value> steps = m_root.required("steps", m_root.list("steps"));
        if (steps.empty() || steps.size() > mostSteps) {
            m_root.fail("steps", tr("a lesson has from 1 to %1 steps").arg(mostSteps));
        }
        for (const Value& step : steps) {
            const std::size_t number = lesson.steps.size() + 1;
            lesson.steps.push_back(readStep(step, [number] { return tr("step %1").arg(number); }));
        }
        m_root.unknown(m_remarks);
        return lesson;
    }

private:
    /// Only the lessons that come with the program have translations.
    [[nodiscard]] QString translated(const std::string& text) const {
        return m_path.startsWith(u':') ? QCoreApplication::translate("Lessons", text.c_str()) : textOf(text);
    }

    QString title(Members& members) const {
        const std::string text = members.text("title");
        return shortened(members.required("title", text.empty() ? std::nullopt : std::optional(translated(text))), 120);
    }

    /// One string, or a list of them.
    static std::vector<std::string> strings(Members& members, std::string_view key) {
        std::vector<std::string> found;
        if (const std::optional<Value> value = members.take(key)) {
            for (const Value& one : value->kind() == Kind::Array ? value->children() : std::vector{*value}) {
                if (one.kind() != Kind::String) {
                    members.fail(key, tr("expected text in quotes, or a list of such texts"));
                }
                found.emplace_back(one.text());
            }
        }
        return found;
    }

    template <typename Work>
    static auto orFail(const Members& members, std::string_view key, const QString& expression, const Work& work) {
        try {
            return work();
        } catch (const NoValue& error) {
            members.fail(key, io::inQuotes(expression) + QStringLiteral(": ") + error.text());
        }
    }

    [[nodiscard]] Decimal value(const Members& members, std::string_view key, const QString& expression,
                                const TaskSet& set) const {
        return orFail(members, key, expression, [&] { return valueOf(expression, set, m_deadline); });
    }

    QString richText(Members& members, std::string_view key, const TaskSet& set) const {
        static const QRegularExpression braces(QStringLiteral(R"(\{\{|\}\}|\{([^{}]*)\}|\{)"));
        QString html;
        for (const std::string& source : strings(members, key)) {
            const QString text = translated(source);
            QString filled;
            qsizetype done = 0;
            for (const QRegularExpressionMatch& match : braces.globalMatch(text)) {
                if (match.capturedLength() == 1) {
                    members.fail(key, tr("a { is not closed; write {{ to show one"));
                }
                filled += text.mid(done, match.capturedStart() - done);
                filled += match.capturedStart(1) >= 0 ? number(value(members, key, match.captured(1), set))
                                                      : match.captured().left(1);
                done = match.capturedEnd();
            }
            html += paragraph(filled + text.mid(done));
        }
        return html;
    }

    QString requiredText(Members& members, std::string_view key, const TaskSet& set) const {
        const QString html = richText(members, key, set);
        return members.required(key, html.isEmpty() ? std::nullopt : std::optional(html));
    }

    /// The word's place in the list.
    static std::optional<int> choice(Members& members, std::string_view key, const QStringList& words) {
        const QString word = textOf(members.text(key));
        if (!word.isEmpty() && !words.contains(word)) {
            members.fail(key, tr("%1 is not one of %2").arg(io::inQuotes(word), words.join(u", ")));
        }
        return word.isEmpty() ? std::nullopt : std::optional(static_cast<int>(words.indexOf(word)));
    }

    static std::optional<std::size_t> count(Members& members, std::string_view key, int least, int most) {
        const std::optional<Decimal> found = members.number(key);
        if (found && (found->exponent() < 0 || *found < least || *found > most)) {
            members.fail(key, tr("expected a whole number from %1 to %2").arg(least).arg(most));
        }
        return found ? std::optional(static_cast<std::size_t>(found->toDouble())) : std::nullopt;
    }

    static bool flag(Members& members, std::string_view key) {
        const std::optional<Value> found = members.take(key);
        if (found && found->kind() != Kind::Boolean) {
            members.fail(key, tr("expected true or false, without quotes"));
        }
        return found && found->text() == "true";
    }

    void readSets(const Value& sets, const QString& lessonTitle) {
        Members members(sets, [] { return QStringLiteral("sets"); });
        for (const Value& entry : sets.children()) {
            QString place = tr("set %1").arg(io::inQuotes(entry.key()));
            members.take(entry.key());
            const Members object(entry, [place] { return place; });
            io::Reading reading;
            try {
                reading = io::readTaskSet(QByteArray::fromStdString(entry.toJson()));
            } catch (const io::ReadError& error) {
                object.fail({}, error.text());
            }
            std::size_t frames = 0;
            for (const Task& task : reading.set.tasks) {
                frames += task.frames.size();
            }
            if (frames == 0 || frames > mostFrames) {
                object.fail({}, tr("a lesson's set has from 1 to %1 frames").arg(mostFrames));
            }
            for (const io::Remark& remark : reading.remarks) {
                m_remarks.push_back({place + QStringLiteral(": ") + remark.text, remark.weight});
            }
            if (reading.set.name.empty()) {
                reading.set.name = lessonTitle.toStdString();
            }
            m_setName = m_sets.empty() ? std::string(entry.key()) : m_setName;
            m_sets.emplace(entry.key(), std::move(reading.set));
        }
    }

    TaskSet setOfStep(Members& members, const io::Where& where) {
        if (const std::string name = members.text("set"); !name.empty()) {
            m_setName = name;
        }
        const auto set = m_sets.find(m_setName);
        if (set == m_sets.end()) {
            members.fail("set", tr("the lesson has no set called %1").arg(io::inQuotes(m_setName)));
        }
        const auto change = members.take("change");
        return change ? changed(set->second, *change, inside(where, "change"), m_remarks) : set->second;
    }

    LessonStep readStep(const Value& object, const io::Where& where, const TaskSet* instead = nullptr) {
        Members members(object, where);
        LessonStep step{.set = instead != nullptr ? *instead : setOfStep(members, where)};
        step.text = richText(members, "text", step.set);
        if (const auto view = members.take("view")) {
            step.view = readView(*view, inside(where, "view"), step.set);
        }
        if (const auto challenge = members.take("challenge")) {
            step.challenge = readChallenge(*challenge, inside(where, "challenge"), step.set);
        }
        if (const auto question = members.take("question")) {
            if (step.challenge) {
                members.fail("question", tr("a step has a challenge or a question, not both"));
            }
            step.prediction = readPrediction(*question, inside(where, "question"), step);
        }
        step.title = title(members);
        members.unknown(m_remarks);
        return step;
    }

    [[nodiscard]] Emphasis readEmphasis(Members& members, const TaskSet& set,
                                        const std::optional<Decimal>& until) const {
        const QStringList omissible{"all",  "upper",       "refined", "pattern", "worst",
                                    "idle", "hyperperiod", "horizon", "qpa",     "dbf"};
        Emphasis emphasis;
        for (const std::string& key : strings(members, "without")) {
            if (!omissible.contains(textOf(key))) {
                members.fail("without", tr("%1 is not one of %2").arg(io::inQuotes(key), omissible.join(u", ")));
            }
            emphasis.omitted << textOf(key);
        }
        for (const std::string& source : strings(members, "marks")) {
            const QStringList words = textOf(source).simplified().split(u' ');
            const Decimal found = value(members, "marks", textOf(source), set);
            // The value of a curve is a point on it. Any other value is an instant.
            if (QStringList{"rbf", "mrbf", "dbf", "demand", "upper", "lower"}.contains(words.front())) {
                const Decimal at = value(members, "marks", words.back(), set);
                const QString curve = words.front().endsWith(u"bf")
                                          ? QStringLiteral("%1(%2) = ").arg(words.front().toUpper(), number(at))
                                          : QString();
                emphasis.marks.push_back({at, found, curve + number(found)});
            } else {
                emphasis.marks.push_back({found, {}, QStringLiteral("t = ") + number(found)});
            }
            if (until && emphasis.marks.back().at > *until) {
                members.fail("marks", tr("%1 lies beyond the end of the time axis").arg(io::inQuotes(source)));
            }
        }
        return emphasis;
    }

    [[nodiscard]] LessonView readView(const Value& object, const io::Where& where, const TaskSet& set) const {
        constexpr int mostPeriods = 30;
        constexpr int mostTurns = 1'000'000;
        Members members(object, where);
        LessonView view;
        QStringList panels;
        for (const PanelKind& kind : panelKinds()) {
            panels << QLatin1String(kind.word);
        }
        if (const auto panel = choice(members, "panel", panels + QStringList{"order"})) {
            view.panel = *panel == panels.size() ? std::nullopt : std::optional(panelKinds()[*panel].id);
        }
        if (const std::string name = members.text("select"); !name.empty()) {
            view.select = selectionNamed(set, name);
            if (!view.select) {
                members.fail("select", tr("the set has no task or frame called %1").arg(io::inQuotes(name)));
            }
        }
        view.curves = static_cast<RequestsPanel::Curves>(
            choice(members, "curves", {"overview", "scenario", "scenarios", "mrbf", "bounds"}).value_or(0));
        view.interference = {static_cast<Interference::Kind>(
                                 choice(members, "above", {"mrbf", "approximation", "scenarios"}).value_or(0)),
                             static_cast<int>(count(members, "periods", 1, mostPeriods).value_or(1))};
        view.steps = count(members, "steps", 0, mostTurns);
        view.until = members.number("until");
        if (view.until && (*view.until <= 0 || *view.until > timed(set).tick.toDecimal(limits::value))) {
            members.fail("until", tr("expected a time after 0, and not far beyond those of the set"));
        }
        view.pruning = flag(members, "pruning");
        view.hidesAnswers = flag(members, "hide");
        view.showsForm = flag(members, "form");
        view.showsPolicy = flag(members, "policy");
        // Released lessons ask for the verdict, which always stands.
        flag(members, "verdict");
        view.shown = choice(members, "case", {"worst", "own"}) == 0 ? Case::Worst : Case::Own;
        view.emphasis = readEmphasis(members, set, view.until);
        members.unknown(m_remarks);
        return view;
    }

    [[nodiscard]] Challenge readChallenge(const Value& object, const io::Where& where, const TaskSet& set) const {
        Members members(object, where);
        Challenge challenge;
        if (const auto solution = members.take("solution")) {
            challenge.solution = changed(set, *solution, inside(where, "solution"), m_remarks);
        }
        const TaskSet& solved = challenge.solution ? *challenge.solution : set;
        for (const std::string& source : strings(members, "goal")) {
            const QString text = textOf(source);
            challenge.goal.push_back(orFail(members, "goal", text, [&] { return Condition(text); }));
            const bool holds =
                orFail(members, "goal", text, [&] { return challenge.goal.back().holds(solved, m_deadline); });
            if (challenge.solution && !holds) {
                members.fail("solution", tr("it does not reach the goal %1").arg(io::inQuotes(text)));
            }
        }
        challenge.done = richText(members, "done", solved);
        challenge.text = requiredText(members, "try", set);
        members.unknown(m_remarks);
        return challenge;
    }

    [[nodiscard]] Prediction readPrediction(const Value& object, const io::Where& where, const LessonStep& step) const {
        Members members(object, where);
        const std::optional<Value> view = members.take("view");
        Prediction prediction{.explanation = richText(members, "explain", step.set),
                              .view = view ? readView(*view, inside(where, "view"), step.set) : step.view};
        const std::optional<Value> answer = members.take("answer");
        prediction.question = requiredText(members, "ask", step.set);
        prediction.answer = value(members, "answer", textOf(members.required("answer", answer).text()), step.set);
        members.unknown(m_remarks);
        return prediction;
    }

    QString m_path;
    std::vector<io::Remark>& m_remarks;
    io::JsonTree m_tree;
    Members m_root;
    std::map<std::string, TaskSet, std::less<>> m_sets;
    /// A step without a set keeps that of the step before.
    std::string m_setName;
    Deadline m_deadline;
};

} // namespace

std::vector<LessonHeading> builtInLessons() {
    const std::initializer_list<std::pair<QString, QStringList>> course{
        {LessonReader::tr("&Fixed priorities"), {"tasks", "rate-monotonic", "iteration"}},
        {LessonReader::tr("E&DF and offsets"), {"edf", "offsets"}},
        {LessonReader::tr("&Multiframe tasks"),
         {"1-frames", "2-critical-instant", "3-mrbf", "4-algorithm", "5-bounds", "6-fixed-point", "7-pessimism",
          "8-queued-jobs"}},
        {LessonReader::tr("B&locking"), {"inversion", "non-preemptive"}},
        {LessonReader::tr("Pessimism &revisited"), {"edf-frames"}},
    };
    std::vector<LessonHeading> headings;
    std::vector<io::Remark> remarks;
    for (const auto& [chapter, files] : course) {
        for (const QString& file : files) {
            headings.push_back(LessonReader(QStringLiteral(":/lessons/%1.json").arg(file), remarks).heading());
            headings.back().chapter = chapter;
        }
    }
    return headings;
}

Lesson readLesson(const QString& path, std::vector<io::Remark>& remarks) {
    return LessonReader(path, remarks).read();
}

std::optional<LessonStep> readStepWith(const QString& path, std::size_t index, const TaskSet& set) try {
    using namespace std::chrono_literals;
    std::vector<io::Remark> remarks;
    return LessonReader(path, remarks, 500ms).readWith(index, set);
} catch (const io::ReadError&) {
    return std::nullopt;
} catch (const std::out_of_range&) {
    // The file has lost steps since it was opened.
    return std::nullopt;
}

} // namespace stepbound::app
