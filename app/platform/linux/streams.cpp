#include "app/platform/streams.h"

#include <fcntl.h>
#include <unistd.h>

namespace app::platform {

QStringList arguments(int argc, char** argv)
{
    QStringList words;
    for (int i = 1; i < argc; ++i)
        words << QString::fromUtf8(argv[i]);
    return words;
}

/// Here they always do.
void prepareStreams() {}

bool write(const QByteArray& bytes, FILE* stream)
{
    return std::fwrite(bytes.constData(), 1, bytes.size(), stream) == static_cast<std::size_t>(bytes.size());
}

bool isTerminal(FILE* stream)
{
    return isatty(fileno(stream)) != 0;
}

bool hasErrorStream()
{
    return fcntl(STDERR_FILENO, F_GETFD) >= 0;
}

WorkerPipes takeStandardStreams()
{
    const WorkerPipes pipes{fdopen(dup(STDIN_FILENO), "rb"), fdopen(dup(STDOUT_FILENO), "wb")};
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    // Unbuffered, so that what was printed just before a crash is not lost.
    std::setvbuf(stdout, nullptr, _IONBF, 0);
    return pipes;
}

} // namespace app::platform
