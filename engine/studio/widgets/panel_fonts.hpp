#pragma once

#include "render/fonts.hpp"

#include <imgui.h>

#include <set>

namespace convoy {

/// The fonts of the current ImGui context: one for text, and a second for headings. ImGui draws only
/// characters that are in its atlas, so those beyond Latin, Greek and Cyrillic are added as they come up.
class PanelFonts {
public:
    /// Makes sure that `text` can be drawn, from the next frame on.
    void cover(std::string_view text);

    /// Between frames. Returns whether the atlas was rebuilt, and must go to the GPU again.
    bool update(float scale);

private:
    Fonts fonts_;
    std::set<char32_t> added_;
    std::map<const Face*, std::vector<ImWchar>> ranges_; ///< ImGui keeps pointers into them.
    float scale_ = 0;                                    ///< Of the atlas; 0 if it is stale.
};

} // namespace convoy
