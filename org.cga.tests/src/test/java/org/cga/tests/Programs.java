package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/** Rule text and lots for tests that go through the API. */
final class Programs {
  private static final CgaCompiler COMPILER = new CgaCompiler();

  private Programs() {}

  static Program compile(String rules) {
    byte[] text = ("version \"2025.1\"\n" + rules).getBytes(StandardCharsets.UTF_8);
    Resource file =
        Workspace.inMemory(Map.of("/test/main.cga", text)).find("/test/main.cga").orElseThrow();
    Compilation compilation = COMPILER.compile(file);
    assertThat(compilation.diagnostics()).noneMatch(Diagnostic::isError);
    return compilation.program().orElseThrow();
  }

  /** A level lot that reaches along x and minus z from a corner. */
  static InitialShape.Builder lot(String name, Vec3 corner, double width, double depth) {
    Mesh outline = InitialShape.rectangle(width, depth).build().geometry();
    return InitialShape.builder(name, outline.transformed(Transform.translation(corner)));
  }

  /** What the rules print for each shape, by its name. */
  static Map<String, List<String>> printed(
      Generator generator, Program program, Iterable<InitialShape> shapes) {
    Map<String, List<String>> lines = new TreeMap<>();
    generator.generate(
        program,
        shapes,
        model -> {
          assertThat(model.diagnostics()).noneMatch(Diagnostic::isError);
          lines.put(
              model.initialShape().name(),
              model.printed().stream().map(Model.Printed::text).toList());
        });
    return lines;
  }
}
