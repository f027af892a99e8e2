package org.cga.tests.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.debug.Step;
import org.cga.runtime.link.Linker;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.Value;
import org.cga.tests.Checkout;
import org.junit.jupiter.api.Test;

class ProgramTreeTest {
  private static final CgaCompiler COMPILER = new CgaCompiler();
  private static final String PART =
      """
      attr depth = 1
      scaled(x) = x * depth
      Wing --> Bay(scaled(2)) Bay("end")
      extension Bay(size) --> print(size)
      """;
  private static final String MAIN =
      """
      version "2025.1"
      import part : "part.cga" (depth = height / 2, Bay(size) --> print("bay " + size))
      @Range(min=1, max=9)
      attr height = 6
      Lot --> extrude(height) print(geometry.volume)
              split(y) { '0.5 : [ t(0, -1, 0) Top. ] | { ~9 : comp(f) { front = part.Wing } }* }
      style Tall
      attr height = 10
      """;

  private static Program compile(String main) {
    Map<String, byte[]> files =
        Map.of(
            "/p/main.cga",
            main.getBytes(StandardCharsets.UTF_8),
            "/p/part.cga",
            PART.getBytes(StandardCharsets.UTF_8));
    Compilation compilation =
        COMPILER.compile(Workspace.inMemory(files).find("/p/main.cga").orElseThrow());
    assertThat(compilation.diagnostics()).noneMatch(Diagnostic::isError);
    return compilation.program().orElseThrow();
  }

  private static ProgramTree treeOf(String main) {
    return compile(main).tree().orElseThrow();
  }

  private static byte[] bytesOf(ProgramTree tree) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    tree.writeTo(bytes);
    return bytes.toByteArray();
  }

  @Test
  void importsStylesAndTypesStayVisible() {
    assertThat(treeOf(MAIN))
        .hasToString(
            """
            // /p/main.cga
            version "2025.1"
            style Tall extends Default
            import part : "/p/part.cga" (part.depth = (height / 2), Bay(size: float) --> print(("bay " + size)), \
            Bay(size: string) --> print(("bay " + size)))
            attr height: float = 6
            Lot --> extrude(height) print(geometry.volume) \
            split(y) { '0.5 : [ t(0, -1, 0) Top. ] | { ~9 : comp(f) { front = part.Wing } }* }
            in Tall: attr height: float = 10
            // /p/part.cga
            attr depth: float = 1
            scaled(x: float): float = (x * depth)
            Wing --> Bay(scaled(2)) Bay("end")
            Bay(size: float) --> print(size)
            Bay(size: string) --> print(size)
            """);
  }

  @Test
  void aWalkMeetsTheBuiltinsInOrderWithTheirPlaces() {
    List<String> uses = new ArrayList<>();

    treeOf("Lot --> extrude(rand(1, 2))\n  color(\"#ff0000\") color(1, 0, 0)")
        .main()
        .walk(
            part -> {
              if (part instanceof BuiltinUse use) {
                uses.add(use.signature() + " in line " + use.span().line());
              }
            });

    assertThat(uses)
        .containsExactly(
            "extrude(float) in line 1",
            "rand(float,float) in line 1",
            "color(string) in line 2",
            "color(float,float,float) in line 2");
  }

  @Test
  void theListingIgnoresLayoutAndNothingElse() {
    String listing = treeOf("Lot --> extrude(1 + 2 * 3)").toString();

    assertThat(treeOf("// tall\nLot\n-->extrude( (1+(2*3)) )")).hasToString(listing);
    assertThat(treeOf("Lot --> extrude((1 + 2) * 3)").toString()).isNotEqualTo(listing);
  }

  @Test
  void aSerialisedProgramRunsWithoutTheLanguageAndWithoutItsSource() throws Exception {
    byte[] stored = bytesOf(treeOf(MAIN));
    List<URL> runtime = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.matches(".*(org\\.cga\\.(lang|cli|formats)|org.eclipse|guice|antlr).*")) {
        runtime.add(Path.of(entry).toUri().toURL());
      }
    }

    try (URLClassLoader loader =
        new URLClassLoader(runtime.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      @SuppressWarnings("unchecked")
      BiFunction<byte[], String, List<String>> run =
          (BiFunction<byte[], String, List<String>>)
              loader.loadClass(StoredProgramRun.class.getName()).getConstructor().newInstance();

      assertThatThrownBy(() -> loader.loadClass("org.eclipse.emf.ecore.EObject"))
          .isInstanceOf(ClassNotFoundException.class);
      assertThat(run.apply(stored, "Default")).containsExactly("3600", "bay 6", "bay end");
      assertThat(run.apply(stored, "Tall")).containsExactly("6000", "bay 10", "bay end");
    }
  }

  @Test
  void everyConformanceCaseComesBackEqualAndLinks() throws IOException {
    List<Program> programs;
    try (Stream<Path> files =
        Files.walk(Checkout.file("org.cga.tests/src/test/resources/conformance"))) {
      programs =
          files
              .filter(file -> file.toString().endsWith(".cga"))
              .flatMap(file -> COMPILER.compile(FolderWorkspace.open(file)).program().stream())
              .toList();
    }

    assertThat(programs).hasSizeGreaterThan(200);
    for (Program program : programs) {
      ProgramTree tree = program.tree().orElseThrow();
      ProgramTree read =
          ProgramTree.readFrom(new ByteArrayInputStream(bytesOf(tree)), program.file().workspace());
      assertThat(read).isEqualTo(tree);
      assertThat(Linker.program(read).tree().orElseThrow()).hasToString(tree.toString());
    }
  }

  @Test
  void aStreamOfAnythingElseIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new HashMap<>(Map.of("a", "b")));
    }

    assertThatThrownBy(
            () ->
                ProgramTree.readFrom(
                    new ByteArrayInputStream(bytes.toByteArray()), Workspace.inMemory(Map.of())))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("REJECTED");
  }

  @Test
  void aWatchNeedsNoSourceAndMayCallWhatTheRulesDoNot() throws IOException {
    byte[] stored =
        bytesOf(
            treeOf(
                "import part : \"part.cga\" (depth = 3)\nunused(x) = x + x\nLot --> Next(4)\nNext(n) --> X."));
    Program program =
        Linker.program(
            ProgramTree.readFrom(new ByteArrayInputStream(stored), Workspace.inMemory(Map.of())));

    Step step =
        Generator.builder()
            .trace(true)
            .build()
            .generate(program, InitialShape.rectangle(1, 1).build())
            .trace()
            .orElseThrow()
            .steps()
            .get(1);

    assertThat(step.evaluate("unused(\"é\") + part.scaled(unused(n))")).isEqualTo(Value.of("éé24"));
    assertThatThrownBy(() -> step.evaluate("1) Lot --> X. other = (2"))
        .isInstanceOf(EvaluationException.class);
  }
}
