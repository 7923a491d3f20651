#pragma once

#include "app/platform/crashes.h"
#include "app/platform/shared_memory.h"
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
    OtherCompiler,
    MissingLibrary,
    OtherLibrary,
    Unloadable,
    /// The news says what it was.
    ProgramFault
};

/// The memory that the program shares with one worker: a report, the canvas and the trace's log.
/// It is sized to the job, with some to spare, and only the pages that are used exist.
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

    struct Capacity {
        /// Each row counts as a whole number of words of the bits that say what is painted.
        qint64 pixels = 0;
        qint64 logBytes = 0;

        qint64 size() const { return pageSize + logBytes + pixels / 8 + pixels * 4; }
        bool holds(Capacity other) const { return pixels >= other.pixels && logBytes >= other.logBytes; }

        /// A trace is cut sooner if the system allows no file large enough for it.
        static Capacity of(QSize canvas, fill::Tracing tracing)
        {
            constexpr qint64 pixelsAtATime = 1 << 21;
            const qint64 needed = 64 * fill::CanvasMemory::wordsPerRow(canvas.width()) * canvas.height();
            Capacity capacity{std::max<qint64>((needed + pixelsAtATime - 1) / pixelsAtATime, 1)
                                  * pixelsAtATime,
                              fill::logReserve};
            if (tracing == fill::Tracing::On)
                capacity.logBytes += std::clamp<qint64>((platform::SharedMemory::largest() - capacity.size())
                                                            / pageSize * pageSize,
                                                        0, fill::limits::traceBytes);
            return capacity;
        }
    };

    Exchange(uchar* bytes, Capacity capacity) : m_bytes(bytes), m_capacity(capacity) {}

    Capacity capacity() const { return m_capacity; }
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
        return {reinterpret_cast<char*>(m_bytes + pageSize), m_capacity.logBytes, &report().log};
    }

    fill::CanvasMemory canvas(QSize canvasSize) const
    {
        uchar* const painted = m_bytes + pageSize + m_capacity.logBytes;
        return {canvasSize.width(), canvasSize.height(),
                reinterpret_cast<fill::Color*>(painted + m_capacity.pixels / 8),
                reinterpret_cast<std::uint64_t*>(painted), &report().counts};
    }

private:
    static constexpr qint64 newsCapacity = pageSize - sizeof(Report);
    char* newsBytes() const { return reinterpret_cast<char*>(m_bytes + sizeof(Report)); }

    uchar* m_bytes;
    Capacity m_capacity;
};

} // namespace app
