package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.resource.Workspace;

/** Compiles and derives rule text in memory. */
final class Rules {
  private static final CgaCompiler COMPILER = new CgaCompiler();
  private static final String PATH = "/test/rules.cga";

  private Rules() {}

  /** The program of text that must have no errors. */
  static Program compile(String text) {
    Workspace workspace = Workspace.inMemory(Map.of(PATH, text.getBytes(StandardCharsets.UTF_8)));
    Compilation compilation = COMPILER.compile(workspace.find(PATH).orElseThrow());
    assertThat(compilation.diagnostics()).as(text).noneMatch(Diagnostic::isError);
    return compilation.program().orElseThrow();
  }

  /** The model on a lot of 30 m by 20 m. */
  static Model derive(Generator.Builder generator, String text) {
    return generator.build().generate(compile(text), InitialShape.rectangle(30, 20).build());
  }
}
