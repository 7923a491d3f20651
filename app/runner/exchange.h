#pragma once

#include "app/runner/platform.h"
#include "libfill/canvas/canvas_memory.h"
#include "libfill/limits.h"
#include "libfill/trace/log_format.h"

#include <QSize>

#include <array>

namespace app {

/// How a request ended, as far as the worker could tell.
enum class Outcome : int {
    Unfinished,
    Done,
    Threw,
    OutOfMemory,
    NotAPlugin,
    OtherInterface,
    OtherQt,
    Unloadable,
    /// The news says what it was.
    ProgramFault
};

/// The memory that the program shares with one worker: a report, the canvas and the trace's log.
/// It has room for the largest of each, but only the pages that are used exist.
///
/// The plugin can write anything here at any time, so the program copies what it reads and then checks it.
class Exchange {
public:
    struct Report {
        Outcome outcome = Outcome::Unfinished;
        platform::CrashRecord crash;
        double milliseconds = 0;
        fill::CanvasCounts counts;
        fill::LogStatus log;
        /// An exception's text or the loader's reason, in UTF-8.
        std::array<char, 1024> detail{};
        /// How many bytes of news there are.
        int newsSize = 0;
    };

    static constexpr qint64 pageSize = 1 << 16;
    static constexpr qint64 mostPixels = qint64{fill::limits::canvasSide} * fill::limits::canvasSide;
    static constexpr qint64 logCapacity = fill::limits::traceBytes + fill::logReserve;
    static constexpr qint64 size = pageSize + logCapacity + mostPixels / 8 + mostPixels * 4;

    explicit Exchange(uchar* bytes) : m_bytes(bytes) {}

    Report& report() const { return *reinterpret_cast<Report*>(m_bytes); }

    /// What was last heard from a program, as JSON. What does not fit is dropped.
    void setNews(const QByteArray& json) const
    {
        if (json.size() > newsCapacity)
            return;
        std::ranges::copy(json, newsBytes());
        report().newsSize = static_cast<int>(json.size());
    }
    QByteArray news() const { return {newsBytes(), std::clamp<qint64>(report().newsSize, 0, newsCapacity)}; }

    fill::LogMemory log() const
    {
        return {reinterpret_cast<char*>(m_bytes + pageSize), logCapacity, &report().log};
    }

    fill::CanvasMemory canvas(QSize canvasSize) const
    {
        uchar* const painted = m_bytes + pageSize + logCapacity;
        return {canvasSize.width(), canvasSize.height(),
                reinterpret_cast<fill::Color*>(painted + mostPixels / 8),
                reinterpret_cast<std::uint64_t*>(painted), &report().counts};
    }

private:
    static constexpr qint64 newsCapacity = pageSize - sizeof(Report);
    char* newsBytes() const { return reinterpret_cast<char*>(m_bytes + sizeof(Report)); }

    uchar* m_bytes;
};

} // namespace app
