// Whatever a plugin says of itself is either refused with an Error, or can be shown and chosen again by its
// spec.

#include "app/figure/captions.h"
#include "libfill/error.h"
#include "libfill/plugin/description_json.h"

using namespace fill;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    PluginPtr plugin;
    try {
        const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
        plugin = std::make_shared<Plugin>(Plugin{{}, decodeDescription(bytes)});
    } catch (const Error&) {
        return 0;
    }

    Setup setup(plugin);
    for (const Option& option : plugin->description.options) {
        validValues(option);
        setup.setOption(option.id, option.choices.empty() ? QString::number(option.maximum)
                                                          : option.choices.back().value);
    }
    setup.pseudocode();
    app::Captions::title(setup);
    if (Setup(plugin, setup.spec().section(':', 1)) != setup)
        std::abort();
    return 0;
}
