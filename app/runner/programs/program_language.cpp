#include "app/runner/programs/program_language.h"

#include <QFileInfo>

namespace app {

namespace {

const auto entryOptions = QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption;

ProgramLanguage python()
{
    return {
        .id = "python",
        .name = "Python",
        .suffixes = {"py"},
        .entry = QRegularExpression(R"(^(?:def\s+|(?=\w+\s*=))fill?_?(pol|seed))", entryOptions),
        .polygonSignature = "def fill_polygon(canvas, polygon)",
        .seedSignature = "def fill_seed(canvas, x, y, fill, boundary)",
        .exampleColor = "(255, 0, 0)",
        .interpreterName = "Python",
        .oldestVersion = {3, 9},
        .website = "python.org",
        .executables = {"python3", "python", "py"},
        .environmentVariables = {"VIRTUAL_ENV", "CONDA_PREFIX"},
        // -I, so that no file in the current folder is imported.
        .probe = {"-I", "-c",
                  "import json, site, sys; print(json.dumps({'version': sys.version, 'executable': "
                  "sys.executable, "
                  "'prefixes': [sys.prefix, sys.base_prefix, site.getuserbase()], "
                  "'environment': ['PYTHONUSERBASE=' + site.getuserbase(), 'OPENBLAS_NUM_THREADS=1']}))"},
        // A cached module can outlive an edit that was made in the same second.
        .flags = {"-B"},
    };
}

ProgramLanguage javaScript()
{
    return {
        .id = "javascript",
        .name = "JavaScript",
        .suffixes = {"js", "mjs", "cjs"},
        .entry =
            QRegularExpression(R"((?:\bfunction[\s*]+|\b(?=\w+\s*=[^=]))fill?_?(pol|seed))", entryOptions),
        .polygonSignature = "function fillPolygon(canvas, polygon)",
        .seedSignature = "function fillSeed(canvas, x, y, fill, boundary)",
        .exampleColor = "\"#ff0000\"",
        .interpreterName = "Node.js",
        .oldestVersion = QVersionNumber(18),
        .website = "nodejs.org",
        .executables = {"node", "nodejs"},
        .probe = {"-p", "JSON.stringify({version: process.versions.node, executable: process.execPath, "
                        "prefixes: [path.join(process.execPath, '../..')]})"},
        // Half of the main thread's stack, in KiB, holds some tens of thousands of calls.
        .flags = {"--stack-size=4000", "--experimental-vm-modules", "--expose-internals", "--no-warnings"},
    };
}

} // namespace

const std::vector<ProgramLanguage>& ProgramLanguage::all()
{
    static const std::vector languages{python(), javaScript()};
    return languages;
}

const ProgramLanguage* ProgramLanguage::withId(const QString& languageId)
{
    const auto found = std::ranges::find(all(), languageId, &ProgramLanguage::id);
    return found == all().end() ? nullptr : &*found;
}

const ProgramLanguage* ProgramLanguage::ofFile(const QString& path)
{
    const auto found = std::ranges::find_if(
        all(), [suffix = QFileInfo(path).suffix().toLower()](const ProgramLanguage& language) {
            return language.suffixes.contains(suffix);
        });
    return found == all().end() ? nullptr : &*found;
}

} // namespace app
