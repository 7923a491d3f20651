#include "app/runner/programs/line_narrator.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace app {

using namespace fill;

namespace {

constexpr int returning = -1;
constexpr qsizetype mostVariables = 100;

/// Such as "x = 3, y = 4".
QString assignments(const Scope& scope, const std::function<bool(const Scope::Entry&)>& isWanted)
{
    constexpr int most = 6;
    QStringList parts;
    for (const Scope::Entry& entry : scope.entries) {
        if (isWanted(entry) && parts.size() < most)
            parts << entry.variable->name() + " = " + entry.variable->text();
    }
    return parts.join(", ");
}

/// Such as "fill(…, 7, 4, …)": what is merely passed on is left out, as it would hide the coordinates.
QString callText(const QJsonObject& message, const Scope& callee, const Scope& caller)
{
    constexpr int longest = 20;
    QStringList arguments;
    for (const auto& parameter : message["parameters"].toArray()) {
        const Scope::Entry* const own = callee.find(parameter.toString());
        const Scope::Entry* const callers = caller.find(parameter.toString());
        const bool isShown = own
                             && (own->variable->cell().as<std::int64_t>()
                                 || (own->variable->text().size() <= longest
                                     && !(callers && callers->variable->hasValueOf(*own->variable))));
        if (isShown || !arguments.endsWith("…"))
            arguments << (isShown ? own->variable->text() : "…");
    }
    return message["function"].toString() + '(' + arguments.join(", ") + ')';
}

Table callStack(Trace& trace)
{
    return trace.table(callsTable, LineNarrator::tr("Calls"),
                       {{"call", LineNarrator::tr("Call")}, {"from", LineNarrator::tr("On line")}},
                       TableLayout::Stack);
}

} // namespace

LineNarrator::LineNarrator(const Program& program, const Job& job, Trace& trace)
    : m_lines(trace.isOn() ? program.source.split('\n') : QStringList()),
      m_job(job),
      m_trace(trace),
      m_tables(trace)
{}

void LineNarrator::painted(Paint paint, int line)
{
    if (!m_trace.isOn() || paint.first > paint.last || (m_calls.empty() && line <= 0))
        return;
    m_paints.push_back(paint);
    if (m_calls.empty()) {
        Call call{.line = line};
        endStep(call);
    }
}

void LineNarrator::hear(const QString& type, const QJsonObject& message)
{
    if (!m_trace.isOn())
        return;
    if (type == "line") {
        reach(std::max(message["line"].toInt(), 0), message);
    } else if (type == "return") {
        reach(returning, message);
    } else if (type == "enough") {
        stopFollowingLines();
    } else if (type == "row") {
        m_trace.setRow(message["y"].toInt());
    } else if (type == "polygon") {
        finish();
        if (const int index = message["index"].toInt(); index >= 0 && index < std::ssize(m_job.polygons))
            m_trace.setPolygon(m_job.polygons[index]);
    } else if (type == "say") {
        m_said << message["text"].toString();
        if (Call call{.line = message["line"].toInt()}; m_calls.empty())
            endStep(call);
    }
}

void LineNarrator::finish()
{
    while (!m_calls.empty()) {
        endStep(m_calls.back());
        leave();
    }
}

void LineNarrator::stopFollowingLines()
{
    finish();
    m_tables.show({});
    m_trace.note(tr("It runs too many lines to follow them all, so its later steps are just its paints."));
}

void LineNarrator::reach(int line, const QJsonObject& message)
{
    const int depth = message["depth"].toInt();
    const std::optional<std::vector<VariablePtr>> variables =
        message["variables"].isArray() ? std::optional(variablesOf(message["variables"].toArray()))
                                       : std::nullopt;
    // An exception leaves calls without a word.
    while (!m_calls.empty() && m_calls.back().depth > depth) {
        endStep(m_calls.back());
        leave();
    }
    if (m_calls.empty() || m_calls.back().depth < depth) {
        if (line != returning)
            enter(line, message, variables.value_or(std::vector<VariablePtr>()));
        return;
    }

    Call& call = m_calls.back();
    if (variables)
        call.scope.update(*variables);
    // A loop within one line is one step, unless it paints.
    if (line == call.line && m_paints.empty() && m_said.isEmpty())
        return;
    endStep(call);
    call.isResumed = line == call.line;
    call.line = line;
    if (line == returning)
        leave();
}

