#pragma once

#include <fill/description.h>

/// The name, options and pseudocode of scanline-aet. The pseudocode follows the chosen convention.
struct AetDescription {
    FILL_DECLARE_TR(AetDescription)

public:
    static fill::Description get();
};
