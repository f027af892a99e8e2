package org.cga.tests.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.program.Part;
import org.cga.runtime.program.Shift;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.junit.jupiter.api.Test;

/** Moving a rule is no change of it, and changing any one thing in it is. */
class ShiftTest {
  private static final String RULE =
      """
      Lot with («a := 1 b := 2¦b := 1 a := 2») -->
        case «a¦b» «<¦>» «-¦»«1¦2» :
          «[ t(1, 0, 0) ]¦t(1, 0, 0)» «t¦s»(«'¦»1, 0, «f¦g»(«1¦true»))
          split(«x¦y») { «~¦»1 : «A¦B»«¦.» | 2 : «NIL¦A» }«*¦»
          comp(f) { «top¦bottom¦(top)» «:¦=» A }
          set(«height¦width», «[1, 2; 3, 4][0]¦[1, 2, 3, 4][0]¦[1 : 3][0]¦[1 : 4][0]»)
          «part¦other»(«size¦depth» = 1, «Top¦Side» --> A).Start
          print(«case true : 1 else : 2¦30% : 1 else : 2») print([1] .«+¦*» [2])
        else : NIL
      """;
  private static final String REST =
      "\nattr height = 1 attr width = 1 f(x) = 1 g(x) = 1 A --> NIL B --> NIL";
  private static final String IMPORTS = "import part : \"part.cga\" import other : \"part.cga\"\n";
  private static final Pattern PLACE = Pattern.compile("«(.*?)»");

  private final CgaCompiler compiler = new CgaCompiler();
  private final Resource file =
      Workspace.inMemory(
              Map.of(
                  "/p/main.cga",
                  new byte[0],
                  "/p/part.cga",
                  "attr size = 1 attr depth = 1 Start --> Top Side\nextension Top --> NIL\nextension Side --> NIL"
                      .getBytes(StandardCharsets.UTF_8)))
          .find("/p/main.cga")
          .orElseThrow();

  @Test
  void otherSpacingAndCommentsAreNoChange() {
    String moved = "// new\n" + plain(RULE).replace(", ", " /* c */ ,\n");
    assertThat(Shift.between(rule(plain(RULE)), rule(moved))).isPresent();
  }

  @Test
  void everyOtherWordIsAChange() {
    Part original = rule(plain(RULE));
    for (MatchResult place : PLACE.matcher(RULE).results().toList()) {
      List<String> texts = List.of(place.group(1).split("¦", -1));
      for (String text : texts.subList(1, texts.size())) {
        String edited =
            plain(RULE.substring(0, place.start()) + text + RULE.substring(place.end()));
        assertThat(Shift.between(original, rule(edited))).as(edited).isEmpty();
      }
    }
  }

  private static String plain(String template) {
    return template.replaceAll("«(.*?)¦.*?»", "$1");
  }

  private Part rule(String text) {
    Compilation compiled = compiler.compile(file, Map.of(file.uri(), IMPORTS + text + REST));
    assertThat(compiled.diagnostics()).as(text).noneMatch(Diagnostic::isError);
    return compiled.program().orElseThrow().tree().orElseThrow().main().definitions().get(0);
  }
}
