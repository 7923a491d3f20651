#include "libfill/plugin/description_json.h"

#include "libfill/error.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QSet>

namespace fill {

namespace {

class DescriptionDecoder {
    Q_DECLARE_TR_FUNCTIONS(DescriptionDecoder)

public:
    static Description decode(const QJsonObject& json)
    {
        Description description{
            .id = identifier(json["id"]),
            .name = label(json["name"], json["id"]),
            .kind = json["seed"].toBool() ? Kind::Seed : Kind::Polygon,
            .summary = text(json["summary"]),
            .rules = json["evenOddOnly"].toBool() ? Rules::EvenOddOnly : Rules::Both,
        };

        QSet<QString> optionIds;
        for (const auto& entry : json["options"].toArray()) {
            const Option& added = description.options.emplace_back(option(entry.toObject()));
            if (optionIds.contains(added.id))
                throw Error(tr("It declares the option “%1” twice.").arg(added.id));
            optionIds.insert(added.id);
        }
        for (const auto& entry : json["pseudocode"].toArray()) {
            const QJsonObject line = entry.toObject();
            description.pseudocode.push_back({line["id"].toInt(), std::clamp(line["indent"].toInt(), 0, 12),
                                              text(line["text"]), line["onlyWith"].toString()});
        }
        return description;
    }

private:
    static Text text(const QJsonValue& json)
    {
        Text result(json[1].toString());
        result.context = json[0].toString().toUtf8();
        return result;
    }

    /// What a plugin leaves without a label is shown by its id.
    static Text label(const QJsonValue& json, const QJsonValue& id)
    {
        return text(json).source.trimmed().isEmpty() ? Text(id.toString()) : text(json);
    }

    static QString identifier(const QJsonValue& json)
    {
        static const QRegularExpression pattern(R"(\A[a-z0-9][a-z0-9-]{0,63}\z)");
        const QString id = json.toString();
        if (!pattern.match(id).hasMatch())
            throw Error(
                tr("“%1” cannot be an id: use lower-case letters, digits and hyphens.").arg(id.left(80)));
        return id;
    }

    static QString optionValue(const QJsonValue& json)
    {
        static const QRegularExpression pattern(R"(\A[a-z0-9+-]{1,64}\z)");
        const QString value = json.toString();
        if (!pattern.match(value).hasMatch()) {
            throw Error(tr("“%1” cannot be an option's value: use lower-case letters, digits, hyphens and "
                           "plus signs.")
                            .arg(value.left(80)));
        }
        return value;
    }

    static Option option(const QJsonObject& json)
    {
        Option result{.id = identifier(json["id"]),
                      .label = label(json["label"], json["id"]),
                      .help = text(json["help"]),
                      .minimum = json["minimum"].toInt(),
                      .maximum = json["maximum"].toInt(),
                      .defaultNumber = json["default"].toInt()};
        for (const auto& entry : json["choices"].toArray()) {
            const QJsonObject choice = entry.toObject();
            result.choices.push_back({optionValue(choice["value"]), label(choice["label"], choice["value"])});
        }
        if (result.defaultNumber < result.minimum || result.defaultNumber > result.maximum)
            throw Error(tr("The default of its option “%1” is outside that option's range.").arg(result.id));
        return result;
    }
};

} // namespace

QByteArray encodeDescription(const Description& description, const QByteArray& className)
{
    const auto text = [&](const Text& t) {
        return QJsonArray{QString::fromUtf8(t.context.isEmpty() ? className : t.context),
                          QString::fromUtf8(t.source)};
    };
    QJsonArray options;
    for (const Option& option : description.options) {
        QJsonArray choices;
        for (const Choice& choice : option.choices)
            choices.append(QJsonObject{{"value", choice.value}, {"label", text(choice.label)}});
        options.append(QJsonObject{{"id", option.id},
                                   {"label", text(option.label)},
                                   {"help", text(option.help)},
                                   {"choices", choices},
                                   {"minimum", option.minimum},
                                   {"maximum", option.maximum},
                                   {"default", option.defaultNumber}});
    }
    QJsonArray pseudocode;
    for (const CodeLine& line : description.pseudocode) {
        pseudocode.append(QJsonObject{{"id", line.id},
                                      {"indent", line.indent},
                                      {"text", text(line.text)},
                                      {"onlyWith", line.onlyWith}});
    }
    return QJsonDocument(QJsonObject{{"id", description.id},
                                     {"name", text(description.name)},
                                     {"seed", description.kind == Kind::Seed},
                                     {"summary", text(description.summary)},
                                     {"evenOddOnly", description.rules == Rules::EvenOddOnly},
                                     {"options", options},
                                     {"pseudocode", pseudocode}})
        .toJson(QJsonDocument::Compact);
}

Description decodeDescription(const QByteArray& bytes)
{
    return DescriptionDecoder::decode(QJsonDocument::fromJson(bytes).object());
}

} // namespace fill
