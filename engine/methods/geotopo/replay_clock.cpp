#include "methods/geotopo/replay_clock.hpp"

#include "core/date_text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace convoy::geotopo {
namespace {

using Interval = std::pair<double, double>;

/// Merged, and in order.
std::vector<Interval> busy_times(std::span<const Walk> walks, const std::vector<bool>& shown) {
    std::vector<Interval> intervals;
    for (std::size_t person = 0; person < walks.size(); ++person) {
        const Polyline& places = walks[person].places;
        const std::vector<double>& times = walks[person].times;
        const auto step = [&](std::size_t i) {
            return walks[person].follows_gap(i)
                       ? 0
                       : static_cast<double>(glm::distance(places[i - 1], places[i]));
        };
        // The usual speed is that at which the distance is covered, so standing about does not lower it.
        double distance = 0;
        double log_speed = 0;
        for (std::size_t i = 1; i < places.size() && shown[person]; ++i) {
            if (step(i) > 0 && times[i] > times[i - 1]) {
                distance += step(i);
                log_speed += step(i) * std::log(step(i) / (times[i] - times[i - 1]));
            }
        }
        const double slow = std::exp(log_speed / distance) / 10;
        for (std::size_t i = 1; i < places.size() && distance > 0; ++i) {
            if (step(i) <= slow * (times[i] - times[i - 1]))
                continue;
            if (intervals.empty() || intervals.back().second != times[i - 1])
                intervals.emplace_back(times[i - 1], times[i]);
            intervals.back().second = times[i];
        }
    }
    std::ranges::sort(intervals);
    std::vector<Interval> merged;
    for (const auto& [start, end] : intervals) {
        if (merged.empty() || start > merged.back().second)
            merged.emplace_back(start, end);
        merged.back().second = std::max(merged.back().second, end);
    }
    return merged;
}

double between(std::span<const double> from, std::span<const double> to, double at) {
    const auto next = static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(
        std::ranges::upper_bound(from, at) - from.begin(), 1, std::ssize(from) - 1));
    const double span = from[next] - from[next - 1];
    return std::lerp(to[next - 1], to[next],
                     span > 0 ? std::clamp((at - from[next - 1]) / span, 0.0, 1.0) : 0);
}

} // namespace

ReplayClock::ReplayClock(std::span<const Walk> walks, const std::vector<bool>& shown,
                         const GeoTopoParams& params, float start) {
    double first = walks[0].times.front();
    double last = first;
    std::vector<double> lengths;
    for (const Walk& walk : walks) {
        first = std::min(first, walk.times.front());
        last = std::max(last, walk.times.back());
        lengths.push_back(walk.times.back() - walk.times.front());
    }
    const std::vector<Interval> busy =
        params.idle == IdleTime::skip ? busy_times(walks, shown) : std::vector<Interval>();
    double active = 0;
    for (const auto& [from, to] : busy)
        active += to - from;
    const double longest_pause =
        active > 0 ? active / 4 / static_cast<double>(busy.size() + 1) : last - first;

    times_ = {first};
    seconds_ = {0};
    const auto advance = [&](double time, double most) {
        seconds_.push_back(seconds_.back() + std::min(time - times_.back(), most));
        times_.push_back(time);
    };
    for (const auto& [from, to] : busy) {
        advance(from, longest_pause);
        advance(to, to - from);
    }
    advance(last, longest_pause);

    // A second for each track, if they come one after another.
    std::ranges::sort(lengths);
    const double usual = lengths[lengths.size() / 2];
    const double length =
        params.replay > 0 ? params.replay : std::clamp(usual > 0 ? seconds_.back() / usual : 0, 20.0, 120.0);
    const double total = seconds_.back();
    for (double& second : seconds_)
        second = start + (total > 0 ? second * length / total : 0);
    seconds_.back() = start + length;
}

float ReplayClock::seconds(double time) const {
    return static_cast<float>(between(times_, seconds_, time));
}

std::vector<ClockReading> ReplayClock::readings(TimeStyle style, std::span<const ZoneSpan> zones) const {
    const int count = static_cast<int>(std::min((end() - start()) * 8, 400.0F));
    std::vector<ClockReading> result;
    for (int k = 0; k <= count; ++k) {
        const double second = std::lerp(seconds_.front(), seconds_.back(), static_cast<double>(k) / count);
        std::string text =
            clock_text(between(seconds_, times_, second), times_.back() - times_.front(), style, zones);
        if (result.empty() || result.back().text != text)
            result.push_back({static_cast<float>(second), std::move(text)});
    }
    return result;
}

std::string duration_text(double seconds) {
    constexpr std::array<std::pair<double, const char*>, 4> units{
        {{86400, "d"}, {3600, "h"}, {60, "min"}, {1, "s"}}};
    for (std::size_t i = 0; i + 1 < units.size(); ++i)
        if (const auto [length, name] = units.at(i); seconds >= length)
            return fmt::format("{:.0f} {} {:.0f} {}", std::floor(seconds / length), name,
                               std::floor(std::fmod(seconds, length) / units.at(i + 1).first),
                               units.at(i + 1).second);
    return fmt::format("{:.2g} s", seconds);
}

std::string clock_text(double time, double span, TimeStyle style, std::span<const ZoneSpan> zones) {
    if (style == TimeStyle::elapsed)
        return duration_text(time);
    if (style == TimeStyle::number)
        return fmt::format("{:.{}f}", time, span >= 100 ? 0 : span >= 10 ? 1 : 2);
    if (zones.empty())
        return date_text(time, span);
    const ZoneSpan& zone = zone_at(zones, time);
    const std::string text = date_text(time + zone.offset, span);
    return text.find(':') == std::string::npos ? text : text + ' ' + zone.name;
}

} // namespace convoy::geotopo
