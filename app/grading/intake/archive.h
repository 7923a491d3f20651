#pragma once

#include <QCoreApplication>

namespace app {

/// Zip, 7z, rar and tar files, through libarchive.
class Archive {
    Q_DECLARE_TR_FUNCTIONS(Archive)

public:
    /// What is left to unpack. One budget serves an archive and all those inside it.
    struct Budget {
        qint64 bytes = qint64{512} << 20;
        int files = 20'000;
    };

    /// By its name alone.
    static bool matches(const QString& path);

    /// Writes plain files only, and none outside `folder`. Throws Error if it is damaged or past the budget.
    static void unpack(const QString& path, const QString& folder, Budget& budget);

    /// From each file's name and contents.
    static QByteArray zipOf(const std::vector<std::pair<QString, QByteArray>>& files);
};

} // namespace app
