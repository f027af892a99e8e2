package org.cga.render.internal.gl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Compiles each variant of a shader when it is first needed. Variants differ by macros, not by
 * branches, because a software rasteriser pays for both sides of a branch.
 */
public final class Shaders {
  private record Variant(String vertex, String fragment, List<String> macros) {}

  private final Map<Variant, Shader> compiled = new HashMap<>();

  /** The stages are named as their files are. A macro is a name, perhaps followed by its value. */
  public Shader get(String vertex, String fragment, List<String> macros) {
    return compiled.computeIfAbsent(
        new Variant(vertex, fragment, List.copyOf(macros)), Shaders::compile);
  }

  private static Shader compile(Variant variant) {
    StringBuilder head = new StringBuilder("#version 330 core\n");
    variant.macros().forEach(macro -> head.append("#define ").append(macro).append('\n'));
    head.append(read("view.glsl"));
    return new Shader(
        head + read(variant.vertex() + ".vert"),
        head + read("light.glsl") + read(variant.fragment() + ".frag"));
  }

  private static String read(String name) {
    try (InputStream source =
        Objects.requireNonNull(Shaders.class.getResourceAsStream(name), name)) {
      return new String(source.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  public void delete() {
    compiled.values().forEach(Shader::delete);
    compiled.clear();
  }
}
