package org.cga.tests.compiled;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cga.tests.Cga;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Overrides and styles mean the same in a compiled file, where imports are flattened. */
class CompiledImportsTest {
  private static final String VERSION = "version \"2025.1\"\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          import a : "a.cga"  attr x = 5  Lot --> a.Show                  # Default # 5 6 5
          import a : "a.cga" ()  attr x = 5  Lot --> a.Show               # Default # 1 2 1
          import a : "a.cga" (x = 3)  attr x = 5  Lot --> a.Show          # Default # 3 4 3
          import a : "a.cga" (y = x * 2)  attr x = 5  Lot --> a.Show      # Default # 5 10 5
          import a : "a.cga"  attr x = 5  Lot --> set(a.b.x, 8) a.Show    # Default # 5 6 8
          import a : "a.cga"  attr x = a.x + 10  Lot --> a.Show           # Default # 11 12 11
          import a : "a.cga"  attr x = 5  Lot --> a.Show                  # a.Wide  # 20 21 20
          import a (Wide) : "a.cga"  Lot --> a.Show                       # Default # 20 21 20
          import a : "a.cga"  Lot --> set(a.x, 7) a.Show                  # a.Wide  # 7 21 20
          import a : "a.cga"  attr x = 5  Lot --> a.Show style S attr x = 6 # S     # 6 7 6
          import a : "a.cga"  Lot --> a.Show style S attr x = 6           # S       # 6 7 6
          import a : "a.cga"  Lot --> a.Show style S attr x = 6           # Default # 1 2 1
          import a : "a.cga" (Show --> print(0) a.Show)  Lot --> a.Show   # Default # 0 1 2 1
          import a : "a.cga"  Lot --> a.Show  a.Show --> print(0)         # Default # 0
          Lot --> print(0) A style S A --> print(1) style T extends S     # T       # 0 1
          Lot --> print(0) A style S A --> print(1)                       # Default # 0
          attr h with (k := 2  m := k + 1) = m * k  Lot --> print(h)      # Default # 6
          Lot --> A(2)  A(n) with (m := n - 1) --> case n > 0 : A(m) print(m) else : NIL # Default # 1 0
          """)
  void printsTheSameFromSourceAndCompiled(
      String main, String style, String expected, @TempDir Path folder)
      throws IOException, ClassNotFoundException {
    Cga cga = new Cga(folder);
    cga.write("b.cga", VERSION + "attr x = 100");
    cga.write(
        "a.cga",
        VERSION
            + """
            import b : "b.cga"
            attr x = 1
            attr y = x + 1
            extension Show --> print(x) print(y) print(b.x)
            style Wide
            attr x = 20
            """);
    String source = cga.write("main.cga", VERSION + main);
    Cga.Result compiled = cga.run("compile", source, "-o", cga.path("main.cgb"));
    assertThat(compiled.status()).as(compiled.err()).isZero();
    JvmVerifier.verify(Files.readAllBytes(folder.resolve("main.cgb")));
    for (String rules : List.of(source, cga.path("main.cgb"))) {
      Cga.Result result = cga.run("generate", rules, "--start", "Lot", "--style", style);
      assertThat(String.join(" ", result.lines())).as(rules + result.err()).isEqualTo(expected);
    }
  }
}
