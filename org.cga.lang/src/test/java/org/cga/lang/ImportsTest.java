package org.cga.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.lang.Project.TODAY;

import org.cga.lang.problem.Code;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;

/** Imports, with their overrides and styles: what they refuse and what they then run. */
class ImportsTest {
  private static final String SHED = "import shed : \"shed.cga\" ";

  private final Project project =
      Project.empty()
          .with(
              "shed.cga",
              TODAY
                  + """
      attr width = 4
      attr area = width * width
      const posts = 6
      start Shed --> print(width) Roof(width) Trim
      extension Roof(span) --> print("felt " + span)
      style Barn
      attr width = 12
      """);

  @Test
  void aMissingFileIsOneErrorWithoutConsequences() {
    project.expect(
        Code.IMPORT_NOT_FOUND,
        TODAY
            + """
        @Hidden(a) import lost(Old) : «"lost.cga"» (a = 1, Roof --> NIL)
        attr n = lost.a + lost.inner.f(2)
        Lot --> set(lost.a, 2) extrude(lost.a) lost.start lost(a = 3).Mass(1)
        """,
        "was not found");
  }

  @Test
  void aMovedOrMisspeltFileIsSuggested() {
    project.expectFix(
        Code.IMPORT_NOT_FOUND,
        "import s : «\"old/shed.cga\"»",
        "Did you mean",
        "import s : \"shed.cga\"");
    project.expectFix(
        Code.IMPORT_NOT_FOUND, "import s : «\"shad\"»", "Did you mean", "import s : \"shed.cga\"");
  }

  @Test
  void windowsPathsWorkWithAWarning() {
    project.with("parts/tower.cga", "attr n = 1");
    project.expectFix(
        Code.IMPORT_SPELLING,
        "import t : «\"Parts\\tower.cga\"»",
        "only on Windows",
        "import t : \"parts/tower.cga\"");
  }

  @Test
  void aCycleIsReportedAtTheImportThatBeginsIt() {
    project
        .with("a.cga", "import b : \"b.cga\"")
        .with("b.cga", "import m : \"main.cga\" n = m.size");
    project.expect(
        Code.IMPORT_CYCLE,
        "import a : «\"a.cga\"»",
        "main.cga imports a.cga imports b.cga imports main.cga");
    project.expect(Code.IMPORT_CYCLE, "import self : «\"main.cga\"»", "main.cga imports main.cga");
  }

  @Test
  void anErrorInAnImportedFileStopsTheImporter() {
    project.with("bad.cga", "attr n = 1\nattr m = nowhere\nLot --> Undefined");
    project.expect(
        Code.IMPORT_HAS_ERRORS, "import bad : «\"bad.cga\"» k = bad.m", "bad.cga, line 2");
    Compilation compilation = new CgaCompiler().compile(project.file("main.cga"));
    assertThat(compilation.program()).isEmpty();
    assertThat(compilation.diagnostics())
        .extracting(found -> found.span().toString())
        .containsExactly("/Town/rules/bad.cga:2:10");
  }

  @Test
  void overridesAreCheckedAgainstTheImportedFile() {
    project.expect(Code.TYPE_MISMATCH, TODAY + SHED + "(width = «\"wide\"»)", "is a float");
    project.expect(Code.INVALID_OVERRIDE, TODAY + SHED + "(«posts» = 2)", "is a constant");
    project.expect(Code.INVALID_OVERRIDE, TODAY + SHED + "(«widht» = 2)", "Did you mean 'width'");
    project.expect(Code.INVALID_OVERRIDE, TODAY + SHED + "(«Roof» --> NIL)", "takes 1 argument");
    project.expect(
        Code.INVALID_OVERRIDE, TODAY + SHED + "Lot --> shed(«depth» = 2).Shed", "no attribute");
    project.expect(
        Code.ARGUMENT_TYPE, TODAY + SHED + "(«Roof»(s) --> print(len(s)))", "called with a float");
    project.expect(
        Code.ATTRIBUTE_CYCLE, TODAY + SHED + "(«width» = shed.area)", "shed.width needs shed.area");
    project.expect(
        Code.IGNORED_OVERRIDE, TODAY + SHED + "attr «width» = \"wide\"", "does not pass");
    project.expect(
        Code.SYNTAX, TODAY + SHED + "(width = 2\n«Roof»(s) --> NIL)", "comma is missing");
  }

