package org.cga.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a preview shows of rules whose import is not there. */
class MissingImportsTest {
  private static final CgaCompiler COMPILER = new CgaCompiler();
  private static final String HEAD =
      """
      import gone: "gone.cga" (size = 3, Part --> Mine.)
      import part: "part.cga" (depth = gone.size)
      attr height = 10
      attr borrowed = gone.size
      tall = case gone.size > 2: 20 else: 5
      """;
  private static final String PART =
      """
      import deep: "deep.cga"
      attr depth = 4
      Box --> extrude(depth) Box. deep.Tree
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          Lot --> extrude(height) A. gone.Tree("oak"); A 10, gone.Tree 10
          Lot --> set(gone.size, 4) set(borrowed, 1) extrude(height) A.; A 10
          Lot --> extrude(borrowed) A.; A 0
          Lot --> extrude(tall) A.; A 5
          Lot --> case gone.isBig: A. else: B.; B 0
          Lot --> Use(gone.size) Use(2) Use(h) --> extrude(h) A.; Use 0, A 2
          Lot --> gone(size = 2).Tree A.; Tree 0, A 0
          Lot with (a := gone.size b := 3) --> extrude(b) t(a, 0, 0) A.; A 3
          Lot --> part.Box; Box 4, deep.Tree 4
          """)
  void theRestOfTheModelIsDerived(String rules, String leaves) {
    Program program = compile(rules).program().orElseThrow();
    Model model =
        Generator.builder()
            .build()
            .generate(program, InitialShape.rectangle(4, 4).startRule("Lot").build());

    assertThat(model.diagnostics()).isEmpty();
    assertThat(model.leaves().stream().map(MissingImportsTest::describe))
        .containsExactly(leaves.split(", "));
  }

  @Test
  void theImportsStayErrorsAndTheOtherAttributesAreListed() {
    Compilation compilation = compile("Lot --> A.");

    assertThat(compilation.diagnostics().stream().filter(Diagnostic::isError).map(Diagnostic::code))
        .containsExactly("import-not-found", "import-not-found");
    assertThat(compilation.program().orElseThrow().info().attributes())
        .extracting(AttributeInfo::name)
        .containsExactly("part.depth", "height");
    assertThat(COMPILER.compile(fileOf("Lot --> A.")).program()).isEmpty();
  }

  @Test
  void anyOtherErrorStillLeavesNoProgram() {
    assertThat(compile("Lot --> extrude(nothing)").program()).isEmpty();
  }

  private static String describe(ShapeNode leaf) {
    return leaf.symbol().replaceFirst("^part\\.", "") + " " + Math.round(leaf.scopeSize().y());
  }

  private static Compilation compile(String rules) {
    return COMPILER.compileAroundMissingImports(fileOf(rules));
  }

  private static Resource fileOf(String rules) {
    Map<String, byte[]> files =
        Map.of("/P/main.cga", (HEAD + rules).getBytes(UTF_8), "/P/part.cga", PART.getBytes(UTF_8));
    return Workspace.inMemory(files).find("/P/main.cga").orElseThrow();
  }
}
