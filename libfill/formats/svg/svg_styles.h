#pragma once

#include "libfill/formats/svg/svg_document.h"

#include <QSet>

namespace fill {

/// The values of an element's own properties, by name. One that is inherited is missing.
using SvgProperties = QHash<QStringView, QString>;

/// CSS as editors write it: selectors of names, classes, ids and attributes, inside or right under others.
class SvgStyles {
    Q_DECLARE_TR_FUNCTIONS(SvgStyles)

public:
    /// The draft is told of each rule and value that cannot be followed.
    SvgStyles(QString sheet, Draft& draft);

    /// From its attributes, then the sheet, then its own style.
    /// The names last as long as this object and the element do.
    SvgProperties of(const SvgElement& element);

    void noteIgnored(const QString& rule) const;

private:
    struct Compound {
        QString name;
        QStringList classes;
        /// With a null value for any.
        QList<std::pair<QString, QString>> attributes;
        /// Joined to the one before by ">".
        bool isChild = false;

        bool matches(const SvgElement& element) const;
    };
    struct Rule {
        std::vector<Compound> selector;
        /// By specificity, and then by place in the sheet.
        std::pair<int, int> order;
        QString declarations;

        bool matches(const SvgElement& element) const;
    };

    bool addRule(const QString& selector, const QString& declarations);
    void declare(QStringView declarations, bool important, SvgProperties& properties);
    void set(QStringView property, const QString& value, SvgProperties& properties) const;

    Draft& m_draft;
    /// By a class, an id or the name that the last part of the selector asks for.
    QHash<QString, std::vector<Rule>> m_rules;
    int m_count = 0;
    /// Those of declarations, in lower case.
    QSet<QString> m_propertyNames;
};

} // namespace fill
