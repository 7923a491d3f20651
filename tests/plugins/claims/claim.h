#pragma once

#include "libfill/run/run.h"
#include "tests/support/rule_model.h"

#include <QHash>

#include <set>

// A sentence about a pixel is a claim, and its arguments are its facts. Each kind of sentence has a check
// here that says, from the pixels and the geometry, whether it is true. A sentence with no check fails the
// test.

namespace test {

/// One traced run, and what can be found out about it by other means than its trace.
class Witness {
public:
    explicit Witness(fill::RunPtr traced);

    /// Whether the algorithm paints the pixel when given this polygon alone, with any options changed.
    bool paintsAlone(const fill::Polygon& polygon, fill::Point pixel,
                     const QString& changedOption = {}) const;
    /// Whether a seed fill may paint the pixel, by its colour at the start.
    bool isPaintable(fill::Point pixel) const;
    /// The fewest moves from the seed to a paintable pixel, if there is a way.
    std::optional<int> movesTo(fill::Point pixel, int connectivity) const;
    int connectivity() const;

    const fill::RunPtr run;
    const fill::Scene& scene;
    const RuleModel model;

private:
    mutable std::map<std::pair<int, QString>, fill::RunPtr> m_alone;
    mutable std::map<int, std::map<std::pair<int, int>, int>> m_moves;
};

struct Claim {
    const Witness& witness;
    const fill::Sentence& sentence;
    fill::Point pixel;
    /// The polygon that it says it is about, or the scene's only one. Null if it is about a scene of several.
    const fill::Polygon* polygon = nullptr;

    /// The fact that stands for %n.
    template <typename Type>
    const Type& fact(int n) const
    {
        return std::get<Type>(sentence.arguments.at(n - 1).content());
    }
    int integer(int n) const { return static_cast<int>(fact<std::int64_t>(n)); }
    double number(int n) const;
    /// A polygon by the number that people use.
    const fill::Polygon& numbered(int n) const { return witness.scene.polygons.at(integer(n) - 1); }
    bool isAboutPixel(int n) const { return fact<fill::Point>(n) == pixel; }

    std::vector<const fill::Polygon*> polygons() const;
    /// By its polygon, or else in the result.
    bool isPainted(fill::Point at) const;
    bool isPainted() const { return isPainted(pixel); }
};

/// By the sentence's English text.
using Checks = QHash<QByteArray, std::function<bool(const Claim&)>>;

Checks polygonFillChecks();
Checks seedFillChecks();

/// `witness` is the run that the verdict last named, and `other` the one beside it.
using VerdictChecks = QHash<QByteArray, std::function<bool(const Claim&, const Witness& other)>>;
VerdictChecks verdictChecks();

} // namespace test
