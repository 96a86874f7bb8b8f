#pragma once

#include "render/fonts.hpp"
#include "studio/widgets/panel_scale.hpp"

#include <imgui.h>

#include <optional>
#include <set>

namespace convoy {

/// The fonts of the current ImGui context: one for text, and a second for headings. ImGui draws only
/// characters that are in its atlas, so those beyond Latin, Greek and Cyrillic are added as they come up.
class PanelFonts {
public:
    PanelFonts();

    /// Makes sure that `text` can be drawn, from the next frame on.
    void cover(std::string_view text);

    /// Between frames, after the style is set: rebuilds the atlas if it is stale.
    void update(PanelScale wanted);

private:
    Fonts fonts_;
    std::set<char32_t> added_;
    std::map<const Face*, std::vector<ImWchar>> ranges_; ///< ImGui keeps pointers into them.
    std::optional<PanelScale> scale_;                    ///< Of the atlas; none if that is stale.
};

} // namespace convoy
