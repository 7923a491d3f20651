#include "app/cli/command_table.h"
#include "app/cli/help.h"
#include "app/cli/invocation.h"
#include "app/examples/examples.h"
#include "app/language/language.h"
#include "app/platform/crashes.h"
#include "app/platform/desktop.h"
#include "app/platform/streams.h"
#include "app/runner/programs/program_file.h"
#include "app/window/launch.h"
#include "libfill/error.h"

#include <QApplication>

namespace {

using namespace app;

struct Program {
    Q_DECLARE_TR_FUNCTIONS(Program)
};

/// No command needs a display, but drawing text needs a QGuiApplication.
std::unique_ptr<QCoreApplication> createApplication(const Invocation& invocation, int& argc, char** argv)
{
    // Over SSH or in a container Qt would warn that there is no such folder, though nothing here needs one.
    // Wine has no scaling for each monitor, and Qt would warn of that.
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.contains("XDG_RUNTIME_DIR") && !text.startsWith("SetProcessDpiAwarenessContext"))
                usual(type, context, text);
        });
    if (invocation.opensWindow) {
        platform::chooseWindowPlatform();
        return std::make_unique<QApplication>(argc, argv);
    }
    if (!invocation.writesFile)
        return std::make_unique<QCoreApplication>(argc, argv);
    platform::chooseDrawingPlatform();
    return std::make_unique<QGuiApplication>(argc, argv);
}

ExitStatus openWindow(const Arguments& arguments, const QString& languageCode)
{
    runWindow({arguments.operands().value(0), arguments.importOptions(), arguments.values("algorithm"),
               arguments.pluginPlaces(), arguments.runnerSettings(), languageCode});
    return ExitStatus::Fine;
}

/// What the window would have shown.
ExitStatus compareAsText(const Arguments& arguments, QStringList words)
{
    console::printNote(Program::tr("There is no display, so the window cannot open. Here is the comparison "
                                   "as text. “fillscope --help” lists what works without a window."));
    if (const QString file = arguments.operands().value(0); ProgramFile::hasEntry(file)) {
        const fill::Kind kind = Catalog({file}).setup(file).description().kind;
        words.removeOne(file);
        words << examples().front().id << "-a" << referenceFor(kind) << "-a" << file;
    } else if (file.isEmpty()) {
        words << examples().front().id;
    }
    Arguments comparing(*findCommand("compare"), words);
    const ExitStatus status = compareCommand(comparing);
    return status == ExitStatus::Different ? ExitStatus::Fine : status;
}

void report(const QString& error)
{
    if (!platform::hasErrorStream() && qobject_cast<QApplication*>(QCoreApplication::instance()))
        showFailureToOpen(error);
    else
        console::printNote(error);
}

int run(int argc, char** argv)
{
    platform::prepareStreams();
    platform::placeSettings();
    const Invocation invocation = Invocation::of(platform::arguments(argc, argv));
    const Command& command = invocation.command;

    // Qt gets no arguments, or it would take some for its own.
    int qtArgumentCount = 1;
    const std::unique_ptr<QCoreApplication> application =
        createApplication(invocation, qtArgumentCount, argv);
    QCoreApplication::setOrganizationName("fillscope");
    QCoreApplication::setApplicationName("fillscope");
    QCoreApplication::setApplicationVersion(FILLSCOPE_VERSION);
    language::use(invocation.language.isEmpty() ? language::ofSystem() : invocation.language);

    try {
        ExitStatus status = ExitStatus::Fine;
        Arguments arguments(command, invocation.words);
        if (arguments.wantsHelp())
            printHelp(command);
        else if (arguments.has("version"))
            console::printLine("fillscope " FILLSCOPE_VERSION);
        else if (command.run)
            status = command.run(arguments);
        else
            status = platform::hasDisplay() ? openWindow(arguments, invocation.language)
                                            : compareAsText(arguments, invocation.words);
        console::flush();
        return static_cast<int>(status);
    } catch (const fill::Error& error) {
        report(error.message());
    } catch (const std::bad_alloc&) {
        report(Program::tr("There is not enough memory."));
    }
    return static_cast<int>(ExitStatus::BadInput);
}

} // namespace

int main(int argc, char** argv)
{
    platform::leave(run(argc, argv));
}
