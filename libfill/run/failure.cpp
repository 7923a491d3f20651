#include "libfill/run/failure.h"

#include <QLocale>

#include <array>

namespace fill {

QString Failure::id() const
{
    static const std::array ids{
        "bad-address",     "stack-overflow", "arithmetic", "aborted", "illegal-instruction",
        "killed",          "exception",      "exited",     "timeout", "out-of-memory",
        "too-many-writes", "not-loaded",     "cancelled"};
    return ids.at(static_cast<std::size_t>(cause));
}

QString Failure::message() const
{
    if (calls.empty())
        return reason();
    return tr("%1, line %2: %3").arg(calls.front().file, QString::number(calls.front().line), reason());
}

int Failure::sourceLine() const
{
    const auto place = std::ranges::find_if(calls, &SourcePlace::isInSource);
    return place == calls.end() ? 0 : place->line;
}

QString Failure::reason() const
{
    if (!account.isEmpty())
        return account.toString();
    const QString amount = QLocale().toString(number, 'f', QLocale::FloatingPointShortest);
    switch (cause) {
    case Cause::BadAddress:
        return tr("The plugin crashed (%1): it used memory that is not its own. Look for an index out of "
                  "range or a null pointer.")
            .arg(detail);
    case Cause::StackOverflow:
        return tr("The plugin crashed (%1): it overflowed its stack. Look for recursion that goes too deep, "
                  "or a huge local array.")
            .arg(detail);
    case Cause::Arithmetic:
        return tr("The plugin crashed (%1), most likely on an integer division by zero.").arg(detail);
    case Cause::Aborted:
        return tr("The plugin aborted (%1). Look for a failed assertion, or a write past the end of an "
                  "array.")
            .arg(detail);
    case Cause::IllegalInstruction:
        return tr("The plugin crashed (%1). Look for a function that ends without returning its value.")
            .arg(detail);
    case Cause::Killed:
        return tr("The plugin's process was ended (%1).").arg(detail);
    case Cause::Threw:
        return tr("The plugin threw an exception: %1").arg(detail);
    case Cause::Exited:
        return tr("The plugin ended its process with status %1, instead of returning.").arg(amount);
    case Cause::TimedOut:
        return tr("The plugin was stopped after %1 s. Look for a loop that never ends.").arg(amount);
    case Cause::OutOfMemory:
        return tr("The plugin needed more than its %1 MiB of memory. Look for a list or stack that only "
                  "grows.")
            .arg(amount);
    case Cause::TooManyWrites:
        return tr("The plugin made more than %1 writes. Look for pixels that are painted again and again.")
            .arg(amount);
    case Cause::NotLoaded:
        return detail;
    case Cause::Cancelled:
        break;
    }
    return tr("The run was cancelled.");
}

} // namespace fill
