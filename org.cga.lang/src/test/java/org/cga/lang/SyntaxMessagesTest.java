package org.cga.lang;

import static org.assertj.core.api.Assertions.assertThat;

import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each slip gets one message, at its place, in CGA's terms. */
class SyntaxMessagesTest {
  private final Project project = Project.empty();

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      Lot --> extrude(3) «case» true : A. else : B.            ¦ cannot follow an operation
      Lot --> extrude(3) «30%» : A. else : B.                  ¦ '30%' cannot follow an operation
      Lot --> [ t(1,0,0) «case» true : A. else : B. ]          ¦ cannot follow an operation
      Lot --> case true : A. «30%» : B. else : C.              ¦ cannot join branches
      Lot --> case true : t(1,0,0) case false : A. else : B. «else» : C. ¦ directly after the colon
      Lot --> «case» true : A. case false : B.                 ¦ no 'else'
      Lot --> «30»% : A. 70% : B.                              ¦ remaining share
      height = «case» true : 3                                 ¦ no 'else'
      Lot --> extrude(«case» true : 3)                         ¦ no 'else'
      Lot --> A. «else» : B.                                   ¦ belongs to no 'case'
      height = 1 + «case» true : 1 else : 2                    ¦ in parentheses
      Lot --> case «true» A. else : B.                         ¦ ':' is missing after the condition
      Lot --> case true : A. «else» B.                         ¦ ':' is missing after 'else'
      Lot --> split(x) { «2» A. }                              ¦ ':' is missing after the size
      Lot --> split(x) { 2 : A. «~»1 : B. }                    ¦ '|' is missing
      Lot --> comp(f) { top : A. «side» : B. }                 ¦ '|' is missing
      Lot --> comp(f) { top : A. «side» = B. }                 ¦ '|' is missing
      Lot --> split(x) { 2 : A. «|» }                          ¦ is missing after '|'
      Lot --> split(x) { 2 «:» | 1 : B. }                      ¦ Write NIL
      Lot --> split(x) «{» 2 : A.                              ¦ never closed
      Lot --> extrude«(»3 A.                                   ¦ never closed
      Lot --> extrude(3)«)» A.                                 ¦ closes no '('
      Lot --> t(1 «2», 3)                                      ¦ comma or an operator
      Lot --> t(1, 2«,» )                                      ¦ value is missing
      Lot --> t(-«'»1, 0, 0)                                   ¦ very start of a size
      Lot --> «3»                                              ¦ Expected an operation
      attr height «=»                                          ¦ value is missing
      attr «height» 3                                          ¦ needs '='
      attr «case» = 3                                          ¦ is a keyword
      «Lot» extrude(3)                                         ¦ begins no definition
      Lot = extrude(3) «Mass»                                  ¦ needs '-->' in place of '='
      Lot --> print(«"open)»                                   ¦ no closing quote
      Lot --> A. «/*» open                                     ¦ never closed
      Lot --> i('door.obj«'»)                                  ¦ double quotes
      Lot --> color«(»#ff0000)                                 ¦ colour is written in double quotes
      Lot --> «if» (true) { A. } else { B. }                   ¦ no 'if'
      Lot --> split(x) { 1 : A. }* «|» 2 : B.                  ¦ inside the braces
      Lot --> «split»(x) ( 1 : A. )                            ¦ written in braces
      Lot --> «split»(x) [ 1 : A. | 2 : B. ]                   ¦ written in braces
      Lot --> «comp»(f) top : A.                               ¦ written in braces
      Lot --> case true : A. «scope.sx» > 2 : B. else : C.     ¦ begins with 'case'
      Lot --> comp(f) { top : A. | «else» : B. }               ¦ no 'else'
      Lot --> case true : «{» A. } else : B.                   ¦ without '{'
      Lot --> extrude «12»                                     ¦ in parentheses
      Lot --> «extrude»(12).Mass                               ¦ followed by a dot
      Lot --> «extrude»(12) --> NIL                            ¦ without arrows
      Lot --> «Mass» --> NIL                                   ¦ only one '-->'
      Lot --> depth «=» 5 extrude(depth)                       ¦ set(name, value)
      Lot --> chance «*» 100% : A. else : B.                   ¦ needs parentheses
      half(n) --> n «/» 2                                      ¦ needs '=' in place of '-->'
      Bay(float «width») --> NIL                               ¦ just a name
      Lot --> s(2«'», 1, 1)                                    ¦ before the number
      Lot --> split(x) { 1 : A«.*» }                           ¦ repeats a group
      attr use = 'shop«'»                                      ¦ double quotes
      attr use = 'corner shop«'»                               ¦ double quotes
      attr «float» height = 3                                  ¦ no type
      attr cover = 40«%»                                       ¦ remainder
      @Order «2» attr height = 3                               ¦ in parentheses
      Lot --> split(x) { «50»% : A. | ~1 : B. }                ¦ no percentage
      attr my «height» = 3                                     ¦ one word
      attr «2ndFloor» = 3                                      ¦ begin with a digit
      area = 2 «^» 3                                           ¦ pow(base, exponent)
      size = true «?» 1 : 2                                    ¦ case condition
      attr height = «3m»                                       ¦ takes no unit
      empty = «[»]                                             ¦ floatArray
      import «"roof.cga"»                                      ¦ prefix and a colon
      version «2025.1»                                         ¦ in quotes
      """)
  void explains(String marked, String message) {
    project.expect(Code.SYNTAX, marked, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      Lot «->» A.                             ¦ '-->'          ¦ Lot --> A.
      Lot «—>» A.                             ¦ '-->'          ¦ Lot --> A.
      Lot «=>» A.                             ¦ '-->'          ¦ Lot --> A.
      Lot --> print(«“hello”»)                ¦ curly quotes   ¦ Lot --> print("hello")
      Lot --> s(«’»1, 1, 1)                   ¦ straight tick  ¦ Lot --> s('1, 1, 1)
      depth = «–»1                            ¦ looks like     ¦ depth = -1
      Lot --> case 1 «=» 2 : A. else : B.     ¦ '=='           ¦ Lot --> case 1 == 2 : A. else : B.
      both = true «and» false                 ¦ '&&'           ¦ both = true && false
      n = case true «|» false : 1 else : 2    ¦ '||'           ¦ n = case true || false : 1 else : 2
      n = case true : 1 «else if» true : 2 else : 3 ¦ 'case' alone ¦ n = case true : 1 case true : 2 else : 3
      Lot --> split(x) { 1 : A.«,» 2 : B. }   ¦ separated by   ¦ Lot --> split(x) { 1 : A.| 2 : B. }
      Lot --> extrude(1)«,» A.                ¦ without commas ¦ Lot --> extrude(1) A.
      Lot --> «Case» true : A. else : B.      ¦ small letters  ¦ Lot --> case true : A. else : B.
      «var» height = 3                        ¦ no 'var'       ¦ const height = 3
      Lot --> comp(f) { top «-->» A. }        ¦ followed by    ¦ Lot --> comp(f) { top : A. }
      Lot --> «30» : A. else : B.             ¦ with '%'       ¦ Lot --> 30% : A. else : B.
      Lot --> 30«%» A. else : B.              ¦ ':' is missing ¦ Lot --> 30% : A. else : B.
      attr height = 3«;»                      ¦ ';'            ¦ attr height = 3
      Lot --> «case» true : A.                ¦ no 'else'      ¦ Lot --> case true : A. else : NIL
      Lot with (a «=» 1) --> print(a)         ¦ ':='           ¦ Lot with (a := 1) --> print(a)
      Lot --> 40% : A. «|» else : B.          ¦ without '|'    ¦ Lot --> 40% : A.  else : B.
      Lot --> case true : A. «default» : B.   ¦ with 'else'    ¦ Lot --> case true : A. else : B.
      Lot --> comp(f) { top«,» side : A. }    ¦ joined with    ¦ Lot --> comp(f) { top|| side : A. }
      w = 2 Lot --> split(x) { «w» A. }       ¦ ':' is missing ¦ w = 2 Lot --> split(x) { w : A. }
      attr height = 2«,»5                     ¦ with a point   ¦ attr height = 2.5
      attr a = 2«,» attr b = 5                ¦ without commas ¦ attr a = 2 attr b = 5
      «atrr» height = 3                       ¦ mean 'attr'    ¦ attr height = 3
      @Range(min«:»0, max=5) attr n = 3       ¦ followed by    ¦ @Range(min=0, max=5) attr n = 3
      Lot --> extrude(3«]»                    ¦ Expected ')'   ¦ Lot --> extrude(3)
      """)
  void mends(String marked, String message, String fixed) {
    project.expectFix(Code.SYNTAX, marked, message, fixed);
  }

  @Test
  void aBrokenDefinitionDisturbsNoOther() {
    project.expect(
        Code.SYNTAX,
        """
        Lot --> Floor(depth(2))
        Floor(n) --> split(x) «{» n : Bay | ~1 : Bay
        depth(n) = n * width
        attr width = 3
        Bay --> print("wide") Pane.
        """,
        "never closed");
  }

  @Test
  void aRuleWithoutItsArrow() {
    project.expect(Code.SYNTAX, "n = 3\n«Mass» extrude(n)", "needs '-->'");
    project.expect(Code.UNDEFINED_RULE, "Lot --> A.\n«Mass» extrude(3)", "'-->' is missing");
    assertThat(project.problems("Lot --> A.\nMass(tall, wide) s(wide, tall, wide)"))
        .filteredOn(problem -> problem.code().isError())
        .extracting(Problem::message)
        .containsExactly("This looks like the start of a rule, but no '-->' follows.");
  }

  @Test
  void openParametersDefineNoRule() {
    project.expect(
        Code.SYNTAX,
        "Lot --> Mass(1, 2)\nMass«(»wide, tall --> extrude(tall) Roof(wide)\nRoof(n) --> NIL",
        "never closed");
  }

  @Test
  void aDefinitionInsideARule() {
    project.expect(Code.SYNTAX, "Lot -->\n  «attr» n = 3\n  extrude(n)", "before the rule");
  }

  @Test
  void aMisspeltKeywordAfterARuleReadsAsItsSuccessor() {
    project.expectFix(
        Code.UNDEFINED_RULE, "Lot --> A.\n«cosnt» n = 3", "'const'", "Lot --> A.\nconst n = 3");
    project.expect(Code.UNDEFINED_RULE, "Lot --> A.\n«Ground» Floor --> NIL", "one word");
  }

  @Test
  void anOpenStringEndsWithItsLine() {
    project.expect(
        Code.SYNTAX, "Lot --> print(«\"one)»\n Next\nNext --> print(\"two\")", "closing quote");
  }

  @Test
  void mistakesAfterASyntaxErrorAreStillFound() {
    assertThat(project.problems("Lot --> t(1,\nMass --> extrude(\"tall\")"))
        .extracting(Problem::code)
        .containsExactly(Code.SYNTAX, Code.ARGUMENT_TYPE);
  }
}
