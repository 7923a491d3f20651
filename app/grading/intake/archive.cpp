#include "app/grading/intake/archive.h"

#include "app/platform/archive_names.h"
#include "libfill/error.h"
#include "libfill/formats/text_decoding.h"

#include <QRegularExpression>

#include <archive.h>
#include <archive_entry.h>

namespace app {

using fill::Error;

namespace {

/// Windows names a zip's files in its DOS code page, and other tools in UTF-8 or Windows-1252.
QString nameOf(archive_entry* entry)
{
    static const QString codePage850 =
        "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒ"
        "õÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";
    static const QRegularExpression usualLetter("[áàâãçéêíñóôõúüÁÀÂÃÇÉÊÍÑÓÔÕÚ]");
    const QByteArray bytes = platform::nameOf(entry);
    QString inDos;
    for (const char byte : bytes)
        inDos += static_cast<uchar>(byte) < 0x80 ? QChar(byte) : codePage850[static_cast<uchar>(byte) - 0x80];
    const QString otherwise = fill::decodeCharacters(bytes);
    return bytes.isValidUtf8() || otherwise.count(usualLetter) > inDos.count(usualLetter) ? otherwise : inDos;
}

/// Empty if it would leave the folder, or is of no use to anybody.
QString safePathOf(const QString& name)
{
    static const QRegularExpression separator(R"([/\\])");
    // Windows drops the dots and spaces that end a name, and has no room for these signs in one.
    static const QRegularExpression shunned(R"(^(\.[. ]+|__MACOSX|node_modules|site-packages|\.git)$)");
    static const QRegularExpression sign(R"([:*?<>|\x22])");
    QStringList parts = name.normalized(QString::NormalizationForm_C).split(separator, Qt::SkipEmptyParts);
    if (parts.indexOf(shunned) >= 0)
        return {};
    return parts.replaceInStrings(sign, "_").join('/');
}

} // namespace

bool Archive::matches(const QString& path)
{
    static const QRegularExpression suffix(R"(\.(zip|7z|rar|tgz|tar(\.(gz|bz2|xz))?)$)",
                                           QRegularExpression::CaseInsensitiveOption);
    return path.contains(suffix);
}

void Archive::unpack(const QString& path, const QString& folder, Budget& budget)
{
    const std::shared_ptr<void> utf8 = platform::keepNamesWhole();
    const std::unique_ptr<archive, int (*)(archive*)> reader(archive_read_new(), archive_read_free);
    // Not every filter: for some, libarchive would start another program.
    for (const auto support :
         {archive_read_support_format_zip, archive_read_support_format_7zip, archive_read_support_format_rar,
          archive_read_support_format_rar5, archive_read_support_format_tar, archive_read_support_filter_gzip,
          archive_read_support_filter_bzip2, archive_read_support_filter_xz})
        support(reader.get());
    platform::prepareForNames(reader.get());
    const auto failure = [&path](const QString& reason) {
        return Error(tr("%1 cannot be unpacked: %2").arg(QFileInfo(path).fileName(), reason));
    };
    const auto check = [&](qint64 result) {
        if (result < ARCHIVE_WARN)
            throw failure(QString::fromLocal8Bit(archive_error_string(reader.get())));
        return result;
    };
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw failure(file.errorString());
    constexpr int blockSize = 1 << 16;
    check(archive_read_open_fd(reader.get(), file.handle(), blockSize));

    QByteArray block(blockSize, Qt::Uninitialized);
    for (archive_entry* entry = nullptr;
         check(archive_read_next_header(reader.get(), &entry)) != ARCHIVE_EOF;) {
        if (nameOf(entry).isEmpty())
            throw failure(QString::fromLocal8Bit(archive_error_string(reader.get())));
        const QString name = safePathOf(nameOf(entry));
        QFile out(folder + '/' + name);
        // A student who handed in nothing is still a folder.
        const bool isFolder = archive_entry_filetype(entry) == AE_IFDIR || nameOf(entry).endsWith('/');
        if (name.isEmpty()
            || (!isFolder && (archive_entry_filetype(entry) != AE_IFREG || archive_entry_hardlink(entry))))
            continue;
        --budget.files;
        if (budget.files < 0)
            throw failure(tr("it holds too many files."));
        QDir().mkpath(isFolder ? out.fileName() : QFileInfo(out).path());
        if (isFolder)
            continue;
        if (!out.open(QIODevice::WriteOnly))
            throw failure(name + ": " + out.errorString());
        for (qint64 length = 0;
             (length = check(archive_read_data(reader.get(), block.data(), blockSize))) != 0;) {
            budget.bytes -= length;
            if (budget.bytes < 0)
                throw failure(tr("it holds too much."));
            if (length < 0 || out.write(block.constData(), length) != length)
                throw failure(name + ": "
                              + (length < 0 ? QString::fromLocal8Bit(archive_error_string(reader.get()))
                                            : out.errorString()));
        }
    }
}

QByteArray Archive::zipOf(const std::vector<std::pair<QString, QByteArray>>& files)
{
    const std::shared_ptr<void> utf8 = platform::keepNamesWhole();
    QByteArray bytes;
    const std::unique_ptr<archive, int (*)(archive*)> writer(archive_write_new(), archive_write_free);
    archive_write_set_format_zip(writer.get());
    archive_write_set_options(writer.get(), "zip:hdrcharset=UTF-8");
    archive_write_set_bytes_in_last_block(writer.get(), 1);
    const auto append = [](archive*, void* target, const void* data, std::size_t length) {
        static_cast<QByteArray*>(target)->append(static_cast<const char*>(data),
                                                 static_cast<qsizetype>(length));
        return static_cast<la_ssize_t>(length);
    };
    archive_write_open(writer.get(), &bytes, nullptr, append, nullptr);
    for (const auto& [name, contents] : files) {
        const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                             archive_entry_free);
        archive_entry_copy_pathname_w(entry.get(), name.toStdWString().c_str());
        archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
        archive_entry_set_size(entry.get(), contents.size());
        if (archive_write_header(writer.get(), entry.get()) != ARCHIVE_OK)
            throw Error(name + ": " + QString::fromLocal8Bit(archive_error_string(writer.get())));
        archive_write_data(writer.get(), contents.constData(), contents.size());
    }
    archive_write_close(writer.get());
    return bytes;
}

} // namespace app
