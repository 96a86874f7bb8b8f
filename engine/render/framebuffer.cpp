#include "render/framebuffer.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

namespace convoy {

Framebuffer::Framebuffer(Size size) : size_(size) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.get());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size.width, size.height, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, color_.name(), 0);
    glBindRenderbuffer(GL_RENDERBUFFER, stencil_.get());
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, size.width, size.height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, stencil_.get());
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        throw Error(fmt::format("the graphics driver cannot draw {} x {} pixels; pass a smaller ⟦size⟧",
                                size.width, size.height));
    glClear(GL_STENCIL_BUFFER_BIT);
}

void Framebuffer::bind() const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.get());
    glViewport(0, 0, size_.width, size_.height);
}

void Framebuffer::copy_out(int x, int y) const {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.get());
    glBlitFramebuffer(0, 0, size_.width, size_.height, x, y, x + size_.width, y + size_.height,
                      GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

void Framebuffer::read(Image& image) const {
    image.size = size_;
    image.pixels.resize(size_.pixels() * 4);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.get());
    glReadPixels(0, 0, size_.width, size_.height, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data());
}

} // namespace convoy
