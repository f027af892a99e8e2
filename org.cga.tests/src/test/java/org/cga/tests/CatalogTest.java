package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.internal.builtin.Builtins;
import org.cga.runtime.internal.catalog.Builtin;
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
