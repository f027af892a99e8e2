package org.cga.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.lang.Project.TODAY;

import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes in names, types and definitions, each found before running and reported once. */
class NameMessagesTest {
  private final Project project = Project.empty();

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      UNKNOWN_NAME     ¦ Lot --> extrude(«hight» * 2 + 1) A.                 ¦ 'hight' is not defined
      UNKNOWN_NAME     ¦ Lot --> extrude(«hight») A.                         ¦ 'hight' is not defined
      UNKNOWN_NAME     ¦ unused(a) = a + «nowhere»                           ¦ not defined
      UNKNOWN_NAME     ¦ n = «roof.height»                                   ¦ no import 'roof'
      UNKNOWN_NAME     ¦ Lot --> print(«Lot»)                                ¦ is a rule
      UNKNOWN_NAME     ¦ n with (a := «b» b := 1) = a                        ¦ before its definition
      UNKNOWN_NAME     ¦ n = «tall» style High tall = 9                      ¦ only in the style 'High'
      UNKNOWN_SELECTOR ¦ Lot --> split(«w») { 1 : A. }                       ¦ x, y or z
      UNKNOWN_SELECTOR ¦ Lot --> center(«3»)                                 ¦ not '3'
      UNKNOWN_SELECTOR ¦ Lot --> center(«"middle"»)                          ¦ not 'middle'
      ARGUMENT_COUNT   ¦ Lot --> «t(1, 2)»                                   ¦ takes 3 arguments, not 2
      ARGUMENT_COUNT   ¦ half(a) = a / 2 n = «half(1, 2)»                    ¦ takes 1 argument, not 2
      ARGUMENT_COUNT   ¦ n = «sqrt»                                          ¦ takes 1 argument, not 0
      ARGUMENT_TYPE    ¦ Lot --> t(1, «true», 3)                             ¦ needs a float
      ARGUMENT_TYPE    ¦ Box(w, h) --> s(w, h, w) Lot --> Box(1, «"a"»)      ¦ cannot take a string as 'h'
      ARGUMENT_TYPE    ¦ B(h) --> extrude(h) A(h) --> B(h) Lot --> A(«true») A(1) ¦ In line 2: 'extrude' needs
      ARGUMENT_TYPE    ¦ twice(a) = a * 2 n = twice(«"a"») + twice(1)        ¦ cannot take a string as 'a'
      ARGUMENT_TYPE    ¦ attr n = 1 Lot --> set(n, «"a"»)                    ¦ is a float
      TYPE_MISMATCH    ¦ n = «1 == "one"»                                    ¦ compare a float with a string
      TYPE_MISMATCH    ¦ n(a) = «a * "x"»                                    ¦ cannot take a string
      TYPE_MISMATCH    ¦ n = case true : 1 else : «"none"»                   ¦ This branch is a string
      TYPE_MISMATCH    ¦ n = «"text"»[0]                                     ¦ Only an array
      TYPE_MISMATCH    ¦ n = [1, 2][«"a"»]                                   ¦ An index must
      TYPE_MISMATCH    ¦ Lot --> split(x) { «"wide"» : A. }                  ¦ A size must be a float
      TYPE_MISMATCH    ¦ n = «1 < 2 < 3»                                     ¦ cannot be chained
      INVALID_BLOCK    ¦ Lot --> split(x) { 1 : A. «||» 2 : B. }             ¦ a single '|'
      NOT_SETTABLE     ¦ const n = 1 Lot --> set(«n», 2)                     ¦ it is a constant
      NOT_SETTABLE     ¦ A(n) --> set(«n», 2)                                ¦ it is a parameter
      NOT_SETTABLE     ¦ Lot --> set(«split.index», 2)                       ¦ read-only
      NOT_SETTABLE     ¦ Lot --> set(«"split.index"», 2)                     ¦ no attribute 'split.index'
      NOT_SETTABLE     ¦ Lot --> set(«1 + 1», 2)                             ¦ the name of an attribute
      ARGUMENT_TYPE    ¦ Lot --> set("material.name", «2»)                   ¦ is a string
      UNKNOWN_NAME     ¦ Lot --> texture(«brick.png»)                        ¦ in double quotes
      INVALID_BLOCK    ¦ Lot --> comp(f) { «top» | side : A. }               ¦ joined with '||'
      INVALID_BLOCK    ¦ Lot --> «split(x)» A.                               ¦ needs a block
      INVALID_BLOCK    ¦ Lot --> «extrude»(1) { top : A. }                   ¦ takes no block
      INVALID_BLOCK    ¦ Lot --> comp(f) { «A.» }                            ¦ begins with a selector
      INVALID_BLOCK    ¦ Lot --> split(x) { 1 : A. «{» ~1 : B. }* }          ¦ '|' missing
      INVALID_BLOCK    ¦ Lot --> split(x) { 1 : «2 :» A. }                   ¦ ':' too many
      MISPLACED_EXPRESSION ¦ n = «isTagged("a")»                             ¦ belongs in a selector
      MISPLACED_EXPRESSION ¦ A(w) --> NIL Lot --> A(«'»1)                    ¦ The prefix
      CALL_CYCLE       ¦ «down»(n) = 1 + down(n - 1)                         ¦ calls itself without end
      CALL_CYCLE       ¦ attr «a» = b + 1 attr b = a * 2                     ¦ needs its own value
      DUPLICATE_DEFINITION ¦ Lot --> NIL «Lot» --> NIL                       ¦ already defined in line 2
      DUPLICATE_DEFINITION ¦ attr n = 1 const «n» = 2                        ¦ already defined
      INVALID_DEFINITION ¦ start A --> NIL start «B» --> NIL                 ¦ already the start rule
      STYLE_CYCLE      ¦ style A extends «B» style B extends A               ¦ A extends B extends A
      STYLE_MISMATCH   ¦ attr n = 1 style A const «n» = 2                    ¦ is an attribute
      ARGUMENT_TYPE    ¦ f(a) = a n = f(«"x"») style A f(a) = 1              ¦ cannot be a float here
      UNDEFINED_RULE   ¦ Lot --> «Bay»(1, 2) Bay(w) --> NIL                  ¦ takes 1 argument, not 2
      UNDEFINED_RULE   ¦ Lot --> comp(f) { top : «roof» }                    ¦ becomes a leaf
      SHARES_OVER_100  ¦ n = 60% : 1 «50»% : 2 else : 3                      ¦ more than 100
      INVALID_ANNOTATION ¦ «@Range(min=5, max=1)» attr n = 3                 ¦ greater than its maximum
      """)
  void explains(Code code, String marked, String message) {
    project.expect(code, TODAY + marked, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      UNKNOWN_NAME     ¦ attr height = 1 n = «hieght»            ¦ attr height = 1 n = height
      UNKNOWN_NAME     ¦ n = «scope.SX»                          ¦ n = scope.sx
      UNKNOWN_NAME     ¦ n = «scope.y»                           ¦ n = scope.sy
      UNKNOWN_NAME     ¦ n = «round»(1.5)                        ¦ n = rint(1.5)
      UNKNOWN_NAME     ¦ Lot --> «spilt»(x) { 1 : A. }           ¦ Lot --> split(x) { 1 : A. }
      UNKNOWN_NAME     ¦ Lot --> «centre»(xz)                    ¦ Lot --> center(xz)
      UNKNOWN_SELECTOR ¦ Lot --> comp(f) { «botom» : A. }        ¦ Lot --> comp(f) { bottom : A. }
      UNKNOWN_STYLE    ¦ style Night style Dusk extends «Nihgt»  ¦ style Night style Dusk extends Night
      UNDEFINED_RULE   ¦ Lot --> «exturde»(3)                    ¦ Lot --> extrude(3)
      DEPRECATED       ¦ Lot --> «offsetUV»(0, 1, 1)             ¦ Lot --> translateUV(0, 1, 1)
      DEPRECATED       ¦ Lot --> set(«material.color.a», 1)      ¦ Lot --> set(material.opacity, 1)
      DEPRECATED       ¦ key = «uid»                             ¦ key = getTreeKey()
      DEPRECATED       ¦ Lot --> «i("builtin:cube")»             ¦ Lot --> primitiveCube()
      EMPTY_RULE       ¦ «Lot» -->                               ¦ Lot --> NIL
      UNDEFINED_RULE   ¦ Lot --> «nil»                           ¦ Lot --> NIL
      UNDEFINED_RULE   ¦ Lot --> «Mass»                          ¦ Lot --> Mass.
      ARGUMENT_TYPE    ¦ Lot --> extrude(«'»1)                   ¦ Lot --> extrude(1)
      TYPE_MISMATCH    ¦ n = «[1, 2] * 2»                        ¦ n = [1, 2] .* 2
      INVALID_BLOCK    ¦ Lot --> split(x) { «A.» }               ¦ Lot --> split(x) { ~1 : A. }
      UNKNOWN_ANNOTATION ¦ @«Decription»("a") attr n = 1         ¦ @Description("a") attr n = 1
      INVALID_ANNOTATION ¦ @Range(min=0, «mux»=1) attr n = 1    ¦ @Range(min=0, max=1) attr n = 1
      DEPRECATED       ¦ «@Range(-1, 2)» attr n = 1              ¦ @Range(min=-1, max=2, restricted=false) attr n = 1
      DEPRECATED       ¦ «@Range("a", "b")» attr n = "a"         ¦ @Enum("a", "b") attr n = "a"
      """)
  void mends(Code code, String marked, String fixed) {
    project.expectFix(code, TODAY + marked, "", TODAY + fixed);
  }

  @Test
  void anUndefinedRuleCanBeCreated() {
    Problem problem =
        project.expect(Code.UNDEFINED_RULE, "Bay(w) --> «Pane»(w, 2) // glass\n", "Pane");
    assertThat(problem.fixes())
        .containsExactly(
            new Fix("Create the rule 'Pane'", Span.at(30), "\n\nPane(w, value2) --> Pane."));
  }

  @Test
  void aDeprecatedBuiltinNamesTodaysSpelling() {
    project.expect(Code.DEPRECATED, "Lot --> «innerRect» A.", "innerRectangle");
    project.expect(Code.DEPRECATED, "Lot --> «subtract» Hole  Hole --> NIL", "subtract {");
  }
}
