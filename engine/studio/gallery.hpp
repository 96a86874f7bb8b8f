#pragma once

#include "document/background.hpp"
#include "document/document.hpp"
#include "render/renderer.hpp"
#include "studio/widgets/inset.hpp"

namespace convoy {

/// A card for each sample. Its picture is drawn live, and plays under the mouse.
class Gallery {
public:
    explicit Gallery(Commands commands);

    /// Returns the sample that the user has just clicked, not yet loaded. Call it after the window is
    /// cleared.
    std::unique_ptr<Document> draw(const Box& area, Theme theme, Landmarks& landmarks);

    /// A picture is on its way, or playing.
    [[nodiscard]] bool busy() const { return playing_ || solver_.step(); }

private:
    struct Card {
        const Command& command;
        const Sample& sample;
        std::optional<SceneData> scene{};
        Inset inset{};
        std::optional<float> drawn_at{};
        float time = 0;
    };

    void solve_next(Theme theme);
    bool draw_card(Card& card, const Box& area, Landmarks& landmarks);

    std::vector<Card> cards_;
    Theme theme_ = Theme::dark;
    std::size_t solved_ = 0;
    Renderer renderer_;
    const Card* uploaded_ = nullptr;
    bool playing_ = false;
    Background<SceneData> solver_;
};

} // namespace convoy
