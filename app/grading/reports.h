#pragma once

#include "app/grading/grader.h"

namespace app {

/// Grades, written for people and for the systems that courses use.
class Reports {
    Q_DECLARE_TR_FUNCTIONS(Reports)

public:
    /// "text", "json", "csv", "junit", "gradescope" and "vpl".
    static QStringList formats();
    /// Whether the format can hold only one grade.
    static bool isForOne(const QString& format) { return format == "gradescope" || format == "vpl"; }
    static QByteArray write(const std::vector<Grade>& grades, const QString& format);

    /// What the student reads. No line holds a control character, whatever the plugin printed.
    static QStringList feedback(const Grade& grade);

    /// The mean, and how many have each mistake. There must be a grade.
    static QStringList classSummary(const std::vector<Grade>& grades);

    /// Opens beside the reference. The grade must have a counterexample.
    static fill::Scene counterexampleScene(const Grade& grade);

private:
    static QStringList describe(const Trial& trial);
    static QStringList describeWrongPixels(const Trial& trial);
    static QStringList cautions(const Grade& grade);
    static QStringList describeRules(const Grade& grade);
    static QString describe(const Grade::Group& group);
    static QByteArray text(const std::vector<Grade>& grades);
    static QByteArray json(const std::vector<Grade>& grades);
    static QByteArray csv(const std::vector<Grade>& grades);
    static QByteArray junit(const std::vector<Grade>& grades);
    static QByteArray gradescope(const Grade& grade);
    static QByteArray vpl(const Grade& grade);
};

} // namespace app
