#include "tests/support/support.h"

#include <qt_windows.h>

// After windows.h, which it needs.
#include <tlhelp32.h>

namespace test {

namespace {

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

Handle handleOf(qint64 process, DWORD access)
{
    return {OpenProcess(access, FALSE, static_cast<DWORD>(process)), CloseHandle};
}

} // namespace

QList<qint64> childrenOf(qint64 process)
{
    const Handle snapshot(CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0), CloseHandle);
    PROCESSENTRY32W entry{.dwSize = sizeof entry};
    QList<qint64> children;
    for (BOOL found = Process32FirstW(snapshot.get(), &entry); found;
         found = Process32NextW(snapshot.get(), &entry)) {
        if (entry.th32ParentProcessID == process)
            children << entry.th32ProcessID;
    }
    return children;
}

bool isRunning(qint64 process)
{
    return WaitForSingleObject(handleOf(process, SYNCHRONIZE).get(), 0) == WAIT_TIMEOUT;
}

void kill(qint64 process)
{
    TerminateProcess(handleOf(process, PROCESS_TERMINATE).get(), 1);
}

void writeCommand(const QString& scratchName, const QByteArray& line, int status)
{
    scratchFile(scratchName + ".cmd", "@echo " + line + "\r\n@exit " + QByteArray::number(status) + "\r\n");
}

QString libfillPath()
{
    return QCoreApplication::applicationDirPath() + "/libfill.dll";
}

QStringList exportsOf(const QString& library)
{
    const auto* const base = reinterpret_cast<const char*>(LoadLibraryW(library.toStdWString().c_str()));
    const auto* const headers = reinterpret_cast<const IMAGE_NT_HEADERS*>(
        base + reinterpret_cast<const IMAGE_DOS_HEADER*>(base)->e_lfanew);
    const auto* const exports = reinterpret_cast<const IMAGE_EXPORT_DIRECTORY*>(
        base + headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_EXPORT].VirtualAddress);
    QStringList names;
    for (const DWORD name :
         std::span(reinterpret_cast<const DWORD*>(base + exports->AddressOfNames), exports->NumberOfNames))
        names << base + name;
    return names;
}

} // namespace test
