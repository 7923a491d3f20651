#pragma once

#include <QStringList>

#include <cstdio>

/// Arguments and the standard streams, which keep their accents whatever the locale or code page.
namespace app::platform {

/// Without the program's name.
QStringList arguments(int argc, char** argv);

/// Call first. From then on the standard streams pass bytes as they are.
void prepareStreams();
/// Writes UTF-8. False, with errno set, if not all of it was written.
bool write(const QByteArray& bytes, FILE* stream);
bool isTerminal(FILE* stream);
/// False after a double click, when what is printed goes nowhere.
bool hasErrorStream();

/// The private pipes of a worker.
struct WorkerPipes {
    FILE* requests;
    FILE* replies;
};
/// After this, standard input is empty and standard output goes to standard error.
WorkerPipes takeStandardStreams();

} // namespace app::platform
