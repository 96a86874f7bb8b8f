#include "render/borrowed_context.hpp"

#include "render/shader_sources.hpp"

namespace convoy {
namespace {

std::array<GLint, 4> gl_integers(GLenum name) {
    std::array<GLint, 4> values{};
    glGetIntegerv(name, values.data());
    return values;
}

GLuint gl_value(GLenum name) {
    return static_cast<GLuint>(gl_integers(name)[0]);
}

} // namespace

BorrowedContext::BorrowedContext()
    : viewport_(gl_integers(GL_VIEWPORT)), target_(gl_value(GL_DRAW_FRAMEBUFFER_BINDING)) {
    borrow_bindings();
    borrow_switches();
    borrow_stencil();
    borrow_clip_control();
    std::array<GLfloat, 4> clear{};
    std::array<GLboolean, 4> mask{};
    glGetFloatv(GL_COLOR_CLEAR_VALUE, clear.data());
    glGetBooleanv(GL_COLOR_WRITEMASK, mask.data());
    restorers_.emplace_back(
        [clear, mask, view = viewport_, box = gl_integers(GL_SCISSOR_BOX), fill = gl_value(GL_POLYGON_MODE)] {
            glClearColor(clear[0], clear[1], clear[2], clear[3]);
            glColorMask(mask[0], mask[1], mask[2], mask[3]);
            glViewport(view[0], view[1], view[2], view[3]);
            glScissor(box[0], box[1], box[2], box[3]);
            glPolygonMode(GL_FRONT_AND_BACK, fill);
        });
    restorers_.emplace_back(
        [blend = std::array{gl_value(GL_BLEND_SRC_RGB), gl_value(GL_BLEND_DST_RGB),
                            gl_value(GL_BLEND_SRC_ALPHA), gl_value(GL_BLEND_DST_ALPHA),
                            gl_value(GL_BLEND_EQUATION_RGB), gl_value(GL_BLEND_EQUATION_ALPHA)}] {
            glBlendFuncSeparate(blend[0], blend[1], blend[2], blend[3]);
            glBlendEquationSeparate(blend[4], blend[5]);
        });
    GLfloat line_width = 1;
    glGetFloatv(GL_LINE_WIDTH, &line_width);
    restorers_.emplace_back([line_width] { glLineWidth(line_width); });
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glBlendEquation(GL_FUNC_ADD);
}

BorrowedContext::~BorrowedContext() {
    for (; !restorers_.empty(); restorers_.pop_back())
        restorers_.back()();
}

void BorrowedContext::borrow_bindings() {
    const auto keep = [this](void (*bind)(GLenum, GLuint), GLenum target, GLenum name) {
        restorers_.emplace_back([bind, target, bound = gl_value(name)] { bind(target, bound); });
        bind(target, 0);
    };
    keep(glBindFramebuffer, GL_DRAW_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER_BINDING);
    keep(glBindFramebuffer, GL_READ_FRAMEBUFFER, GL_READ_FRAMEBUFFER_BINDING);
    keep(glBindRenderbuffer, GL_RENDERBUFFER, GL_RENDERBUFFER_BINDING);
    keep(glBindBuffer, GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING);
    restorers_.emplace_back([program = gl_value(GL_CURRENT_PROGRAM),
                             array = gl_value(GL_VERTEX_ARRAY_BINDING), unit = gl_value(GL_ACTIVE_TEXTURE)] {
        glUseProgram(program);
        glBindVertexArray(array);
        glActiveTexture(unit);
    });
    for (GLuint unit = 0; unit < sampler_names.size(); ++unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        keep(glBindTexture, GL_TEXTURE_2D, GL_TEXTURE_BINDING_2D);
        keep(glBindSampler, unit, GL_SAMPLER_BINDING);
        restorers_.emplace_back([unit] { glActiveTexture(GL_TEXTURE0 + unit); });
    }
}

void BorrowedContext::borrow_switches() {
    for (const GLenum name : std::initializer_list<GLenum>{
             GL_BLEND,          GL_CULL_FACE,          GL_DEPTH_TEST,       GL_STENCIL_TEST,
             GL_SCISSOR_TEST,   GL_PROGRAM_POINT_SIZE, GL_FRAMEBUFFER_SRGB, GL_RASTERIZER_DISCARD,
             GL_COLOR_LOGIC_OP, GL_PRIMITIVE_RESTART,  GL_POLYGON_SMOOTH,   GL_LINE_SMOOTH,
             GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE1,     GL_CLIP_DISTANCE2,   GL_CLIP_DISTANCE3,
             GL_CLIP_DISTANCE4, GL_CLIP_DISTANCE5,     GL_CLIP_DISTANCE6,   GL_CLIP_DISTANCE7}) {
        restorers_.emplace_back(
            [name, set = glIsEnabled(name) == GL_TRUE ? glEnable : glDisable] { set(name); });
        glDisable(name);
    }
    for (const GLenum name :
         std::initializer_list<GLenum>{GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS}) {
        restorers_.emplace_back([name, value = gl_integers(name)[0]] { glPixelStorei(name, value); });
        glPixelStorei(name, 0);
    }
}

// The renderer relates pixels to positions, and takes both to count from the lower left.
void BorrowedContext::borrow_clip_control() {
    if (GLAD_GL_ARB_clip_control == 0)
        return;
    restorers_.emplace_back([origin = gl_value(GL_CLIP_ORIGIN), depth = gl_value(GL_CLIP_DEPTH_MODE)] {
        glClipControl(origin, depth);
    });
    glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
}

void BorrowedContext::borrow_stencil() {
    const auto keep = [this](GLenum face, std::array<GLenum, 7> names) {
        for (GLenum& name : names)
            name = gl_value(name);
        restorers_.emplace_back([face, values = names] {
            glStencilFuncSeparate(face, values[0], static_cast<GLint>(values[1]), values[2]);
            glStencilOpSeparate(face, values[3], values[4], values[5]);
            glStencilMaskSeparate(face, values[6]);
        });
    };
    keep(GL_FRONT, {GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK, GL_STENCIL_FAIL,
                    GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_WRITEMASK});
    keep(GL_BACK,
         {GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_REF, GL_STENCIL_BACK_VALUE_MASK, GL_STENCIL_BACK_FAIL,
          GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_PASS, GL_STENCIL_BACK_WRITEMASK});
    restorers_.emplace_back([value = gl_integers(GL_STENCIL_CLEAR_VALUE)[0]] { glClearStencil(value); });
    glStencilMask(~0U);
    glClearStencil(0);
}

} // namespace convoy
