package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables and text files, as rules read them. */
class TablesTest {
  private static final String NUMBERS = "Lot --> print(nRows(readFloatTable(\"t.csv\"))) Done.";
  private static final String CELLS =
      """
      const t = readStringTable("t.csv")
      cells(i) = case i == size(t) : "" else : "<" + t[i] + ">" + cells(i + 1)
      Lot --> print(nColumns(t) + cells(0))
      """;

  private Cga cga;

  @BeforeEach
  void useScratchFolder(@TempDir Path folder) {
    cga = new Cga(folder);
  }

  static Stream<Arguments> tables() {
    return Stream.of(
        Arguments.of("1,5;2,5\n3,5;4,5\n", "2<1,5><2,5><3,5><4,5>"),
        Arguments.of("1,5\t2,5\n3,5\t4,5", "2<1,5><2,5><3,5><4,5>"),
        Arguments.of("a  b\n 1 \"x y\"\n", "2<a><b><1><x y>"),
        Arguments.of("name\nNew York\nParis\n", "1<name><New York><Paris>"),
        Arguments.of("#00ff00,1\r\n\r\n#ff0000,2\r\n", "2<#00ff00><1><#ff0000><2>"),
        Arguments.of("a,b\n\"C:\\d\\\",2\n", "2<a><b><C:\\d\\><2>"),
        Arguments.of("a,b\n5\" pipe,\"x\"\"y\"\n", "2<a><b><5\" pipe><x\"y>"),
        Arguments.of("\"a\";\"b\"\n\"x,y,z\";\"1,5\"\n", "2<a><b><x,y,z><1,5>"),
        Arguments.of("a\tb\n\t\"2\"\n1\n", "2<a><b><><2><1><>"),
        Arguments.of("sep=:\na,b:c\n", "2<a,b><c>"),
        Arguments.of("", "0"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void theDelimiterIsFound(String table, String cells) throws IOException {
    cga.write("t.csv", table);
    Cga.Result result = cga.generate(CELLS);
    assertThat(result.lines()).containsExactly(cells);
    assertThat(result.err()).doesNotContain("t.csv");
  }

  @Test
  void cutNumbersAreCountedAndStopTheExport() throws IOException {
    cga.write("t.csv", "(2024);rent\nshop;4,5 €/m\n" + "office;1 250\n".repeat(7));
    String model = cga.path("m.obj");

    Cga.Result refused = cga.generate(NUMBERS, "-o", model);

    assertThat(refused.err())
        .contains("8 numbers are cut short", "\"4,5 €/m\" in row 2 is read as 4", "and 3 more");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(Path.of(model)).doesNotExist();
    assertThat(cga.generate(NUMBERS, "-o", model, "--allow-cut-numbers").status()).isZero();
  }

  @Test
  void textIsNoCutNumber() throws IOException {
    cga.write("t.csv", "use,height,built\n12 Main Street,-1.5e2,2024-01-05\n");
    Cga.Result result = cga.generate(NUMBERS, "-o", cga.path("m.obj"));
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("\"12 Main Street\" in row 2").doesNotContain("cut");
  }

  @Test
  void decimalCommasInOneColumnAreNamed() throws IOException {
    cga.write("t.csv", "height\n12,5\n7\n");
    assertThat(cga.generate(NUMBERS).err()).contains("row 2, \"12,5\"", "cut-number");
  }

  @Test
  void aRowWiderThanTheHeaderIsNamed() throws IOException {
    cga.write("t.csv", "use,height\nflat,3\nshop,4,5\n");
    assertThat(cga.generate(NUMBERS).err()).contains("row 3 has 3 cells, but the first row has 2");
  }

  @Test
  void anOpenQuoteIsNamedWithItsLine() throws IOException {
    cga.write("t.csv", "a,b\n\n\"open,2\nx,3\n");
    assertThat(cga.generate(NUMBERS).err()).contains("t.csv:3: a double quote is never closed");
  }

  @Test
  void readingStopsAtTheLimit() throws IOException {
    cga.write("t.csv", "1,2\n".repeat(6) + "\"never reached");
    assertThat(cga.generate(NUMBERS, "--max-array-size", "11").err())
        .contains("t.csv has more than 11 cells", "--max-array-size");
    cga.write("t.csv", "1,2\n".repeat(6));
    assertThat(cga.generate(NUMBERS, "--max-array-size", "12").lines()).containsExactly("6");

    String rules = "Lot --> print(len(readTextFile(\"t.csv\")))";
    assertThat(cga.generate(rules, "--max-string-length", "24").lines()).containsExactly("24");
    assertThat(cga.generate(rules, "--max-string-length", "23").err())
        .contains("t.csv has more than 23 characters", "--max-string-length");
    assertThat(cga.generate(rules, "--max-string-length", "5").err()).contains("than 20 bytes");
  }

  @Test
  void aDecimalCommaInAMaterialIsNamed() throws IOException {
    cga.write("m.cgamat", "color.r,0,5\n");
    assertThat(cga.generate("Lot --> setMaterial(readMaterial(\"m.cgamat\"))").err())
        .contains("m.cgamat", "'color.r' with a decimal point");
  }
}
