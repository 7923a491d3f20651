#include "libfill/scene/names.h"

#include <QSet>

namespace fill {

QString vertexName(Vertex vertex)
{
    if (vertex.number < 0)
        return "?";
    const QString letter(QChar('A' + vertex.number % 26));
    return vertex.number < 26 ? letter : letter + QString::number(vertex.number / 26);
}

bool Names::isValid(QStringView name)
{
    const auto mayFollow = [](QChar c) {
        return c.isLetterOrNumber() || c.isMark() || QStringView(u"_-'′″’").contains(c);
    };
    return !name.isEmpty() && name.size() <= longest && name.front().isLetterOrNumber()
           && std::ranges::all_of(name, mayFollow);
}

Names::Names(QList<Given> given)
{
    if (given.count(Given()) == given.size())
        return;
    m_given = std::move(given);
    findStandIns();
}

void Names::findStandIns()
{
    const auto isUnnamed = [this](int number) {
        return number < m_given.size() && m_given.at(number).vertex.isEmpty();
    };
    if (std::ranges::none_of(std::as_const(m_given), &QString::isEmpty, &Given::vertex))
        return;
    QSet<QString> taken;
    for (const Given& entry : std::as_const(m_given))
        taken.insert(entry.vertex);

    int spare = 0;
    for (int number = 0; number < m_given.size(); ++number) {
        if (!isUnnamed(number) || !taken.contains(vertexName({number})))
            continue;
        while (isUnnamed(spare) || taken.contains(vertexName({spare})))
            ++spare;
        m_standIns[number] = vertexName({spare++});
    }
}

QString Names::of(Vertex vertex) const
{
    const QString name = m_given.value(vertex.number).vertex;
    return name.isEmpty() ? m_standIns.value(vertex.number, vertexName(vertex)) : name;
}

QString Names::of(const Edge& edge) const
{
    const QString name = m_given.value(edge.fromVertex.number).edge;
    return name.isEmpty() ? joined(edge.fromVertex, edge.toVertex) : name;
}

QString Names::joined(Vertex from, Vertex to) const
{
    // AB and P1P2 show where one name ends. Words and plain numbers would run together.
    const auto isOneSymbol = [](const QString& name) {
        return !name.front().isNumber()
               && std::ranges::none_of(name.mid(1), [](QChar c) { return c.isLetter(); });
    };
    const QString first = of(from);
    const QString second = of(to);
    return isOneSymbol(first) && isOneSymbol(second) ? first + second : first + u'–' + second;
}

QList<Names::Given> Names::given(int first, int count) const
{
    QList<Given> entries = m_given.mid(first, count);
    entries.resize(count);
    return entries;
}

void Names::replace(int first, int count, const QList<Given>& entries)
{
    if (!isEmpty() || !entries.isEmpty())
        *this = Names(given(0, first) + entries + m_given.mid(first + count));
}

void Names::resize(int vertexCount)
{
    if (!isEmpty() && m_given.size() != vertexCount)
        *this = Names(given(0, vertexCount));
}

QString repeatedName(const QList<Names::Given>& given)
{
    for (const auto field : {&Names::Given::vertex, &Names::Given::edge}) {
        QSet<QString> seen;
        for (const Names::Given& entry : given) {
            const QString& name = entry.*field;
            if (!name.isEmpty() && seen.contains(name))
                return name;
            seen.insert(name);
        }
    }
    return {};
}

} // namespace fill
