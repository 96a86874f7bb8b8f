#include "render/program.hpp"

#include <convoy/error.hpp>

#include <array>

namespace convoy {
namespace {

/// Returns the compiler's log.
std::string attach(GLuint program, GLenum stage, const std::string& source) {
    const GLuint shader = glCreateShader(stage);
    const std::array<const char*, 2> parts{"#version 330 core\n", source.c_str()};
    glShaderSource(shader, static_cast<GLsizei>(parts.size()), parts.data(), nullptr);
    glCompileShader(shader);
    std::array<char, 2048> log{};
    glGetShaderInfoLog(shader, static_cast<GLsizei>(log.size()), nullptr, log.data());
    glAttachShader(program, shader);
    glDeleteShader(shader); // It lasts as long as the program.
    return log.data();
}

} // namespace

Program::Program(const std::string& vertex, const std::string& fragment) : name_(glCreateProgram()) {
    std::string logs = attach(name_, GL_VERTEX_SHADER, vertex);
    logs += attach(name_, GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(name_);
    GLint linked = GL_FALSE;
    glGetProgramiv(name_, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        std::array<char, 2048> log{};
        glGetProgramInfoLog(name_, static_cast<GLsizei>(log.size()), nullptr, log.data());
        glDeleteProgram(name_);
        throw Error("the graphics driver rejected a shader: " + logs + log.data());
    }
}

} // namespace convoy
