package org.cga.render.internal.gl;

import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.lwjgl.opengl.GL33C;

/** A linked program. Setting a uniform that it does not use has no effect. */
public final class Shader {
  private final int program = GL33C.glCreateProgram();
  private final Map<String, Integer> locations = new HashMap<>();

  Shader(String vertexSource, String fragmentSource) {
    attach(GL33C.GL_VERTEX_SHADER, vertexSource);
    attach(GL33C.GL_FRAGMENT_SHADER, fragmentSource);
    GL33C.glLinkProgram(program);
    if (GL33C.glGetProgrami(program, GL33C.GL_LINK_STATUS) == 0) {
      throw new IllegalStateException(
          "the graphics driver cannot link a shader: " + GL33C.glGetProgramInfoLog(program));
    }
  }

  private void attach(int stage, String source) {
    int shader = GL33C.glCreateShader(stage);
    GL33C.glShaderSource(shader, source);
    GL33C.glCompileShader(shader);
    if (GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) == 0) {
      throw new IllegalStateException(
          "the graphics driver cannot compile a shader: " + GL33C.glGetShaderInfoLog(shader));
    }
    GL33C.glAttachShader(program, shader);
    GL33C.glDeleteShader(shader);
  }

  public Shader use() {
    GL33C.glUseProgram(program);
    return this;
  }

  public void set(String name, double value) {
    GL33C.glUniform1f(location(name), (float) value);
  }

  public void set(String name, Vec2 value) {
    GL33C.glUniform2f(location(name), (float) value.x(), (float) value.y());
  }

  public void set(String name, Vec3 value) {
    GL33C.glUniform3f(location(name), (float) value.x(), (float) value.y(), (float) value.z());
  }

  /** Sets a {@code mat4x3}. */
  public void set(String name, Transform value) {
    List<Vec3> columns = List.of(value.x(), value.y(), value.z(), value.origin());
    FloatBuffer numbers = FloatBuffer.allocate(12);
    for (Vec3 column : columns) {
      numbers.put((float) column.x()).put((float) column.y()).put((float) column.z());
    }
    GL33C.glUniformMatrix4x3fv(location(name), false, numbers.array());
  }

  public void setTexture(String name, int unit, int texture) {
    GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + unit);
    GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, texture);
    GL33C.glUniform1i(location(name), unit);
  }

  private int location(String name) {
    return locations.computeIfAbsent(name, unused -> GL33C.glGetUniformLocation(program, name));
  }

  void delete() {
    GL33C.glDeleteProgram(program);
  }
}
