#pragma once

#include <QLayout>

namespace app {

/// Lays items out like words: left to right, and on to a new line when one is full.
class WrappingRow : public QLayout {
public:
    explicit WrappingRow(QWidget* parent = nullptr);

    /// Deletes the widgets too, once their own signals have returned.
    void clear();

    void addItem(QLayoutItem* item) override;
    int count() const override { return static_cast<int>(m_items.size()); }
    QLayoutItem* itemAt(int index) const override;
    QLayoutItem* takeAt(int index) override;

    Qt::Orientations expandingDirections() const override { return {}; }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize sizeHint() const override { return {0, heightForWidth(geometry().width())}; }
    void setGeometry(const QRect& rect) override;

private:
    std::vector<QRect> arrange(int width) const;

    std::vector<std::unique_ptr<QLayoutItem>> m_items;
};

} // namespace app
