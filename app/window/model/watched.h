#pragma once

#include <QObject>

namespace app {

class WatchedBase : public QObject {
    Q_OBJECT

signals:
    void changed();
};

/// A value that several widgets show.
template <typename Type>
class Watched : public WatchedBase {
public:
    const Type& get() const { return m_value; }

    void set(const Type& value)
    {
        if (!(value == m_value)) {
            m_value = value;
            emit changed();
        }
    }

    /// Calls the slot after each change, for as long as `receiver` exists.
    template <typename Receiver, typename Slot>
    void watch(Receiver* receiver, Slot slot) const
    {
        connect(this, &WatchedBase::changed, receiver, slot);
    }

private:
    Type m_value{};
};

} // namespace app
