#pragma once

#include <algorithm>

namespace convoy {

/// Where the window is in an animation. The place is a share of the whole, so it outlasts a new solve.
struct Playback {
    double share = 0;
    double rate = 1;   ///< Seconds of animation to a second.
    double rested = 0; ///< Seconds spent at the end.
    bool playing = true;
    bool loop = true;
    bool held = false; ///< The user is scrubbing, so time stands where they put it.

    void advance(double seconds, double duration) {
        if (!playing || held)
            return;
        constexpr double rest = 1; // Seconds at the end before it loops.
        rested = share < 1 ? 0 : rested + seconds;
        share = rested >= rest ? 0 : std::min(share + seconds * rate / duration, 1.0);
        playing = loop || share < 1;
    }

    /// Playing from the very end starts again.
    void toggle() {
        playing = !playing;
        if (playing && share >= 1)
            share = 0;
    }

    void seek(double to) { share = std::clamp(to, 0.0, 1.0); }
};

} // namespace convoy
