package org.cga.lang;

import static org.cga.lang.Project.TODAY;

import org.cga.lang.problem.Code;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the changelog says is no longer allowed: a warning before that version, then an error. */
class RetiredFormsTest {
  private final Project project =
      Project.empty()
          .with("wing.cga", "import door : \"door.cga\"")
          .with("door.cga", "Leaf --> NIL")
          .with("door.txt", "Leaf --> NIL");

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      2019.1 ¦ 2020.0 ¦ «Floor.2» --> NIL                          ¦ a digit or a dot
      2019.1 ¦ 2020.0 ¦ «Floor..Top» --> NIL                       ¦ a digit or a dot
      2019.1 ¦ 2020.0 ¦ import a : "door.cga" «b» : "door.cga"     ¦ its own 'import'
      2019.1 ¦ 2020.0 ¦ import @Hidden «a» : "door.cga"            ¦ after its annotations
      2020.1 ¦ 2021.0 ¦ rent(«in$») = 3                            ¦ a parameter
      2023.0 ¦ 2023.1 ¦ style «For$ale»                            ¦ a style
      2023.0 ¦ 2023.1 ¦ import «a$» : "door.cga"                   ¦ an import
      2023.0 ¦ 2023.1 ¦ import a : «"door.txt"»                    ¦ must end in
      """)
  void dependsOnTheVersion(String before, String since, String marked, String message) {
    project.expect(Code.DEPRECATED, "version \"" + before + "\" " + marked, message);
    project.expect(Code.INVALID_DEFINITION, "version \"" + since + "\" " + marked, message);
  }

  @Test
  void aRuleThatOverloadsASizingOperation() {
    String rules = "Lot --> tileUV(0, \"wide\", 1) tileUV(a, b, c) --> NIL";
    project.expectClean("version \"2019.1\" " + rules);
    project.expect(Code.ARGUMENT_TYPE, TODAY + rules.replace("\"wide\"", "«\"wide\"»"), "a float");
  }

  @Test
  void anUndefinedRuleBehindTwoImports() {
    String marked = "import wing : \"wing.cga\" Lot --> «wing.door.Knob»";
    project.expect(Code.UNDEFINED_RULE, "version \"2022.1\" " + marked, "becomes a leaf");
    project.expect(Code.UNKNOWN_NAME, TODAY + marked, "two imports");
  }
}
