#pragma once

#include <glad/gl.h>

#include <string>

namespace convoy {

/// A linked shader program.
class Program {
public:
    /// The sources start after the #version line.
    Program(const std::string& vertex, const std::string& fragment);
    ~Program() { glDeleteProgram(name_); }
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;

    void use() const { glUseProgram(name_); }
    /// -1, which GL ignores, for a uniform that the program does not have.
    [[nodiscard]] GLint uniform(const char* name) const { return glGetUniformLocation(name_, name); }

private:
    GLuint name_;
};

} // namespace convoy
