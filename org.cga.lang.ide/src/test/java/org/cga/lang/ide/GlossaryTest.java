package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ide.assets.Specimens;
import org.cga.lang.ide.assist.Completions;
import org.cga.lang.ide.assist.Glossary;
import org.cga.lang.ide.assist.HoverText;
import org.cga.lang.ide.assist.ReferencePlace;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.catalog.SignatureText;
import org.cga.runtime.decode.ContentLoader;
import org.junit.jupiter.api.Test;

/** What hover and completion say of parameters and selectors, and where F1 leads. */
class GlossaryTest {
  private static final Specimens SPECIMENS = new Specimens(ContentLoader.standard());

  @Test
  void noParameterOrSelectorOfAnyBuiltinIsMissing() {
    List<String> missing = new ArrayList<>();
    for (Builtin builtin : builtins().toList()) {
      List<Glossary.Term> terms = Glossary.of(builtin);
      for (Signature signature : builtin.signatures()) {
        if (signature.deprecation().isPresent() && !builtin.isDeprecated()) {
          continue;
        }
        for (Parameter parameter : signature.parameters()) {
          List<String> selectors =
              parameter.kind() instanceof Parameter.Choice choice
                  ? choice.selectors().keywords()
                  : List.of();
          missing.addAll(lacking(builtin, terms, parameter.name(), selectors));
        }
      }
      if (!SignatureText.blockSelectorsOf(builtin).isEmpty()) {
        missing.addAll(
            lacking(builtin, terms, "selector", SignatureText.blockSelectorsOf(builtin)));
      }
      terms.forEach(
          term -> missing.addAll(lacking(builtin, terms, term.names().get(0), List.of())));
    }
    assertThat(missing).isEmpty();
  }

  @Test
  void namesThatShareAnExplanationEachGetTheirWord() {
    assertThat(hover("Lot --> ¦mirror(true, false, false)").asText())
        .contains("xFlip, yFlip, zFlip: Whether the two ends of the scope's x, y or z axis");
    assertThat(hover("Lot --> comp(f) { world.ea¦st : Wall }").description())
        .isEqualTo("Looks east in the scene.");
  }

  @Test
  void aSelectorIsExplainedByItsPlace() {
    assertThat(hover("Lot --> offset(-1, ins¦ide)").description()).contains("strips surround");
    assertThat(hover("Lot --> comp(f) { top && ins¦ide : Wall }").description())
        .contains("open border");
    assertThat(hover("Lot --> inline(uni¦fy) { Mass }").description()).contains("united");
    assertThat(
            hover("Lot --> setbackPerEdge(case fro¦nt : 3 else : 1) { all : Yard }").description())
        .contains("+z");
    assertThat(
            new Snippet("Lot --> roofHip(byH¦")
                .ask(Completions::at)
                .proposals()
                .get(0)
                .help()
                .get()
                .description())
        .contains("highest point");
  }

  @Test
  void theExampleOfAFunctionShowsItsValue() {
    assertThat(SPECIMENS.caption(hover("Lot --> print(¦max(1, 2))").subject().orElseThrow()))
        .endsWith("gives 30");
    assertThat(
            SPECIMENS.caption(hover("Lot --> print(¦readTextFile(\"a\"))").subject().orElseThrow()))
        .isEmpty();
  }

  @Test
  void theExampleOfEachOperationLeavesSomethingToDraw() {
    assertThat(Builtins.catalog().operations())
        .allSatisfy(
            operation ->
                assertThat(SPECIMENS.ofExample(operation).leaves())
                    .as(operation.name())
                    .anyMatch(leaf -> !leaf.mesh().isEmpty()));
  }

  @Test
  void theReferenceOpensAtTheBuiltinAtOrAroundTheCaret() {
    assertThat(
            Stream.of(
                    "Lot --> roofH¦ip(30)",
                    "Lot --> roofHip(3¦0)",
                    "Lot --> comp(f) { t¦op : Roof }",
                    "Lot --> print(co¦mp(f) { all : 1 })",
                    "Lot --> extrude(geometry.ar¦ea)",
                    "Lot --> extrude(scope.s¦x)",
                    "at¦tr a = 1",
                    "¦")
                .map(marked -> new Snippet(marked).ask(ReferencePlace::at)))
        .containsExactly(
            "builtins.md#roofhip",
            "builtins.md#roofhip",
            "builtins.md#comp",
            "builtins.md#comp-1",
            "builtins.md#geometryarea",
            "builtins.md#scopesx",
            "language.md",
            "language.md");
  }

  private static List<String> lacking(
      Builtin builtin, List<Glossary.Term> terms, String parameter, List<String> selectors) {
    Optional<Glossary.Term> term = explaining(terms, parameter);
    return term.isEmpty()
        ? List.of(builtin.name() + " " + parameter)
        : selectors.stream()
            .filter(selector -> explaining(term.get().selectors(), selector).isEmpty())
            .map(selector -> builtin.name() + " " + parameter + " " + selector)
            .toList();
  }

  private static Optional<Glossary.Term> explaining(List<Glossary.Term> terms, String name) {
    return terms.stream()
        .filter(term -> term.names().contains(name) && term.meaning().matches("[^{|}]+\\."))
        .findFirst();
  }

  private static Stream<Builtin> builtins() {
    return Stream.concat(
        Builtins.catalog().operations().stream(), Builtins.catalog().functions().stream());
  }

  private static HoverText hover(String marked) {
    return new Snippet(marked)
        .ask(HoverText::at)
        .orElseThrow(() -> new AssertionError(marked))
        .explanation();
  }
}
