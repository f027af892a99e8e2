package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.junit.jupiter.api.Test;

/** The warnings that only editors give, and the quick fixes. */
class ProblemsTest {
  @Test
  void aMissingAssetIsMarkedWhereItIsNeeded() {
    Snippet snippet =
        new Snippet(
                """
            const folder = "walls/"
            Lot(name) --> texture(folder + "brick.png") texture(folder + "slate.png") texture(name)
              texture("builtin:uvtest.png") texture("") set(material.bumpmap, "bump.png")
              print(fileExists("maybe.png")) i("door.obj")
            """)
            .with("assets/walls/brick.png", "");
    assertThat(marked(snippet, Code.MISSING_ASSET))
        .containsExactly("folder + \"slate.png\"", "\"bump.png\"", "\"door.obj\"");
  }

  @Test
  void whatNoStartRuleLeadsToIsMarked() {
    Snippet snippet =
        new Snippet(
            """
            attr free = limit
            const limit = 1
            const spare = 2
            @StartRule
            House with (low := 1 high := 2) --> extrude(high) Mass
            Mass --> NIL
            Shed --> Plank
            Plank --> Plank
            Street --> NIL
            """);
    assertThat(marked(snippet, Code.UNUSED)).containsExactly("spare", "low", "Shed");
    assertThat(marked(snippet, Code.UNREACHABLE)).containsExactly("Plank");
  }

  @Test
  void whatAnImporterCouldUseIsNotMarked() {
    assertThat(problems(new Snippet("House --> NIL\nShed --> NIL"))).isEmpty();
    assertThat(
            problems(
                new Snippet("start House --> NIL\nShed --> NIL")
                    .with("rules/town.cga", "import h : \"main.cga\"")))
        .isEmpty();
  }

  @Test
  void anUndefinedRuleCanBeRespeltMarkedOrCreated() {
    assertThat(fixed("Lot --> Facde\nFacade --> NIL"))
        .containsExactly(
            "Lot --> Facade\nFacade --> NIL",
            "Lot --> Facde.\nFacade --> NIL",
            "Lot --> Facde\n\nFacde --> Facde.\nFacade --> NIL");
  }

  @Test
  void oldFormsAreReplaced() {
    Map.of(
            "alignScopeToGeometry(zUp, 2)", "alignScopeToGeometry(zUp, 0, 2)",
            "alignScopeToGeometry(zUp, auto)", "alignScopeToGeometry(zUp, any, world.lowest)",
            "envelope(9, 3, 45, 3, 45, 3, 45)", "envelope(normal, 9, 3, 45, 3, 45, 3, 45)",
            "setupProjection(0, scope.xy, 1, 1, 2)", "setupProjection(0, scope.xy, 1, 1, 0, 0, 2)",
            "extrude(world.y, 3)", "extrude(world.up, 3)")
        .forEach(
            (old, today) -> {
              assertThat(fixed("Lot --> " + old)).containsExactly("Lot --> " + today);
              assertThat(problems(new Snippet("Lot --> " + today))).isEmpty();
            });
    assertThat(fixed("Lot --> bakeUV(0)")).containsExactly("Lot --> projectUV(0)");
    assertThat(fixed("@Range(1, 9) attr a = 1"))
        .containsExactly("@Range(min=1, max=9, restricted=false) attr a = 1");
  }

  @Test
  void aMissingElseIsAdded() {
    assertThat(fixed("Lot --> case true : A."))
        .containsExactly("Lot --> case true : A. else : NIL");
    assertThat(fixed("f(x) = case x : str(1 + 2)"))
        .containsExactly("f(x) = case x : str(1 + 2) else : str(1 + 2)");
  }

  @Test
  void anUnusedDefinitionIsRemovedWithItsAnnotations() {
    assertThat(fixed("start A --> NIL\n@Hidden\nB --> NIL\nattr a = 1"))
        .containsExactly("start A --> NIL\nattr a = 1");
  }

  private static List<Problem> problems(Snippet snippet) {
    return FileProblems.of(Snippet.SOURCES, snippet.file()).problems();
  }

  private static List<String> marked(Snippet snippet, Code code) {
    return problems(snippet).stream()
        .filter(problem -> problem.code() == code)
        .map(problem -> snippet.at(problem.span()))
        .toList();
  }

  private static List<String> fixed(String text) {
    return problems(new Snippet(text)).stream()
        .flatMap(problem -> problem.fixes().stream())
        .map(fix -> Edit.apply(text, List.of(Edit.of(fix))))
        .toList();
  }
}
