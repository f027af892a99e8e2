package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import org.cga.lang.ide.text.ColourLiteral;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Folds;
import org.cga.lang.ide.text.Indentation;
import org.cga.lang.ide.text.LineComments;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.problem.Span;
import org.junit.jupiter.api.Test;

class TextServicesTest {
  @Test
  void definitionsBlocksAndCommentsFold() {
    Snippet snippet =
        new Snippet("// a\n// b\nattr a = 1\nLot -->\n split(x) {\n 1 : A }\n B\nC --> t(\n1,");
    assertThat(Folds.of(new TokenList(snippet.text)))
        .extracting(fold -> snippet.at(fold.span()))
        .containsExactly(
            "// a\n// b", "Lot -->\n split(x) {\n 1 : A }\n B", "{\n 1 : A }", "C --> t(\n1,");
  }

  @Test
  void bracketsInStringsAndCommentsDoNotCount() {
    TokenList tokens = new TokenList("A --> print(\")\" /* ) */ )");
    assertThat(tokens.at(tokens.partner(tokens.startingBefore(12))).end())
        .isEqualTo(tokens.text().length());
  }

  @Test
  void aNewLineIsIndentedByWhatPrecedesIt() {
    assertThat(indentation("Lot -->¦")).isEqualTo("\t");
    assertThat(indentation("Lot -->\n\tsplit(x) { // Bays¦")).isEqualTo("\t\t");
    assertThat(indentation("Lot -->\n\textrude(1)¦")).isEqualTo("\t");
    assertThat(indentation("Lot --> // {\n\t// note :¦")).isEqualTo("\t");
    assertThat(indentation("A --> comp(f) {\n\ttop :\n\t\tt(0, 0, 1) B |¦")).isEqualTo("\t");
  }

  @Test
  void aClosingBracketReturnsToItsOpener() {
    String text = "A -->\n\tcomp(f) {\n\t\ttop : B\n\t\t}";
    assertThat(
            Edit.apply(
                text, Indentation.ofClosingBracket(text, text.length() - 1).stream().toList()))
        .endsWith("B\n\t}");
  }

  @Test
  void commentsToggle() {
    assertThat(toggled("A -->\r\n\t¦B\r\n\r\n\t\tC\r\n¦\tD"))
        .isEqualTo("A -->\r\n\t// B\r\n\r\n\t// \tC\r\n\tD");
    assertThat(toggled("¦# A\n\t//B¦")).isEqualTo("A\n\tB");
    assertThat(toggled("¦// A\nB¦")).isEqualTo("// // A\n// B");
  }

  @Test
  void coloursAreFoundAndWritten() {
    List<ColourLiteral> colours =
        ColourLiteral.in(new TokenList("A --> color(\"#FF8001\") print(\"#12\") // \"#000000\""));
    assertThat(colours)
        .containsExactly(new ColourLiteral(new Span(12, 21), 255, 128, 1, OptionalInt.empty()));
    assertThat(
            new ColourLiteral(Span.at(0), 0, 16, 255, OptionalInt.of(128)).written().replacement())
        .isEqualTo("\"#0010ff80\"");
  }

  private static String indentation(String marked) {
    Snippet snippet = new Snippet(marked);
    return Indentation.afterBreak(snippet.text, snippet.caret(), "\t");
  }

  private static String toggled(String marked) {
    Snippet snippet = new Snippet(marked);
    return Edit.apply(snippet.text, LineComments.toggle(snippet.text, snippet.selection));
  }
}
