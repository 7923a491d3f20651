#include "app/runner/programs/variable.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QSet>

namespace app {

using namespace fill;

namespace {

constexpr qsizetype longestText = 90;
constexpr qsizetype mostColumns = 10;
constexpr qsizetype mostItems = 64;

/// A list, a map or a record. A long one has a gap, where the program left items out.
struct Branch {
    QString open;
    QString close;
    QJsonArray items;
    QStringList keys;
    qint64 size = 0;
    qsizetype gap = 0;
    bool isRecord = false;

    explicit Branch(const QJsonValue& tree)
        : open(tree["open"].toString()),
          close(tree["close"].toString()),
          items(tree["items"].toArray()),
          keys(tree["keys"].toVariant().toStringList()),
          size(std::max<qint64>(tree["size"].toInteger(), items.size())),
          gap(std::clamp<qsizetype>(tree["gap"].toInt(), 0, items.size())),
          isRecord(tree["record"].toBool())
    {}

    bool hasGapAt(qsizetype index) const { return size > items.size() && index == gap; }
    qint64 indexOf(qsizetype item) const { return item < gap ? item : item + size - items.size(); }
    bool holdsBranches() const
    {
        return std::ranges::all_of(items, [](const auto& item) { return item.isObject(); });
    }
};

void write(const QJsonValue& tree, QString& text)
{
    if (!tree.isObject()) {
        text += tree.isDouble() ? QString::number(tree.toInteger()) : tree.toString();
        return;
    }
    const Branch branch(tree);
    text += branch.open;
    for (qsizetype i = 0; i <= branch.items.size() && text.size() <= longestText; ++i) {
        if (branch.hasGapAt(i))
            text += i > 0 ? ", …" : "…";
        if (i == branch.items.size())
            break;
        if (i > 0 || branch.hasGapAt(i))
            text += ", ";
        if (i < branch.keys.size())
            text += branch.keys[i] + ": ";
        write(branch.items[i], text);
    }
    text += branch.close;
}

QString textOf(const QJsonValue& tree)
{
    QString text;
    write(tree, text);
    return text.size() > longestText ? text.left(longestText) + "…" : text;
}

Value cellOf(const QJsonValue& tree)
{
    return tree.isDouble() ? Value(tree.toInteger()) : Value(textOf(tree));
}

/// Such as the crossings of each row, where it matters which list is which.
bool holdsUnevenLists(const Branch& list)
{
    QSet<qint64> sizes;
    for (const auto& item : list.items) {
        const Branch inner(item);
        if (inner.isRecord || !inner.keys.isEmpty())
            return false;
        sizes << inner.size;
    }
    return !list.keys.isEmpty() || sizes.size() > 1;
}

/// An edge table: for each row a list of records. Lists of one length are more likely edges.
bool holdsBuckets(const Branch& list)
{
    return holdsUnevenLists(list)
           && std::ranges::all_of(list.items, [](const auto& item) { return Branch(item).holdsBranches(); });
}

class TableBuilder {
public:
    explicit TableBuilder(const Branch& list)
        : m_hasBuckets(holdsBuckets(list)), m_hasKeys(holdsUnevenLists(list) || !list.keys.isEmpty())
    {
        m_table.layout = m_hasBuckets ? TableLayout::Buckets : TableLayout::Rows;
        if (m_hasKeys)
            m_table.columns << VariableTable::keyColumn;
        addItems(list, [&](qsizetype i) {
            const Value key =
                i < list.keys.size() ? Value(list.keys[i].left(longestText)) : Value(list.indexOf(i));
            const Branch item(list.items[i]);
            if (m_hasBuckets)
                addItems(item, [&](qsizetype j) { addRecord(key, Branch(item.items[j])); });
            else if (item.size > 0)
                addRecord(key, item);
        });
    }

    std::optional<VariableTable> table() const
    {
        const bool hasCells = m_table.columns.size() > (m_hasKeys ? 1 : 0);
        return hasCells && m_fits ? std::optional(m_table) : std::nullopt;
    }

private:
    void addItems(const Branch& list, const std::function<void(qsizetype)>& add)
    {
        m_fits = m_fits && list.items.size() <= mostItems;
        for (qsizetype i = 0; i <= list.items.size() && m_fits; ++i) {
            if (list.hasGapAt(i))
                m_table.rows.push_back({QString("… +%1").arg(list.size - list.items.size())});
            if (i < list.items.size())
                add(i);
        }
    }

    void addRecord(const Value& key, const Branch& record)
    {
        // The rows of a grid are too long to be records.
        m_fits = m_fits && record.size <= mostColumns && m_table.columns.size() <= mostColumns + 1;
        std::vector<Value>& row = m_table.rows.emplace_back(m_hasKeys ? 1 : 0, key);
        for (qsizetype i = 0; i < record.items.size() && m_fits; ++i) {
            const QString column = i < record.keys.size() ? record.keys[i] : QString("[%1]").arg(i);
            if (!m_table.columns.contains(column))
                m_table.columns << column;
            row.resize(m_table.columns.size());
            row[m_table.columns.indexOf(column)] = cellOf(record.items[i]);
        }
        if (record.items.isEmpty() && record.size > 0)
            row.emplace_back("…");
    }

    bool m_hasBuckets;
    bool m_hasKeys;
    bool m_fits = true;
    VariableTable m_table;
};

} // namespace

Variable::Variable(QString name, QJsonValue tree)
    : m_name(std::move(name)), m_tree(std::move(tree)), m_text(textOf(m_tree))
{
    if (!m_tree.isObject())
        return;
    if (const Branch list(m_tree); !list.isRecord && list.holdsBranches())
        m_table = TableBuilder(list).table();
}

Value Variable::cell() const
{
    return m_tree.isDouble() ? Value(m_tree.toInteger()) : Value(m_text);
}

} // namespace app
