package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import org.cga.lang.ide.format.Formatter;
import org.cga.lang.ide.text.Edit;
import org.junit.jupiter.api.Test;

class FormatterTest {
  @Test
  void spacesAreEvenedOut() {
    assertFormats(
        "@Range( min = - 1,max=2 )attr a=[ 1 : 2 ;3 , 4 ] [ 0 , 1 ]*- 2\nf( x )with(y:=! x)=y\nA-->s( ' 1,~ 2,1 )[B.]split(x){~1:C.}* m(a=1).D",
        """
        @Range(min=-1, max=2) attr a = [1:2; 3, 4][0, 1] * -2
        f(x) with (y := !x) = y
        A --> s('1, ~2, 1) [ B. ] split(x) { ~1 : C. }* m(a = 1).D
        """);
  }

  @Test
  void eachBranchHasItsLineUnderItsOwner() {
    assertFormats(
        "A --> case a : case b : B else : 30% : C else : D else : E",
        """
        A -->
            case a :
                case b : B
                else :
                    30% : C
                    else : D
            else : E
        """);
  }

  @Test
  void aBlockInsideABlockSpreadsTheOuterOne() {
    assertFormats(
        "A --> extrude(1) comp(f) { top : B | side : split(y) { 1 : C | { 2 : D }* } | all : case a : E else : F } G",
        """
        A -->
            extrude(1)
            comp(f) {
                top : B |
                side : split(y) { 1 : C | { 2 : D }* } |
                all :
                    case a : E
                    else : F
            }
            G
        """);
  }

  @Test
  void shortChoicesOfValuesStayOnTheirLine() {
    assertFormats(
        "f = case a : 1 else : 2\ng = case a : 1\nelse : 2",
        """
        f = case a : 1 else : 2
        g =
            case a : 1
            else : 2
        """);
  }

  @Test
  void commentsStayWithWhatTheyDescribe() {
    assertFormats(
        """
          # Heading


        A --> split(x) { 1 : B   // First
          // About the second
          | 2 /* m */ : C
        // Last
        }
        // End""",
        """
        # Heading

        A -->
            split(x) {
                1 : B | // First
                // About the second
                2 /* m */ : C
                // Last
            }
        // End
        """);
  }

  @Test
  void lineEndsAndTabsAreKept() {
    assertFormats("A -->\r\n\t\t\tt(1,\r\n2, 3)\r\n  B", "A -->\r\n\tt(1,\r\n\t\t2, 3)\r\n\tB\r\n");
  }

  @Test
  void aBrokenDefinitionIsLeftAlone() {
    assertFormats("attr a=1\nA-->t(1 ,,\n  2\nB-->NIL", "attr a = 1\nA-->t(1 ,,\n  2\nB --> NIL\n");
  }

  @Test
  void oldImportsKeepTheirKeyword() {
    assertFormats("import  @Hidden  a:\"a.cga\"", "import @Hidden a : \"a.cga\"\n");
  }

  private static void assertFormats(String untidy, String tidy) {
    assertThat(formatted(untidy)).isEqualTo(tidy);
    assertThat(formatted(tidy)).as("a second run").isEqualTo(tidy);
  }

  private static String formatted(String text) {
    return Edit.apply(text, new Snippet(text).ask((unit, caret) -> Formatter.edits(unit)));
  }
}
