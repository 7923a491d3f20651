#pragma once

#include <QByteArray>
#include <QString>

#include <string>

namespace fill {

/// English text that is translated when it is shown, so a recorded run can be read in any language.
///
/// Pass a string literal, or tr("…") to let Qt Linguist find it. Its translation is looked up under
/// the name of the plugin's class. Any other class gets a tr() of its own from FILL_DECLARE_TR.
struct Text {
    QByteArray source;
    QByteArray context;
    /// What %n stands for, or -1.
    int count = -1;

    Text() = default;
    Text(const char* text) : source(text) {}
    Text(const QString& text) : source(text.toUtf8()) {}
    Text(const std::string& text) : source(QByteArray::fromStdString(text)) {}

    /// For tr(). It keeps both pointers, and so costs no copy.
    static Text inContext(const char* contextLiteral, const char* literal, int n = -1)
    {
        Text text;
        text.source = QByteArray::fromRawData(literal, qsizetype(qstrlen(literal)));
        text.context = QByteArray::fromRawData(contextLiteral, qsizetype(qstrlen(contextLiteral)));
        text.count = n;
        return text;
    }

    /// In the current language.
    QString translated() const;

    friend bool operator==(const Text&, const Text&) = default;
};

} // namespace fill

/// Like Q_DECLARE_TR_FUNCTIONS, but this tr() gives a fill::Text and costs no look-up.
#define FILL_DECLARE_TR(Context)                                                                             \
public:                                                                                                      \
    static fill::Text tr(const char* source, std::nullptr_t = nullptr, int n = -1)                           \
    {                                                                                                        \
        return fill::Text::inContext(#Context, source, n);                                                   \
    }                                                                                                        \
                                                                                                             \
private:
