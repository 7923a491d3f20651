#include "app/platform/streams.h"

#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>

// After windows.h, which it needs.
#include <shellapi.h>

namespace app::platform {

namespace {

HANDLE handleOf(FILE* stream)
{
    return GetStdHandle(stream == stdin    ? STD_INPUT_HANDLE
                        : stream == stdout ? STD_OUTPUT_HANDLE
                                           : STD_ERROR_HANDLE);
}

/// A console takes UTF-16 whatever its code page is, which is the shell's and must be left alone.
bool writeToConsole(const QString& text, HANDLE console)
{
    const std::wstring wide = text.toStdWString();
    DWORD written = 0;
    for (std::size_t at = 0; at < wide.size(); at += written) {
        if (!WriteConsoleW(console, wide.data() + at, static_cast<DWORD>(wide.size() - at), &written,
                           nullptr))
            return false;
    }
    return true;
}

} // namespace

/// Those of main() have lost whatever the code page has no letter for.
QStringList arguments(int /*argc*/, char** /*argv*/)
{
    int count = 0;
    wchar_t** const wide = CommandLineToArgvW(GetCommandLineW(), &count);
    QStringList words;
    for (int i = 1; i < count; ++i)
        words << QString::fromWCharArray(wide[i]);
    LocalFree(wide);
    return words;
}

void prepareStreams()
{
    for (FILE* stream : {stdout, stderr}) {
        if (_fileno(stream) >= 0)
            _setmode(_fileno(stream), _O_BINARY);
    }
}

bool write(const QByteArray& bytes, FILE* stream)
{
    if (isTerminal(stream))
        return writeToConsole(QString::fromUtf8(bytes).replace('\n', "\r\n"), handleOf(stream));
    // With no console and no pipe, nobody is waiting for it.
    if (!handleOf(stream))
        return true;
    DWORD written = 0;
    for (qsizetype at = 0; at < bytes.size(); at += written) {
        const auto piece = static_cast<DWORD>(std::min<qsizetype>(bytes.size() - at, 1 << 20));
        if (!WriteFile(handleOf(stream), bytes.constData() + at, piece, &written, nullptr)) {
            const DWORD error = GetLastError();
            errno = error == ERROR_NO_DATA || error == ERROR_BROKEN_PIPE || error == ERROR_PIPE_NOT_CONNECTED
                        ? EPIPE
                        : EIO;
            return false;
        }
    }
    return true;
}

bool isTerminal(FILE* stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0;
}

bool hasErrorStream()
{
    return GetFileType(handleOf(stderr)) != FILE_TYPE_UNKNOWN;
}

WorkerPipes takeStandardStreams()
{
    for (const int descriptor : {0, 1, 2})
        _setmode(descriptor, _O_BINARY);
    const WorkerPipes pipes{_fdopen(_dup(0), "rb"), _fdopen(_dup(1), "wb")};
    _dup2(_open("NUL", _O_RDONLY), 0);
    _dup2(2, 1);
    // Unbuffered, so that what was printed just before a crash is not lost.
    for (FILE* stream : {stdout, stderr})
        std::setvbuf(stream, nullptr, _IONBF, 0);
    return pipes;
}

} // namespace app::platform
