package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cga.lang.ide.refactor.ExtractAttribute;
import org.cga.lang.ide.refactor.ExtractRule;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.refactor.Refactoring;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.refactor.Rename;
import org.junit.jupiter.api.Test;

class RefactoringTest {
  @Test
  void renameReachesImportersOverridesAndRedefinitions() {
    Snippet snippet =
        new Snippet("extension ¦Door --> NIL\nWall --> Door Door.")
            .with(
                "rules/house.cga",
                "import w : \"main.cga\" (Door --> Gate.)\nLot --> w.Door w().Door")
            .with("rules/old.cga", "import w : \"main.cga\"\nw.Door --> NIL");
    assertThat(results(rename(snippet), "Gate"))
        .containsExactly(
            "extension Gate --> NIL\nWall --> Gate Door.",
            "import w : \"main.cga\" (Gate --> Gate.)\nLot --> w.Gate w().Gate",
            "import w : \"main.cga\"\nw.Gate --> NIL");
  }

  @Test
  void renameCoversPrefixesStylesVariablesAndHandles() {
    assertThat(
            results(
                rename(
                    new Snippet("import ¦a : \"a.cga\"\nLot --> a.A")
                        .with("rules/a.cga", "A --> NIL")),
                "b"))
        .containsExactly("import b : \"a.cga\"\nLot --> b.A");
    assertThat(results(rename(new Snippet("style ¦A\nstyle B extends A")), "C"))
        .containsExactly("style C\nstyle B extends C");
    assertThat(results(rename(new Snippet("f(¦x) = x\ng(x) = x")), "y"))
        .containsExactly("f(y) = y\ng(x) = x");
    assertThat(
            results(rename(new Snippet("@Handle(shape=Mass^1) attr a = 1\n¦Mass --> NIL")), "Body"))
        .containsExactly("@Handle(shape=Body^1) attr a = 1\nBody --> NIL");
  }

  @Test
  void renameReachesIntoBrokenRules() {
    assertThat(results(rename(new Snippet("attr ¦a = 1\nLot --> t(, ) extrude(a)")), "b"))
        .containsExactly("attr b = 1\nLot --> t(, ) extrude(b)");
  }

  @Test
  void attributesThatShareTheirValueAreRenamedTogether() {
    Snippet snippet =
        new Snippet("import a : \"a.cga\"\nimport b : \"b.cga\" ()\nattr ¦size = 1")
            .with("rules/a.cga", "attr size = 2")
            .with("rules/b.cga", "attr size = 3\n");
    assertThat(rename(snippet).edits("width"))
        .extracting(change -> change.file().name())
        .containsExactly("main.cga", "a.cga");
  }

  @Test
  void renameRefusesToChangeTheMeaning() {
    assertRefused(() -> rename(new Snippet("¦A --> B\nB --> NIL")).edits("B"), "error");
    assertRefused(
        () -> rename(new Snippet("attr ¦a = 1\nf(b) = a + b")).edits("b"), "already means");
    assertRefused(
        () -> rename(new Snippet("Lot --> A(1)\n¦A(x) --> NIL")).edits("extrude"), "already means");
    assertRefused(
        () ->
            rename(
                    new Snippet("import a : \"a.cga\"\nattr ¦b = 1")
                        .with("rules/a.cga", "attr c = 2"))
                .edits("c"),
        "share their value");
    assertRefused(() -> rename(new Snippet("¦A --> NIL")).edits("case"), "cannot be a name");
    assertRefused(() -> rename(new Snippet("A --> ¦extrude(1)")), "part of CGA");
  }

  @Test
  void anExtractedRuleTakesTheVariablesItUses() {
    assertThat(
            results(
                extractRule("Lot(h, c) --> extrude(h) ¦color(c)\n\tMass ¦// Tall\nMass --> NIL"),
                "Paint"))
        .containsExactly(
            "Lot(h, c) --> extrude(h) Paint(c) // Tall\n\nPaint(c) -->\n\tcolor(c)\n\tMass\nMass --> NIL");
    assertThat(results(extractRule("A --> split(x) { 1 : ¦case true : B. else : C.¦ }"), "Pick"))
        .containsExactly("A --> split(x) { 1 : Pick }\n\nPick -->\n    case true : B. else : C.");
  }

  @Test
  void operationsThatLaterOnesDependOnAreNotExtracted() {
    assertRefused(() -> extractRule("A --> ¦extrude(1)¦ B."), "end of the sequence");
    assertRefused(() -> extractRule("A --> extr¦ude(1) B.¦"), "whole operations");
    assertRefused(() -> extractRule("A --> B. ¦color(1, 0, 0)¦"), "add a leaf");
  }

  @Test
  void anExtractedAttributeJoinsTheOthers() {
    Refactoring extraction =
        extractAttribute("attr a = 1 // First\n\nLot --> Bay(-¦2.5)\nBay(width) --> NIL");
    assertThat(extraction.suggestedName()).isEqualTo("width2");
    assertThat(results(extraction, "w"))
        .containsExactly(
            "attr a = 1 // First\nattr w = -2.5\n\nLot --> Bay(w)\nBay(width) --> NIL");
    assertThat(
            results(
                extractAttribute("// The lot\r\n@StartRule\r\nLot --> color(\"#ff¦0000\")"),
                "paint"))
        .containsExactly(
            "attr paint = \"#ff0000\"\r\n\r\n// The lot\r\n@StartRule\r\nLot --> color(paint)");
    assertRefused(() -> extractAttribute("A(h) --> t(h, ¦1, 0)").edits("h"), "already means");
  }

  private static Refactoring rename(Snippet snippet) {
    return Rename.at(Snippet.SOURCES, snippet.file(), snippet.caret());
  }

  private static Refactoring extractRule(String marked) {
    Snippet snippet = new Snippet(marked);
    return ExtractRule.of(Snippet.SOURCES, snippet.file(), snippet.selection);
  }

  private static Refactoring extractAttribute(String marked) {
    Snippet snippet = new Snippet(marked);
    return ExtractAttribute.at(Snippet.SOURCES, snippet.file(), snippet.caret());
  }

  private static List<String> results(Refactoring refactoring, String name) {
    return refactoring.edits(name).stream().map(FileEdits::result).toList();
  }

  private static void assertRefused(Runnable attempt, String reason) {
    assertThatThrownBy(attempt::run)
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(reason);
  }
}
