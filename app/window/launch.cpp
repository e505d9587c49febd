#include "app/window/launch.h"

#include "app/area/panel_area.h"
#include "app/area/panels.h"
#include "app/export/export.h"
#include "app/files/document_file.h"
#include "app/files/examples.h"
#include "app/learn/learn_menu.h"
#include "app/learn/lesson_reader.h"
#include "app/learn/lesson_view.h"
#include "app/notices/notice_bar.h"
#include "app/theme/style.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"
#include "app/window/main_window.h"
#include "app/window/menus.h"
#include "app/window/session.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QTextStream>

namespace stepbound::app {
namespace {

struct Launch {
    Q_DECLARE_TR_FUNCTIONS(Launch)
};

constexpr int badUsage = 2;

struct UsageError : std::runtime_error {
    explicit UsageError(const QString& text) : std::runtime_error(text.toStdString()) {}
};

struct Request {
    std::optional<QString> file;
    std::optional<QString> select;
    std::optional<PanelId> panel;
    std::optional<QString> exportTo;
    std::optional<Language> language;
    /// Of a lesson, counted from 0.
    std::optional<std::size_t> step;
};

void complain(const QString& text) {
    QTextStream(stderr) << "stepbound: " << text << '\n';
}

bool needsNoWindow(int argc, char** argv) {
    return std::any_of(argv + 1, argv + argc, [](std::string_view argument) {
        return argument.starts_with("--export") || argument.starts_with("--help") || argument == "--version" ||
               argument == "-h" || argument == "-v";
    });
}

bool lacksDisplay(int argc, char** argv) {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
           qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") &&
           std::none_of(argv + 1, argv + argc, [](std::string_view argument) { return argument == "-platform"; });
#else
    return false;
#endif
}

QString panelWords() {
    QStringList words;
    for (const PanelKind& kind : panelKinds()) {
        words << QLatin1String(kind.word);
    }
    return words.join(u", ");
}

PanelId panelNamed(const QString& name) {
    for (const PanelKind& kind : panelKinds()) {
        if (name == QLatin1String(kind.word)) {
            return kind.id;
        }
    }
    throw UsageError(Launch::tr("--panel takes one of %1, not \"%2\"").arg(panelWords(), name));
}

std::size_t stepNamed(const QString& text) {
    if (text.toUInt() == 0) {
        throw UsageError(Launch::tr("--step takes a whole number from 1, not \"%1\"").arg(text));
    }
    return text.toUInt() - 1;
}

Language languageNamed(const QString& code) {
    const std::optional<Language> language = languageOf(code);
    if (!language) {
        throw UsageError(Launch::tr("--language takes en, de, fr or zh_CN, not \"%1\"").arg(code));
    }
    return *language;
}

/// Read ahead of the other options, whose help and errors are in this language.
std::optional<Language> chosenLanguage() {
    QCommandLineParser parser;
    parser.addOption({"language", {}, "CODE"});
    parser.parse(QCoreApplication::arguments());
    const std::optional<Language> given =
        parser.isSet("language") ? languageOf(parser.value("language")) : std::nullopt;
    return given ? given : savedLanguage();
}

/// Ends the program after --help or --version.
Request parse() {
    QCommandLineParser parser;
    parser.setApplicationDescription(Launch::tr("Real-time schedulability, made visible."));
    const QCommandLineOption help({"h", "help"}, Launch::tr("Show this help."));
    const QCommandLineOption version({"v", "version"}, Launch::tr("Show the version."));
    const QCommandLineOption select("select", Launch::tr("Select this task or frame."), "TASK[/FRAME]");
    const QCommandLineOption panel("panel", Launch::tr("Show one of these: %1.").arg(panelWords()), "PANEL");
    const QCommandLineOption exportTo(
        "export",
        Launch::tr(
            "Write the panel (by default, response) as png, svg, pdf, csv or tex, and exit. No display is needed."),
        "OUT");
    const QCommandLineOption language("language", Launch::tr("Speak en, de, fr or zh_CN, this time only."), "CODE");
    const QCommandLineOption step("step", Launch::tr("Open this step of a lesson, counted from 1."), "N");
    parser.addOptions({select, panel, step, exportTo, language, help, version});
    parser.addPositionalArgument(
        "FILE", Launch::tr("A task-set file, a table, a SimSo file or a lesson. Without one, the paper's example."),
        "[FILE]");
    if (!parser.parse(QCoreApplication::arguments())) {
        throw UsageError(Launch::tr("%1 See stepbound --help.").arg(parser.errorText()));
    }
    if (parser.isSet(help)) {
        parser.showHelp();
    }
    if (parser.isSet(version)) {
        parser.showVersion();
    }
    const QStringList files = parser.positionalArguments();
    if (files.size() > 1) {
        throw UsageError(Launch::tr("give one file at most"));
    }
    const auto value = [&](const QCommandLineOption& option) {
        return parser.isSet(option) ? std::optional(parser.value(option)) : std::nullopt;
    };
    return {files.isEmpty() ? std::nullopt : std::optional(files.front()),
            value(select),
            parser.isSet(panel) ? std::optional(panelNamed(parser.value(panel))) : std::nullopt,
            value(exportTo),
            parser.isSet(language) ? languageNamed(parser.value(language)) : savedLanguage(),
            parser.isSet(step) ? std::optional(stepNamed(parser.value(step))) : std::nullopt};
}

Selection selectionNamed(const TaskSet& set, const QString& text) {
    if (const auto selection = app::selectionNamed(set, text.toStdString())) {
        return *selection;
    }
    throw UsageError(Launch::tr("--select: the set has no task or frame called \"%1\"").arg(text));
}

TaskSet readForExport(const QString& path) {
    try {
        io::Reading reading = io::readTaskSet(io::readBytes(path));
        for (const io::Remark& remark : reading.remarks) {
            complain(path + QLatin1String(": ") + remark.text);
        }
        return std::move(reading.set);
    } catch (const io::ReadError& error) {
        const QString way = Launch::tr("Settle that with stepbound-cli convert, or open the file in the window.");
        throw UsageError(path + QLatin1String(": ") + error.text() +
                         (error.question == io::Question::None ? QString() : u'\n' + way));
    }
}

/// Nothing if the file is no lesson. If it cannot be read at all, opening it will say so.
std::optional<Lesson> lessonIn(const Request& request) {
    std::optional<Lesson> lesson;
    bool isLesson = false;
    try {
        isLesson = request.file && QFileInfo(*request.file).isFile() &&
                   io::Source(io::readBytes(*request.file)).kind() == io::InputKind::Lesson;
        if (std::vector<io::Remark> remarks; isLesson) {
            lesson = readLesson(*request.file, remarks);
            std::ranges::for_each(remarks, [&](const io::Remark& remark) {
                complain(*request.file + QLatin1String(": ") + remark.text);
            });
        }
    } catch (const io::ReadError& error) {
        if (isLesson) {
            throw UsageError(*request.file + QLatin1String(": ") + error.text());
        }
    }
    if (request.step && !(lesson && *request.step < lesson->steps.size())) {
        throw UsageError(lesson ? Launch::tr("--step: the lesson ends at step %1").arg(lesson->steps.size())
                                : Launch::tr("--step needs a lesson as the file"));
    }
    return lesson;
}

int exportPanel(const Request& request) {
    if (!exportFormatOf(*request.exportTo)) {
        throw UsageError(
            Launch::tr("--export: \"%1\" must end in .png, .svg, .pdf, .csv or .tex").arg(*request.exportTo));
    }
    const std::optional<Lesson> lesson = lessonIn(request);
    const LessonStep* step = lesson ? &lesson->steps[request.step.value_or(0)] : nullptr;
    Document document(lesson ? step->set : (request.file ? readForExport(*request.file) : examples().front().load()));
    if (document.set()->tasks.empty()) {
        throw UsageError(Launch::tr("%1: the set has no task to draw").arg(*request.file));
    }
    if (lesson && !step->view.panel && !request.panel) {
        complain(Launch::tr("The picture of the frame order cannot be exported, so the requests stand in for it."));
    }
    Theme theme(Theme::Mode::Print);
    ViewState state(document);
    const PanelId id =
        request.panel.value_or(lesson ? step->view.panel.value_or(PanelId::Requests) : PanelId::Response);
    const auto panel = kindOf(id).make(state, theme);
    document.selectFrame({document.set()->tasks.size() - 1, 0});
    if (auto* requests = qobject_cast<RequestsPanel*>(panel.get())) {
        // A script cannot ask for the other curves.
        requests->showCurves(RequestsPanel::Curves::Overview);
    }
    if (lesson) {
        state.setAnswersHidden(step->prediction || step->view.hidesAnswers);
        applyView(step->view, state, panel.get());
    }
    if (request.select) {
        document.select(selectionNamed(*document.set(), *request.select));
        if (!lesson && !document.traits().ownCase) {
            // A script has no other way to ask for a task's worst case.
            state.showCase(Case::Worst);
        }
    }
    awaitResults(state, id);
    if (const auto failure = exportPlate(panel->printed(), *request.exportTo)) {
        throw UsageError(*request.exportTo + QLatin1String(": ") + *failure);
    }
    return 0;
}

int runWindow(const Request& request, std::unique_ptr<Translation> translation) {
    Theme theme;
    restoreAppearance(theme);
    styleApplication(theme);
    Document document(examples().front().load());
    ViewState state(document);
    const Session session(state, theme, request.language, std::move(translation));
    MainWindow& window = session.window();
    if (request.step && lessonIn(request)) {
        window.show();
        window.learn().openLesson(*request.file, *request.step);
    } else if (!request.file) {
        window.learn().inviteOnce();
    }
    const bool opened = !request.file || request.step || window.file().open(*request.file);
    if (const QString cause = window.notices().text(Notice::Topic::Reading); !opened && !cause.isEmpty()) {
        complain(cause);
    }
    if (request.select && opened) {
        document.select(selectionNamed(*document.set(), *request.select));
    }
    if (request.panel) {
        window.panels().reveal(*request.panel);
    }
    window.file().recover(request.file || request.select ? DocumentFile::Restore::OnRequest
                                                         : DocumentFile::Restore::AtOnce);
    window.show();
    return QApplication::exec();
}

} // namespace

int launch(int argc, char** argv) {
    const bool noDisplay = lacksDisplay(argc, argv);
    // On Windows the offscreen plugin finds no fonts, and the usual one needs no display.
    if (noDisplay || (needsNoWindow(argc, argv) && QSysInfo::kernelType() != u"winnt")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("stepbound");
    QCoreApplication::setApplicationName("stepbound");
    QCoreApplication::setApplicationVersion(STEPBOUND_VERSION);
    QGuiApplication::setApplicationDisplayName("Stepbound");
    QGuiApplication::setDesktopFileName("stepbound");
    auto translation = std::make_unique<Translation>(chosenLanguage());
    try {
        const Request request = parse();
        if (noDisplay && !request.exportTo) {
            throw UsageError(
                Launch::tr("there is no display to open a window on. --export and stepbound-cli need none."));
        }
        return request.exportTo ? exportPanel(request) : runWindow(request, std::move(translation));
    } catch (const UsageError& error) {
        complain(QString::fromUtf8(error.what()));
        return badUsage;
    }
}

} // namespace stepbound::app
