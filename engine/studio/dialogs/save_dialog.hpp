#pragma once

#include "studio/dialogs/file_browser.hpp"

namespace convoy {

/// Asks for a folder and a name to write to.
class SaveDialog {
public:
    /// A name without the `ending` gets it; and if there is one, a file is replaced only by a click on
    /// Replace.
    SaveDialog(const char* title, const std::filesystem::path& proposed, std::string ending);

    /// Nothing while it is open. Then the path, which is empty if the user cancelled.
    std::optional<std::filesystem::path> draw(PanelFonts& fonts, Landmarks& landmarks);

private:
    const char* title_;
    std::string ending_;
    std::string name_; ///< Kept as the user goes from folder to folder.
    FileBrowser browser_;
};

} // namespace convoy
