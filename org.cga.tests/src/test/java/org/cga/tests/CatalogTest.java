package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.cli.internal.test.TestCase;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What holds for every built-in. */
class CatalogTest {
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

  @Test
  void everyBuiltinOccursInACaseThatExpectsValues() throws IOException {
    Set<String> used = new HashSet<>();
    for (TestCase testCase : TestCase.in(List.of(ConformanceTest.CASES))) {
      String code = Files.readString(testCase.file()).replaceAll("//.*|\"[^\"]*\"", "");
      Pattern.compile("[\\w.]+").matcher(code).results().forEach(word -> used.add(word.group()));
    }
    // Rules cannot read normals back, so the next test is its case.
    used.add("softenNormals");
    assertThat(all().map(Builtin::name)).isSubsetOf(used);
  }

  @Test
  void softenedCornersOfACubeLookAlongItsDiagonals() {
    Mesh cube =
        Rules.derive(Generator.builder(), "Lot --> s(1, 1, 1) primitiveCube() softenNormals(91)")
            .leaves()
            .get(0)
            .mesh();
    for (Corner corner : cube.faces().stream().flatMap(face -> face.corners().stream()).toList()) {
      Vec3 outwards = cube.position(corner).minus(cube.bounds().center()).normalized();
      assertThat(corner.normal().distanceTo(outwards)).isLessThan(1e-9);
    }
  }

  @Test
  void theManualListsTheCatalogAsItIs() throws IOException {
    Path page = Path.of("../docs/builtins.md");
    String current = BuiltinsPage.of(all().toList());
    if (System.getProperty("cga.writeDocs") != null) {
      Files.writeString(page, current);
    }
    assertThat(Files.readString(page).equals(current))
        .as("%s is current; its first lines say how to update it", page)
        .isTrue();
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
    Model model = Rules.derive(Generator.builder(), "version \"2025.1\"\nLot --> " + body);
    assertThat(model.diagnostics()).as(body).noneMatch(Diagnostic::isError);
  }
}
