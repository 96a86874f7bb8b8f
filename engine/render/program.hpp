#pragma once

#include <glad/gl.h>

#include <string>

namespace convoy {

/// A linked shader program.
class Program {
public:
    /// The sources start after the #version line; `geometry` may be empty. `captured` names an output for
    /// transform feedback.
    Program(const std::string& vertex, const std::string& geometry, const std::string& fragment,
            const char* captured);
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
