#include "scene/axes.hpp"

#include "core/date_text.hpp"
#include "core/text.hpp"
#include "scene/builder.hpp"

#include <fmt/format.h>

#include <array>
#include <chrono>
#include <cmath>

namespace convoy {
namespace {

/// A multiple of `step`, with just the digits that tell such multiples apart.
std::string tick_text(double value, double step) {
    const int power = static_cast<int>(std::floor(std::log10(step) + 1e-9));
    if (std::abs(value) < step / 2)
        return "0";
    if (power < -6 || std::abs(value) >= 1e15)
        return fmt::format("{:.{}g}", value, static_cast<int>(std::log10(std::abs(value) / step)) + 2);
    const std::string sign = value < 0 ? "−" : "";
    constexpr std::array<std::string_view, 5> suffixes{"", "k", "M", "B", "T"};
    const int thousands =
        power >= 3 ? std::min(static_cast<int>(std::log10(std::abs(value)) + 1e-9) / 3, 4) : 0;
    if (thousands > 0)
        return fmt::format("{}{:.12g}{}", sign, std::abs(value) / std::pow(1000, thousands),
                           suffixes.at(static_cast<std::size_t>(thousands)));
    return fmt::format("{}{:.{}f}", sign, std::abs(value), std::max(-power, 0));
}

} // namespace

std::vector<Tick> linear_ticks(double low, double high, int wanted) {
    if (!(high > low))
        return {{low, compact_number(low)}};
    const double rough = (high - low) / wanted;
    const double power = std::pow(10, std::floor(std::log10(rough)));
    const double step = power * (rough > 7 * power     ? 10
                                 : rough > 3.2 * power ? 5
                                 : rough > 1.4 * power ? 2
                                                       : 1);
    const double first = std::ceil(low / step - 1e-9);
    std::vector<Tick> ticks;
    for (int i = 0; i <= 2 * wanted && first + i <= high / step + 1e-9; ++i)
        ticks.push_back({(first + i) * step, tick_text((first + i) * step, step)});
    return ticks;
}

std::vector<Tick> logarithmic_ticks(double low, double high, int wanted) {
    const double decades = std::log10(high) - std::log10(low);
    if (decades < 1)
        return linear_ticks(low, high, wanted * 2 / 3);
    const int stride = static_cast<int>(std::ceil(decades / wanted));
    std::vector<Tick> ticks;
    for (int exponent = static_cast<int>(std::floor(std::log10(low) / stride)) * stride;
         exponent <= std::log10(high); exponent += stride) {
        const double power = std::pow(10, exponent);
        for (const double value : {power, 2 * power, 5 * power})
            if (value >= low && value <= high && (value == power || decades * 3 <= wanted + 2))
                ticks.push_back({value, tick_text(value, power)});
    }
    return ticks;
}

std::vector<Tick> date_ticks(double low, double high, int wanted) {
    using namespace std::chrono;
    constexpr double day = 86400;
    const double rough = (high - low) / wanted;
    if (!(std::max(-low, high) < 2e11)) // Thousands of years.
        return linear_ticks(low, high, wanted);
    std::vector<Tick> ticks;
    for (const double step :
         {1.0, 10.0, 60.0, 600.0, 1800.0, 3600.0, 3 * 3600.0, day / 2, day, 2 * day, 7 * day, 14 * day}) {
        if (step < rough)
            continue;
        for (auto k = static_cast<std::int64_t>(std::ceil(low / step)); static_cast<double>(k) * step <= high;
             ++k)
            ticks.push_back({static_cast<double>(k) * step,
                             date_text(static_cast<double>(k) * step, step < day ? 20 * step : 100 * day)});
        return ticks;
    }
    int stride = 1; // Months.
    for (const int longer : {3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 12000})
        stride = stride * 30.5 * day < rough ? longer : stride;
    const year_month_day first{sys_days(days(static_cast<int>(std::floor(low / day))))};
    for (year_month month =
             year(static_cast<int>(first.year()) / std::max(stride / 12, 1) * std::max(stride / 12, 1)) / 1;
         ; month += months(stride)) {
        const double time = static_cast<double>(sys_days(month / 1).time_since_epoch().count()) * day;
        if (time > high)
            return ticks;
        if (time >= low)
            ticks.push_back({time, date_text(time, 100 * day).substr(0, stride < 12 ? 7 : 4)});
    }
}

Box add_axes(SceneData& scene, std::span<const AxisView> views) {
    const Box plot = scene.projection.extent().grown(0.04F);
    const PointRun corners =
        add_points(scene, std::array{Vec2(plot.min.x, plot.max.y), plot.min, Vec2(plot.max.x, plot.min.y)});
    Layer layer;
    layer.name = "axes";
    for (const AxisView& view : views) {
        const auto style = [&](Color color, float size) {
            if (view.fades_in.y < 0 &&
                view.fades_out.x > scene.duration) // So the layer need not be drawn anew.
                return add_style(scene, color, size);
            return add_style(scene,
                             {{view.fades_in.x, color.faded(0)},
                              {view.fades_in.y, color},
                              {view.fades_out.x, color},
                              {view.fades_out.y, color.faded(0)}},
                             size);
        };
        const Index grid = style(scene.colors.chart_grid, 1.2F);
        const Index tick_style = style(scene.colors.quiet_text, 21);
        const int axis = view.axis;
        const bool logarithmic = view.projection.logarithmic()[axis];
        const DBox range{view.projection.to_input(plot.min), view.projection.to_input(plot.max)};
        for (const Tick& tick : (view.dated    ? date_ticks
                                 : logarithmic ? logarithmic_ticks
                                               : linear_ticks)(range.min[axis], range.max[axis],
                                                               axis == 0 && !view.dated ? 9 : 7)) {
            std::array line{plot.min, plot.max};
            DVec2 place = range.min;
            place[axis] = tick.value;
            line[0][axis] = line[1][axis] = view.projection.to_scene(place)[axis];
            const PointRun run = add_points(scene, line);
            layer.strokes.push_back({run, grid});
            layer.labels.push_back({tick.text,
                                    {run.first, tick_style},
                                    axis == 0 ? 0.5F : 1,
                                    axis == 0 ? Vec2(0, -22) : Vec2(-12, 0)});
        }
        layer.labels.push_back({as_title(view.title, 70) + (logarithmic ? " (log scale)" : ""),
                                {axis == 0 ? corners.first + 2 : corners.first, style(scene.colors.text, 25)},
                                axis == 0 ? 1.0F : 0.0F,
                                axis == 0 ? Vec2(0, -60) : Vec2(-40, 28)});
    }
    layer.strokes.push_back({corners, add_style(scene, scene.colors.coast, 1.8F)});
    scene.layers.push_back(std::move(layer));
    return {plot.min - Vec2(0.11F, 0.115F) * scene.text_scale,
            plot.max + Vec2(0.04F, 0.085F) * scene.text_scale};
}

} // namespace convoy
