#include "app/platform/libraries.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QTemporaryDir>

#include <qt_windows.h>

namespace app::platform {

namespace {

/// The headers of a DLL, read from its bytes. What a damaged file points at outside itself reads as zeros.
class DllFile {
public:
    struct Import {
        QByteArray library;
        QByteArrayList functions;
    };

    explicit DllFile(const QString& path)
    {
        if (QFile file(path); file.open(QIODevice::ReadOnly))
            m_bytes = file.readAll();
        m_headersAt = at<IMAGE_DOS_HEADER>(0).e_lfanew;
        m_headers = at<IMAGE_NT_HEADERS64>(m_headersAt);
    }

    /// 0 if it is no DLL.
    WORD machine() const
    {
        return m_headers.Signature == IMAGE_NT_SIGNATURE ? m_headers.FileHeader.Machine : 0;
    }

    std::vector<Import> imports() const
    {
        std::vector<Import> all;
        qint64 entryAt =
            offsetOf(m_headers.OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress);
        for (; at<IMAGE_IMPORT_DESCRIPTOR>(entryAt).Name != 0; entryAt += sizeof(IMAGE_IMPORT_DESCRIPTOR)) {
            const auto entry = at<IMAGE_IMPORT_DESCRIPTOR>(entryAt);
            all.push_back({textAt(offsetOf(entry.Name)), functionsAt(offsetOf(entry.OriginalFirstThunk))});
        }
        return all;
    }

private:
    template <typename Record>
    Record at(qint64 offset) const
    {
        Record record{};
        if (offset >= 0 && offset + qint64{sizeof record} <= m_bytes.size())
            std::memcpy(&record, m_bytes.constData() + offset, sizeof record);
        return record;
    }

    QByteArray textAt(qint64 offset) const
    {
        return offset >= 0 && offset < m_bytes.size() ? m_bytes.constData() + offset : "";
    }

    /// Where an address of the loaded DLL lies in the file, or -1.
    qint64 offsetOf(ULONGLONG address) const
    {
        const qint64 sectionsAt = m_headersAt + qint64{offsetof(IMAGE_NT_HEADERS64, OptionalHeader)}
                                  + m_headers.FileHeader.SizeOfOptionalHeader;
        for (int i = 0; i < m_headers.FileHeader.NumberOfSections; ++i) {
            const auto section =
                at<IMAGE_SECTION_HEADER>(sectionsAt + i * qint64{sizeof(IMAGE_SECTION_HEADER)});
            if (address >= section.VirtualAddress && address - section.VirtualAddress < section.SizeOfRawData)
                return section.PointerToRawData + static_cast<qint64>(address - section.VirtualAddress);
        }
        return -1;
    }

    QByteArrayList functionsAt(qint64 offset) const
    {
        QByteArrayList names;
        for (; at<ULONGLONG>(offset) != 0; offset += sizeof(ULONGLONG)) {
            if (const qint64 nameAt = offsetOf(at<ULONGLONG>(offset)); nameAt >= 0)
                names << textAt(nameAt + qint64{offsetof(IMAGE_IMPORT_BY_NAME, Name)});
        }
        return names;
    }

    QByteArray m_bytes;
    qint64 m_headersAt = 0;
    IMAGE_NT_HEADERS64 m_headers{};
};

/// A compiler is known by the library of C++ that it brings. Null for any other library.
const char* compilerOf(const QString& library)
{
    static const std::vector<std::pair<QString, const char*>> runtimes{
        {"vcruntime", "Visual C++"}, {"msvcp", "Visual C++"}, {"libc++", "LLVM-MinGW"},
        {"libstdc++", "MinGW"},      {"libgcc_s", "MinGW"},   {"api-ms-win-crt", "MinGW UCRT"}};
    for (const auto& [prefix, compiler] : runtimes) {
        if (library.startsWith(prefix, Qt::CaseInsensitive))
            return compiler;
    }
    return nullptr;
}

/// A program that was killed leaves its copies behind. Those that are in use cannot be removed.
void removeOldCopies()
{
    const QDateTime yesterday = QDateTime::currentDateTime().addDays(-1);
    for (const QFileInfo& folder : QDir::temp().entryInfoList({"fillscope-plugin-??????"}, QDir::Dirs)) {
        if (folder.lastModified() < yesterday)
            QDir(folder.filePath()).removeRecursively();
    }
}

} // namespace

std::shared_ptr<const QString> unlockedLibrary(const QString& path)
{
    struct Copy {
        QTemporaryDir folder{QDir::temp().filePath("fillscope-plugin-XXXXXX")};
        QString path;
    };
    removeOldCopies();
    const auto copy = std::make_shared<Copy>();
    copy->path = copy->folder.filePath(QFileInfo(path).fileName());
    // The loader will say what is wrong with a file that cannot be copied.
    if (!copy->folder.isValid() || !QFile::copy(path, copy->path))
        copy->path = path;
    return {copy, &copy->path};
}

void findLibrariesIn(const QString& folder)
{
    SetDllDirectoryW(QDir::toNativeSeparators(folder).toStdWString().c_str());
}

Misfit Misfit::of(const QString& path)
{
    const DllFile file(path);
    if (file.machine() == IMAGE_FILE_MACHINE_I386 || file.machine() == IMAGE_FILE_MACHINE_ARM64)
        return {Kind::OtherCompiler, file.machine() == IMAGE_FILE_MACHINE_I386 ? "x86, 32 bits" : "ARM64"};

    std::vector<DllFile::Import> imports = file.imports();
    // The library of C++ tells more than that of C, which several compilers share.
    std::ranges::stable_partition(
        imports, [](const DllFile::Import& import) { return !import.library.startsWith("api-"); });
    static const std::vector<DllFile::Import> ours =
        DllFile(QCoreApplication::applicationFilePath()).imports();
    for (const DllFile::Import& import : imports) {
        const char* const compiler = compilerOf(import.library);
        const bool isOurs = std::ranges::any_of(ours, [compiler](const DllFile::Import& own) {
            return qstrcmp(compilerOf(own.library), compiler) == 0;
        });
        if (compiler && !isOurs)
            return {Kind::OtherCompiler, compiler};
    }
    for (const DllFile::Import& import : imports) {
        HMODULE library = LoadLibraryA(import.library.constData());
        if (!library)
            return {Kind::MissingLibrary, import.library};
        for (const QByteArray& function : import.functions) {
            if (!GetProcAddress(library, function.constData()))
                return {Kind::OtherLibrary, import.library};
        }
    }
    return {};
}

} // namespace app::platform
