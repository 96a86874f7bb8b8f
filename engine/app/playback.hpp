#pragma once

#include <algorithm>
#include <cmath>

namespace convoy {

/// Where the window is in an animation. The place is a share of the whole, so it outlasts a new solve.
struct Playback {
    double share = 0;
    double rate = 1; ///< Seconds of animation to a second.
    bool playing = true;
    bool loop = true;
    bool held = false; ///< The user is scrubbing, so time stands where they put it.

    void advance(double seconds, double duration) {
        if (!playing || held)
            return;
        share += seconds * rate / duration;
        if (share < 1)
            return;
        share = loop ? std::fmod(share, 1.0) : 1;
        playing = loop;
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
