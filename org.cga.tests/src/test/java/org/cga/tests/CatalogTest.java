package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.internal.builtin.Builtins;
import org.cga.runtime.internal.catalog.Builtin;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What holds for every built-in. */
class CatalogTest {
  private static final CgaCompiler COMPILER = new CgaCompiler();

  @TestFactory
  Stream<DynamicTest> everyExampleChecksAndRuns() {
    return all()
        .map(
            builtin ->
                DynamicTest.dynamicTest(
                    builtin.kind() + " " + builtin.name(), () -> runExample(builtin)));
  }

  @Test
  void everyBuiltinIsDescribedInSentences() {
    assertThat(all())
        .allSatisfy(builtin -> assertThat(builtin.description()).as(builtin.name()).endsWith("."));
  }

  private static Stream<Builtin> all() {
    return Stream.concat(
        Builtins.catalog().operations().stream(), Builtins.catalog().functions().stream());
  }

  private static void runExample(Builtin builtin) {
    assertThat(builtin.example()).contains(builtin.name());
    String body =
        builtin.kind() == Builtin.Kind.OPERATION
            ? builtin.example()
            : "print(" + builtin.example() + ")";
    byte[] text = ("version \"2025.1\"\nLot --> " + body).getBytes(StandardCharsets.UTF_8);
    Resource file =
        Workspace.inMemory(Map.of("/test/example.cga", text))
            .find("/test/example.cga")
            .orElseThrow();
    Compilation compilation = COMPILER.compile(file);
    assertThat(compilation.diagnostics()).as(body).noneMatch(Diagnostic::isError);
    Model model =
        Generator.builder()
            .build()
            .generate(compilation.program().orElseThrow(), InitialShape.rectangle(30, 20).build());
    assertThat(model.diagnostics())
        .as(body)
        .filteredOn(problem -> !problem.code().equals("unsupported"))
        .noneMatch(Diagnostic::isError);
  }
}
