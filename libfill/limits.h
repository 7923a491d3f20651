#pragma once

#include <cstdint>

/// The sizes past which input is refused. docs/file-formats.md lists them for users.
namespace fill::limits {

inline constexpr int canvasSide = 8192;
inline constexpr int coordinate = 1'000'000;
inline constexpr int vertices = 2'000'000;
inline constexpr int fileMegabytes = 128;
inline constexpr std::int64_t fileBytes = std::int64_t{fileMegabytes} << 20;
inline constexpr int nesting = 200;
inline constexpr int svgElements = 1'000'000;
inline constexpr int panes = 4;
inline constexpr int recordedSteps = 2'000'000;
inline constexpr std::int64_t traceBytes = std::int64_t{160} << 20;

} // namespace fill::limits
