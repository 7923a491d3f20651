#pragma once

#include "fill/geometry.h"

#include <QHash>
#include <QList>
#include <QString>

namespace fill {

/// A to Z, then A1 to Z1, and so on: what a vertex is called that was given no name.
QString vertexName(Vertex vertex);

/// What a scene's vertices and edges are called. Copying is cheap.
class Names {
public:
    /// For one vertex, and the edge that starts there. Empty where no name was given.
    struct Given {
        QString vertex;
        QString edge;

        friend bool operator==(const Given&, const Given&) = default;
    };

    static constexpr int longest = 16;
    /// Letters and digits, with underscores, hyphens and primes after the first.
    static bool isValid(QStringView name);

    Names() = default;
    /// One entry for each vertex of the scene, by its number.
    explicit Names(QList<Given> given);

    /// A vertex with no name has its letter or, if another was given that, the first letter that is free.
    QString of(Vertex vertex) const;
    /// An edge with no name is called after its ends.
    QString of(const Edge& edge) const;
    QString joined(Vertex from, Vertex to) const;

    bool isEmpty() const { return m_given.isEmpty(); }
    /// Empty if nothing has a name.
    const QList<Given>& given() const { return m_given; }
    /// Always `count` entries.
    QList<Given> given(int first, int count) const;
    /// Puts `entries` in place of those of `count` vertices.
    void replace(int first, int count, const QList<Given>& entries);
    /// Follows vertices that were added or removed at the end.
    void resize(int vertexCount);

    friend bool operator==(const Names& a, const Names& b) { return a.m_given == b.m_given; }

private:
    void findStandIns();

    QList<Given> m_given;
    /// For each vertex with no name whose own letter is taken.
    QHash<int, QString> m_standIns;
};

/// A name that two of these vertices share, or two of these edges. Empty if there is none.
QString repeatedName(const QList<Names::Given>& given);

} // namespace fill
