#include <convoy/export/png.hpp>

#include <convoy/core/error.hpp>
#include <convoy/export/staged_file.hpp>

#include <stb_image_write.h>

#include <string>

namespace convoy {

void write_png(const Image& image, const std::filesystem::path& file) {
    const auto width = static_cast<std::size_t>(image.size.width);
    std::vector<std::uint8_t> rgb;
    rgb.reserve(image.pixels.size() / 4 * 3);
    for (auto row = static_cast<std::size_t>(image.size.height); row-- > 0;)
        for (std::size_t pixel = row * width; pixel < (row + 1) * width; ++pixel)
            rgb.insert(rgb.end(), &image.pixels[pixel * 4], &image.pixels[pixel * 4 + 3]);

    std::string encoded;
    const auto append = [](void* text, void* bytes, int count) {
        static_cast<std::string*>(text)->append(static_cast<const char*>(bytes),
                                                static_cast<std::size_t>(count));
    };
    if (stbi_write_png_to_func(append, &encoded, image.size.width, image.size.height, 3, rgb.data(), 0) == 0)
        throw Error(file.string() + ": not enough memory to encode the picture");
    StagedFile staged(file);
    staged.write(encoded);
    staged.commit();
}

} // namespace convoy
