package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.names.OutlineEntry;
import org.cga.lang.ide.names.Symbol;
import org.cga.lang.ide.search.CallNode;
import org.cga.lang.ide.search.Definitions;
import org.cga.lang.ide.search.References;
import org.cga.lang.ide.search.WorkspaceEntry;
import org.cga.lang.ide.sources.Sources;
import org.cga.runtime.resource.Resource;
import org.junit.jupiter.api.Test;

class NavigationTest {
  private static final String IMPORT = "import annex : \"annex.cga\"\n";
  private static final String ANNEX =
      "attr depth = 4\nstart Mass --> extrude(depth) Roof\nRoof --> NIL";

  @Test
  void namesHaveRoles() {
    Snippet snippet =
        withAnnex(
            IMPORT
                + "@Hidden attr a = 1\nconst c = sin(a)\nLot(p) --> comp(f) { top : annex.Roof | side : Wall(p, scope.sx) Leaf. }");
    assertThat(roles(snippet))
        .containsExactly(
            "annex IMPORT",
            "Hidden ANNOTATION",
            "a ATTRIBUTE",
            "c CONSTANT",
            "sin BUILTIN_FUNCTION",
            "a ATTRIBUTE",
            "Lot RULE",
            "p VARIABLE",
            "comp OPERATION",
            "f SELECTOR",
            "top SELECTOR",
            "annex IMPORT",
            "Roof RULE",
            "side SELECTOR",
            "Wall UNDEFINED_RULE",
            "p VARIABLE",
            "scope.sx SHAPE_ATTRIBUTE",
            "Leaf. LEAF");
  }

  @Test
  void rolesSurviveASyntaxErrorBeforeThem() {
    assertThat(
            roles(new Snippet("attr a = 1\nLot(p) --> t(1, , ) extrude(a + p) Mass\nMass --> NIL")))
        .containsSubsequence(
            "t OPERATION",
            "extrude OPERATION",
            "a ATTRIBUTE",
            "p VARIABLE",
            "Mass RULE",
            "Mass RULE");
  }

  @Test
  void occurrencesRespectScopeAndArity() {
    assertThat(occurrences("attr a = 1\nA(a) --> B(¦a)\nB(b) --> t(a, b, 0)"))
        .isEqualTo("attr a = 1\nA(«a») --> B(«a»)\nB(b) --> t(a, b, 0)");
    assertThat(occurrences("A --> ¦B B(1)\nB --> B\nB(x) --> NIL"))
        .isEqualTo("A --> «B» B(1)\n«B» --> «B»\nB(x) --> NIL");
  }

  @Test
  void definitionsLieAcrossImportsStylesAndAssets() {
    assertThat(definitions(IMPORT + "Lot --> annex.Ro¦of"))
        .containsExactly("annex.cga: «Roof» --> NIL");
    assertThat(definitions(IMPORT + "Lot --> annex.sta¦rt"))
        .containsExactly("annex.cga: start «Mass» --> extrude(depth) Roof");
    assertThat(definitions(IMPORT + "Lot --> an¦nex.Roof"))
        .containsExactly("main.cga: import «annex» : \"annex.cga\"");
    assertThat(definitions("import annex : \"annex.cga\" (de¦pth = 1)"))
        .containsExactly("annex.cga: attr «depth» = 4");
    assertThat(definitions("import annex : \"ann¦ex.cga\"")).containsExactly("annex.cga: «»");
    assertThat(definitions("Lot --> i(\"do¦or.obj\")")).containsExactly("door.obj: «»");
    assertThat(definitions("attr a = 1\nLot --> extrude(¦a)\nstyle S\nattr a = 2"))
        .containsExactly("main.cga: attr «a» = 1", "main.cga: attr «a» = 2");
    assertThat(definitions("Lot --> ext¦rude(1)")).isEmpty();
  }

  @Test
  void referencesIncludeImportersAtAnyDepth() {
    Snippet snippet =
        new Snippet("¦Roof --> NIL")
            .with("rules/house.cga", "import m : \"main.cga\"\nHouse --> m.Roof\nRoof --> NIL")
            .with("rules/town.cga", "import h : \"house.cga\"\nTown --> h.m.Roof h.Roof");
    Symbol roof = snippet.ask(References::symbolAt).orElseThrow();
    assertThat(
            References.to(Snippet.SOURCES, roof).stream()
                .map(mention -> Snippet.show(mention.location())))
        .containsExactly(
            "main.cga: «Roof» --> NIL",
            "house.cga: House --> m.«Roof»",
            "town.cga: Town --> h.m.«Roof» h.Roof");
  }

  @Test
  void theCallHierarchyGoesBothWays() {
    CallNode lot =
        withAnnex(IMPORT + "Lot --> ext¦rude(1) annex.Roof Wall Wall")
            .ask(CallNode::at)
            .orElseThrow();
    List<CallNode> callees = lot.callees(Snippet.SOURCES);
    assertThat(callees)
        .extracting(node -> node.symbol().name() + " " + node.calls().size())
        .containsExactly("Roof 1", "Wall 2");
    assertThat(callees.get(0).callers(Snippet.SOURCES))
        .extracting(node -> node.symbol().name())
        .containsExactly("Mass", "Lot");
  }

  @Test
  void theOutlineNestsStylesAndKeepsBrokenRules() {
    List<OutlineEntry> outline =
        withAnnex(IMPORT + "attr a = 1\nLot(x) --> t(\nstyle Old\nattr a = 2")
            .ask((unit, caret) -> OutlineEntry.of(unit));
    assertThat(outline)
        .extracting(entry -> entry.label() + ":" + entry.detail())
        .containsExactly("annex:annex.cga", "a:float", "Lot(x):", "Old:");
    assertThat(outline.get(3).children()).extracting(OutlineEntry::label).containsExactly("a");
  }

  @Test
  void symbolSearchCoversEveryFile() {
    List<Resource> files = Sources.ruleFilesOf(withAnnex("Lot --> NIL").file().workspace());
    assertThat(WorkspaceEntry.in(Snippet.SOURCES, files))
        .extracting(WorkspaceEntry::label)
        .containsExactly("depth", "Mass", "Roof", "Lot");
  }

  private static Snippet withAnnex(String marked) {
    return new Snippet(marked).with("rules/annex.cga", ANNEX).with("assets/door.obj", "");
  }

  private static List<String> roles(Snippet snippet) {
    return snippet.ask((unit, caret) -> NameIndex.of(unit)).all().stream()
        .map(name -> snippet.at(name.span()) + " " + name.role())
        .toList();
  }

  private static String occurrences(String marked) {
    Snippet snippet = new Snippet(marked);
    return snippet.marking(
        snippet.ask((unit, caret) -> NameIndex.of(unit).alike(caret)).stream()
            .map(Occurrence::span)
            .toList());
  }

  private static List<String> definitions(String marked) {
    return withAnnex(marked)
        .ask(Definitions::at)
        .map(Definitions::targets)
        .orElse(List.of())
        .stream()
        .map(Snippet::show)
        .toList();
  }
}