void LineNarrator::enter(int line, const QJsonObject& message, const std::vector<VariablePtr>& variables)
{
    Call call{.depth = message["depth"].toInt(), .line = line};
    call.scope.update(variables);
    call.scope.settle();
    const QString text = callText(message, call.scope, m_calls.empty() ? Scope() : m_calls.back().scope);

    if (m_calls.empty()) {
        callStack(m_trace).add(text);
    } else {
        Call& caller = m_calls.back();
        if (!m_paints.empty() || !m_said.isEmpty())
            endStep(caller);
        callStack(m_trace).add(text, caller.line);
        m_tables.show(call.scope);
        m_trace.step(caller.line, tr("Line %1 calls %2."), caller.line, text);
        caller.isResumed = true;
    }
    m_calls.push_back(std::move(call));
}

void LineNarrator::leave()
{
    m_calls.pop_back();
    callStack(m_trace).removeLast();
}

std::vector<VariablePtr> LineNarrator::variablesOf(const QJsonArray& list)
{
    std::vector<VariablePtr> variables;
    QHash<QString, VariablePtr> heard;
    for (const auto& entry : list) {
        const QJsonArray pair = entry.toArray();
        const QString name = pair.at(0).toString();
        const VariablePtr variable =
            pair.size() > 1 ? std::make_shared<Variable>(name, pair.at(1)) : m_lastHeard.value(name);
        if (variable && std::ssize(variables) < mostVariables)
            variables.push_back(variable);
        heard[name] = variable;
    }
    m_lastHeard = heard;
    return variables;
}

void LineNarrator::endStep(Call& call)
{
    const bool hasChanges = std::ranges::any_of(call.scope.entries, &Scope::Entry::hasChanged);
    if (call.isResumed && !hasChanges && m_paints.empty() && m_said.isEmpty())
        return;
    m_tables.show(call.scope);
    explainPaints(call);
    const Sentence sentence = sentenceFor(call);
    m_trace.stepWith(call.line, sentence.text, sentence.arguments);
    call.scope.settle();
    m_paints.clear();
    m_said.clear();
}

void LineNarrator::explainPaints(const Call& call)
{
    if (m_paints.empty())
        return;
    static const QRegularExpression name(R"((?:(?:self|this)\.)?\w+)",
                                         QRegularExpression::UseUnicodePropertiesOption);
    QStringList named;
    for (const QRegularExpressionMatch& match : name.globalMatch(m_lines.value(call.line - 1)))
        named << match.captured();
    const QString values = assignments(
        call.scope, [&named](const Scope::Entry& entry) { return named.contains(entry.variable->name()); });
    const int callersLine = m_calls.size() > 1 ? m_calls[m_calls.size() - 2].line : 0;

    const Text direct = values.isEmpty() ? tr("Line %1 paints it: “%2”.")
                                         : tr("Line %1 paints it: “%2”. After that line, %3.");
    const Text called = values.isEmpty()
                            ? tr("Line %1, called from line %4, paints it: “%2”.")
                            : tr("Line %1, called from line %4, paints it: “%2”. After that line, %3.");
    const std::array<Value, 4> arguments{call.line, code(call.line), values, callersLine};
    for (const Paint& paint : m_paints)
        m_trace.reasonWith(ReasonKind::Painted, Box::ofSpan(paint.y, paint.first, paint.last),
                           callersLine > 0 ? called : direct, arguments);
    if (const Paint last = m_paints.back(); m_paints.size() == 1 && last.first == last.last)
        m_trace.markPixel({last.first, last.y});
}

Sentence LineNarrator::sentenceFor(const Call& call) const
{
    if (!m_said.isEmpty())
        return {"%1", {m_said.join(' ')}};
    if (m_paints.size() > 1)
        return {tr("Line %1 makes %2 paint calls."), {call.line, m_paints.size()}};
    if (!m_paints.empty()) {
        const auto [y, first, last] = m_paints.front();
        if (first == last)
            return {tr("Line %1 paints %2."), {call.line, Point{first, y}}};
        return {tr("Line %1 paints row %2 from %3 to %4."), {call.line, y, first, last}};
    }
    // A value that is cut short may have changed in the part that is not shown.
    const QString changes = assignments(call.scope, [](const Scope::Entry& entry) {
        return entry.hasChanged && !entry.variable->text().contains(u'…');
    });
    if (!changes.isEmpty())
        return {tr("After line %1, %2."), {call.line, changes}};
    List changed;
    for (const Scope::Entry& entry : call.scope.entries) {
        if (entry.hasChanged)
            changed.items.emplace_back(entry.variable->name());
    }
    if (!changed.items.empty())
        return {tr("Line %1 changes %2."), {call.line, changed}};
    return {tr("Line %1 runs: “%2”."), {call.line, code(call.line)}};
}

} // namespace app
