package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cga.lang.ide.assist.Completions;
import org.cga.lang.ide.assist.Proposal;
import org.junit.jupiter.api.Test;

class CompletionTest {
  private static final String ANNEX =
      """
      attr depth = 4
      const gap = 1
      extension Door --> Leaf.
      Mass(height) --> Door
      style Old
      attr depth = 2
      """;

  @Test
  void operationsComeWithFieldsForTheirArguments() {
    assertThat(insertions("Lot --> roofSh¦"))
        .containsExactly("roofShed(«angle»)", "roofShed(«byAngle», «value»)");
    assertThat(insertions("Lot --> spli¦")).contains("split(«x») { «~1» : «Part» }");
    assertThat(insertions("Lot --> textu¦")).containsExactly("texture(\"«»\")");
  }

  @Test
  void argumentsThatAreThereAreNotWrittenAgain() {
    assertThat(insertions("Lot --> extr¦(10)")).containsExactly("extrude");
  }

  @Test
  void amongOperationsThereAreRulesButNoValues() {
    assertThat(names("attr height = 1\nLot --> extrude(1) ¦\nMass(a) --> NIL"))
        .contains("Mass", "comp", "NIL")
        .doesNotContain("height", "sin", "scope.sx", "attr", "setupUV");
    assertThat(insertions("Lot --> Ma¦\nMass(a, b) --> NIL")).first().isEqualTo("Mass(«a», «b»)");
  }

  @Test
  void inExpressionsThereAreValuesButNoOperations() {
    assertThat(
            names(
                "attr height = 1\nhalf(x) = x / 2\nMass(own) with (low := 1) --> extrude(2 * ¦\nOther(foreign) --> NIL"))
        .startsWith("own", "low", "height", "half")
        .contains("sin", "scope.sx")
        .doesNotContain("foreign", "x", "extrude", "Other");
    assertThat(names("Lot --> case ¦")).contains("true").doesNotContain("extrude");
    assertThat(names("Lot --> case true : ¦")).contains("extrude").doesNotContain("true");
    assertThat(names("Lot --> 30% : A else : ¦")).contains("extrude");
  }

  @Test
  void branchesAreOfferedOnlyWhereTheGrammarHasThem() {
    assertThat(names("Lot --> ¦")).contains("case").doesNotContain("else");
    assertThat(names("Lot --> extrude(1) ¦")).doesNotContain("case", "else");
    assertThat(names("Lot --> case true : A ¦")).contains("case", "else", "extrude");
    assertThat(insertions("f = case true : 1 ¦"))
        .containsExactly("case «condition» : «value» else : «other»", "else : ");
    assertThat(names("f = 2 * ¦")).contains("true").doesNotContain("case");
  }

  @Test
  void anOpenCallIsNotTakenForTheNextDefinition() {
    assertThat(names("Lot -->\n  color(c)\n  center(¦\n\nMass --> NIL")).startsWith("x", "y");
  }

  @Test
  void aSlipEarlierInTheDefinitionIsPassedOver() {
    assertThat(names("Lot --> t(1, 2, ) cen¦")).containsExactly("center");
    assertThat(names("Lot --> extrude(1 comp(f) { si¦")).startsWith("side");
    assertThat(names("Lot --> setupProjection(, scope.¦")).startsWith("scope.xy");
    assertThat(names("Lot --> split(x) { ~1 A | 2 : cen¦")).containsExactly("center");
    assertThat(names("f(low) = low > 1 : 2 case lo¦")).startsWith("low");
    assertThat(names("attr low = 1\nLot --> NIL\nMass case lo¦")).startsWith("low");
  }

  @Test
  void aStyleSeesItsOwnValues() {
    String styles = "style Old\nattr oldHeight = 1\n%s\nstyle New\n%s";
    assertThat(names(styles.formatted("Lot --> t(old¦", ""))).containsExactly("oldHeight");
    assertThat(names(styles.formatted("", "Lot --> t(old¦"))).isEmpty();
    assertThat(names("style Old\nstyle New extends O¦")).containsExactly("Old");
  }

  @Test
  void inlineAndDynamicImportsKnowTheirWords() {
    assertThat(names("Lot --> inline(¦) Wall")).contains("append", "unify");
    String header = "import annex : \"annex.cga\"\n";
    assertThat(names(header + "Lot --> an¦(depth = 1).Door")).containsExactly("annex");
    assertThat(names(header + "Lot --> annex(de¦ = 1).Door")).containsExactly("depth");
  }

  @Test
  void aLocalSeesOnlyThoseBeforeIt() {
    assertThat(names("f with (one := 1 two := ¦ three := 3) = 1"))
        .contains("one")
        .doesNotContain("two", "three");
  }