  @Test
  void anUnclosedListOfOverridesIsOneError() {
    project.expect(
        Code.SYNTAX, SHED + "«(»Roof(s) --> NIL, width = 2\nLot --> shed.Shed", "never closed");
  }

  @Test
  void aNameThatLacksItsPrefixGetsIt() {
    project.expectFix(
        Code.UNKNOWN_NAME, SHED + "n = «posts»", "shed.posts", SHED + "n = shed.posts");
  }

  @Test
  void aNewValueMayUseTheOneThatItReplaces() {
    String show = " Lot --> print(shed.width) print(shed.area)";
    assertThat(project.prints(TODAY + SHED + "attr width = shed.width + 1" + show))
        .containsExactly("5", "25");
    assertThat(project.prints(TODAY + SHED + "(width = doubled) doubled = shed.width * 2" + show))
        .containsExactly("8", "64");
  }

  @Test
  void aValueFromOutsideBeatsAnOverride() {
    Program program = project.compile(TODAY + SHED + "(width = 5) Lot --> print(shed.area)");
    assertThat(Project.prints(program, shape -> shape.attribute("shed.width", Value.of(3))))
        .containsExactly("9");
  }

  @Test
  void aDynamicRuleOverrideSeesTheCallersVariables() {
    String main =
        TODAY
            + SHED
            + """
        Lot --> Build("tin") Build(7)
        Build(cover) with (extra := 10) --> shed(width = 2, Roof(s) --> print(cover + "/" + (s + extra))).start
        """;
    assertThat(project.prints(main)).containsExactlyInAnyOrder("2", "tin/12", "2", "7/12");
  }

  @Test
  void aDottedNameRedefinesARuleOfTheImport() {
    String main =
        SHED
            + "Lot --> shed.Shed  shed.Roof(s) --> Slate(s)  shed.Trim --> print(\"trim\")  Slate(s) --> print(\"slate \" + s)";
    assertThat(project.prints(main)).containsExactlyInAnyOrder("4", "slate 4", "trim");
  }

  @Test
  void anOldOverrideReachesASecondLevelImport() {
    project.with("yard.cga", SHED);
    assertThat(
            project.prints(
                "version \"2014.0\" import yard : \"yard.cga\" (shed.width = 9) Lot --> print(yard.shed.area)"))
        .containsExactly("81");
  }

  @Test
  void theStyleOfAnImportCanBeChosen() {
    Program program =
        project.compile(
            SHED + "import other : \"shed.cga\" Lot --> print(shed.width + other.width)");
    assertThat(program.info().styles())
        .extracting(StyleInfo::name)
        .containsExactly("Default", "shed.Barn", "other.Barn");
    assertThat(Project.prints(program, shape -> shape.style("shed.Barn"))).containsExactly("16");
    assertThat(Project.prints(program, shape -> shape.style("Barn"))).containsExactly("24");
  }

  @Test
  void importsThatMultiplyWithoutBoundAreRefused() {
    int levels = 30;
    for (int level = 0; level < levels; level++) {
      project.with(
          level + ".cga", "import a : \"%1$d.cga\" import b : \"%1$d.cga\"".formatted(level + 1));
    }
    project.with(levels + ".cga", "Lot --> NIL");
    assertThat(new CgaCompiler().check(project.file("0.cga")))
        .extracting(Diagnostic::code)
        .containsExactly("too-complex");
  }

  @Test
  void oneKeywordOnceIntroducedSeveralImports() {
    String main =
        "import @Hidden a : \"shed.cga\" (width = 1)\n b(Barn) : \"shed.cga\"\nLot --> print(a.width + b.width)";
    assertThat(project.prints(main)).containsExactly("13");
  }
}
