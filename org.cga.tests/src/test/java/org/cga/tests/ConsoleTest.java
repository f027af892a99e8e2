package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order and layout of what rules print, and the messages of functions. */
class ConsoleTest {
  @Test
  void linesComeLevelByLevel() {
    assertThat(
            printed(
                """
                attr count = print(2)
                Lot --> split(x) { '1 / count : Wing(split.index) }* print("lot")
                Wing(n) --> print("wing " + n) Room(n)
                Room(n) --> print("room " + n)
                """))
        .containsExactly("2", "lot", "wing 0", "wing 1", "room 0", "room 1");
  }

  @Test
  void anInlinedRulePrintsInItsPlace() {
    assertThat(
            printed(
                """
                Lot --> print("before") inline Mass print("after") Done.
                Mass --> Roof
                Roof --> print("inlined")
                """))
        .containsExactly("before", "inlined", "after");
  }

  @Test
  void threeBlanksGoBeforeTheWidestCellOfEachColumn() {
    assertThat(printed("Lot --> print([7, -20; 1.5, 3])"))
        .containsExactly("(2x2)\n     7   -20\n   1.5     3");
  }

  @ParameterizedTest
  @CsvSource({
    "sqrt(-4), out-of-range",
    "asin(2), out-of-range",
    "acos(-1.5), out-of-range",
    "floor(1 / 0), not-finite"
  })
  void aFunctionWarnsOfANumberThatItCannotTake(String call, String code) {
    Model model = derive("Lot --> print(" + call + ")");

    assertThat(model.failed()).isFalse();
    assertThat(model.diagnostics()).extracting(Diagnostic::code).containsExactly(code);
  }

  @Test
  void convertWarnsOfTooFewCoordinates() {
    assertThat(derive("Lot --> print(convert(scope, world, pos, [1, 2]))").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("array-dimensions");
  }

  @Test
  void anUnknownOpacityModeIsRefused() {
    Model model =
        derive("Lot --> set(material.opacitymap.mode, \"cut\") print(material.opacitymap.mode)");

    assertThat(model.diagnostics()).extracting(Diagnostic::code).containsExactly("bad-material");
    assertThat(model.printed().get(0).text()).isEqualTo("blend");
  }

  @Test
  void theGroupOfAnInitialShapeBearsItsName() {
    InitialShape lot = InitialShape.rectangle(8, 6).name("corner").build();
    Program program = Rules.compile("Lot --> extrude(3) print(geometry.groups)");

    assertThat(Generator.builder().build().generate(program, lot).printed().get(0).text())
        .isEqualTo("(1)[corner]");
  }

  @Test
  void unknownAxesFailTheShape() {
    Model model = derive("Lot --> print(assetBestSize(\"*.obj\", \"wide\"))");

    assertThat(model.failed()).isTrue();
    assertThat(model.diagnostics().get(0).message()).contains("xyz", "\"wide\"");
  }

  @Test
  void anEmptyPathIsTracedToASearch() {
    assertThat(derive("Lot --> i(fileRandom(\"absent/*.obj\"))").diagnostics().get(0).message())
        .contains("empty path", "search");
  }

  private static List<String> printed(String rules) {
    return derive(rules).printed().stream().map(Model.Printed::text).toList();
  }

  private static Model derive(String rules) {
    return Rules.derive(Generator.builder(), rules);
  }
}