  @Test
  void onlyTheSelectorsOfTheArgumentAreOffered() {
    assertThat(names("Lot --> alignScopeToGeometry(¦"))
        .contains("yUp", "zUp")
        .doesNotContain("x", "front", "sin");
    assertThat(names("Lot --> center(¦)"))
        .containsExactlyInAnyOrder("x", "y", "z", "xy", "xz", "yz", "xyz");
    assertThat(names("Lot --> split(y, ¦")).containsExactlyInAnyOrder("adjust", "noAdjust");
    assertThat(names("Lot --> split(u, ¦"))
        .contains("unitSpace", "uvSpace")
        .doesNotContain("noAdjust");
  }

  @Test
  void blocksKnowTheirLabels() {
    assertThat(names("Lot --> comp(f) { top : Roof | ¦ }"))
        .contains("side", "street.front")
        .doesNotContain("extrude", "sin");
    assertThat(names("Lot --> comp(f) { top : ¦")).contains("extrude").doesNotContain("side");
    assertThat(names("attr tile = 3\nLot --> split(x) { 1 : A | { ~¦"))
        .contains("tile")
        .doesNotContain("side", "extrude");
    assertThat(names("Lot --> comp(f) { side : split(x) { 1 : A } | t¦")).contains("top");
    assertThat(names("Lot --> union { ¦")).contains("extrude");
  }

  @Test
  void membersFollowTheirPrefix() {
    assertThat(names("Lot --> print(scope.s¦")).containsExactly("scope.sx", "scope.sy", "scope.sz");
    assertThat(names("Lot --> print(scope.¦*2)")).contains("scope.sx").doesNotContain("sin");
    assertThat(names("Lot --> print(geometry.¦"))
        .contains("geometry.area")
        .allMatch(name -> name.startsWith("geometry."));
  }

  @Test
  void setOffersOnlyWhatCanBeSet() {
    assertThat(names("attr a = 1\nconst b = 2\nLot --> set(¦"))
        .contains("a", "material.opacity")
        .doesNotContain("b", "geometry.area");
  }

  @Test
  void importsOfferTheirMembersOverridesAndStyles() {
    String header = "import annex : \"annex.cga\"\n";
    assertThat(names(header + "Lot --> an¦")).containsExactly("annex.");
    assertThat(names(header + "Lot --> annex.¦")).containsExactly("annex.Door", "annex.Mass");
    assertThat(names(header + "Lot --> extrude(annex.¦"))
        .containsExactly("annex.depth", "annex.gap");
    assertThat(names(header + "Lot --> annex(depth = 1).¦")).containsExactly("Door", "Mass");
    assertThat(names("import annex : \"annex.cga\" (¦")).containsExactly("depth", "Door");
    assertThat(names("import annex(¦) : \"annex.cga\"")).containsExactly("Default", "Old");
  }

  @Test
  void annotationsAndTheirKeys() {
    assertThat(insertions("@Ra¦\nattr a = 1")).containsExactly("Range(min=«0», max=«1»)");
    assertThat(names("@Handle(shape=¦)\nattr a = 1\nMass --> NIL")).containsExactly("Mass");
    assertThat(names("@Range(min=0, ¦)\nattr a = 1")).contains("max", "stepsize");
  }

  @Test
  void atTheMarginADefinitionMayBegin() {
    assertThat(names("¦")).contains("attr", "import", "version").doesNotContain("extrude");
    assertThat(insertions("Lot --> Mass(1)\n\nMa¦")).first().isEqualTo("Mass(«value1») --> ");
  }

  @Test
  void pathsAreCompletedFolderByFolder() {
    assertThat(names("Lot --> texture(\"¦"))
        .contains("walls/", "assets/")
        .doesNotContain("annex.cga");
    assertThat(names("Lot --> texture(\"walls/b¦\")")).containsExactly("brick.png");
    assertThat(names("import a : \"an¦\"")).containsExactly("annex.cga");
    assertThat(names("Lot --> print(\"¦\")")).isEmpty();
  }

  @Test
  void nothingIsOfferedInCommentsAndNumbers() {
    assertThat(names("Lot --> // ex¦")).isEmpty();
    assertThat(names("Lot --> extrude(1.¦")).isEmpty();
  }

  @Test
  void theStartsOfWordsAreEnough() {
    assertThat(names("Lot --> sePr¦")).containsOnly("setupProjection");
  }

  private static List<Proposal> proposals(String marked) {
    return new Snippet(marked)
        .with("rules/annex.cga", ANNEX)
        .with("assets/walls/brick.png", "")
        .with("assets/walls/slate.png", "")
        .ask(Completions::at)
        .proposals();
  }

  private static List<String> names(String marked) {
    return proposals(marked).stream().map(Proposal::name).toList();
  }

  private static List<String> insertions(String marked) {
    return proposals(marked).stream()
        .map(Proposal::insertion)
        .map(template -> new Snippet(template.text()).marking(template.fields()))
        .toList();
  }
}
