#pragma once

#include "app/figure/legend_entry.h"

#include <QWidget>

namespace app {

/// Swatches with their words, which wrap like text.
class Legend : public QWidget {
public:
    Legend();
    void setEntries(std::vector<LegendEntry> entries);

    /// On one line.
    QSize sizeHint() const override
    {
        return {m_entries.empty() ? 0 : arrange(INT32_MAX).back().right() + 4, fontMetrics().height() + 1};
    }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<QRect> arrange(int width) const;

    std::vector<LegendEntry> m_entries;
};

} // namespace app
