package org.cga.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.Tokens;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading files as people save them, and again after they change. */
class CgaCompilerTest {
  private static final CgaCompiler COMPILER = new CgaCompiler();

  private static List<String> prints(Resource file, Map<URI, String> unsaved) {
    return Project.prints(
        COMPILER.compile(file, unsaved).program().orElseThrow(), UnaryOperator.identity());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void readsEncodings(String charset) {
    byte[] bytes =
        "// Größe\nLot --> print(\"30°\") // no final newline".getBytes(Charset.forName(charset));
    assertThat(prints(Project.empty().with("main.cga", bytes).file("main.cga"), Map.of()))
        .containsExactly("30°");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsLinesWithAnyEnding(String ending) {
    Resource file =
        Project.empty()
            .with("main.cga", "\uFEFF# one" + ending + ending + "n = \tlost")
            .file("main.cga");
    assertThat(COMPILER.check(file))
        .extracting(found -> found.span().line() + ":" + found.span().column())
        .containsExactly("3:6");
  }

  @Test
  void followsUnsavedAndSavedChangesOfAnImport(@TempDir Path folder) throws IOException {
    Path part = Files.writeString(folder.resolve("part.cga"), "n = 1");
    Resource main =
        FolderWorkspace.open(
            Files.writeString(
                folder.resolve("main.cga"), "import part : \"part.cga\" Lot --> print(part.n)"));
    assertThat(prints(main, Map.of())).containsExactly("1");
    assertThat(prints(main, Map.of(part.toUri(), "n = \"edited\""))).containsExactly("edited");
    assertThat(prints(main, Map.of())).containsExactly("1");
    Files.writeString(part, "n = 200");
    assertThat(prints(main, Map.of())).containsExactly("200");
    Files.delete(part);
    assertThat(COMPILER.check(main))
        .extracting(Diagnostic::code)
        .containsExactly("import-not-found");
  }

  @Test
  void readsChinese() {
    String rules = "// 建筑的高度和楼层的数量，可以在这里设置\nLot --> print(\"屋顶高度\")";
    byte[] chinese = rules.getBytes(Charset.forName("GBK"));
    assertThat(prints(Project.empty().with("main.cga", chinese).file("main.cga"), Map.of()))
        .containsExactly("屋顶高度");
  }

  @Test
  void utf16WithoutAMarkIsAnErrorThatNamesTheEncoding() {
    assertThat(check("Lot --> NIL", "UTF-16LE")).anyMatch(it -> it.endsWith("guessed-encoding"));
  }

  @Test
  void textThatLooksLikeAnEncodingWhichJavaLacksIsRead() {
    assertThat(check("mark = \"a~{ab~}cd\"", "UTF-8")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, крыша", "Shift_JIS, やね", "EUC-KR, 지붕"})
  void aGuessedCodePageIsDoubtedOnlyWhereItMatters(String charset, String roof) {
    String rules = "// %s\nuse = \"flat\"\n".formatted(roof);
    String withTexts = rules + "first = \"%s\" second = \"%s\"".formatted(roof, roof);

    assertThat(check(rules, charset)).isEmpty();
    assertThat(check(withTexts, charset)).containsExactly("3:9 guessed-encoding");
    assertThat(check(withTexts, "UTF-8")).isEmpty();
  }

  @Test
  void savingAsUtf8EndsTheDoubt(@TempDir Path folder) throws IOException {
    Path rules = folder.resolve("main.cga");
    Files.writeString(rules, "Höhe = 3", StandardCharsets.ISO_8859_1);
    assertThat(COMPILER.check(FolderWorkspace.open(rules)))
        .extracting(Diagnostic::code)
        .containsExactly("guessed-encoding");

    Files.writeString(rules, "Höhe = 3");
    assertThat(COMPILER.check(FolderWorkspace.open(rules))).isEmpty();
  }

  private static List<String> check(String rules, String charset) {
    byte[] bytes = rules.getBytes(Charset.forName(charset));
    return COMPILER.check(Project.empty().with("main.cga", bytes).file("main.cga")).stream()
        .map(found -> found.span().line() + ":" + found.span().column() + " " + found.code())
        .toList();
  }

  @Test
  void nestingBeyondTheStackIsADiagnostic() {
    Resource file = Project.empty().with("main.cga", "n = " + "(".repeat(200_000)).file("main.cga");
    assertThat(COMPILER.check(file)).extracting(Diagnostic::code).containsExactly("too-complex");
  }

  @Test
  void parsesAnUnchangedImportOnce() {
    Resource main = Project.empty().with("part.cga", "n = 1").with("main.cga", "").file("main.cga");
    Function<String, RuleUnit> importedBy =
        text ->
            Project.LANGUAGE.read(
                main,
                Map.of(main.uri(), "import part : \"part.cga\" " + text),
                analysis -> List.copyOf(analysis.unit().closure()).get(1));
    assertThat(importedBy.apply("a = 1")).isSameAs(importedBy.apply("b = 2"));
  }

  @Test
  void aMissingFileIsADiagnostic(@TempDir Path folder) {
    assertThat(COMPILER.check(FolderWorkspace.open(folder.resolve("none.cga"))))
        .extracting(Diagnostic::code)
        .containsExactly("unreadable-file");
  }

  /** Whatever an editor holds in the middle of typing must give messages, never an exception. */
  @Test
  void survivesEveryCutAndDeletion() {
    String rules =
        """
        version "2025.1"
        @Hidden(a) import p(S) : "part.cga" (a = [1:2:5][0], R(n) --> t(n, '1, 0))
        @Range(0, 1) @Handle(shape=A^0) attr h with (k := -1) = 30% : k else : size(comp(f) { all : 1 })
        start Lot --> case h > 1 && !false : [ p(a = 2).R(1) ] else : inline(append) { set(h, 2) A }
        A --> split(x) { ~1 : comp(f) { top || left = B. } | { 1 : NIL }* }
        style T extends Default
        """;
    Project project = Project.empty().with("part.cga", "attr a = 1 extension R(n) --> NIL style S");
    assertThat(project.problems(rules)).extracting(Problem::code).containsExactly(Code.DEPRECATED);
    for (Lexeme token : Tokens.of(rules).lexemes()) {
      if (token.kind().isHidden() || token.kind().isMark()) {
        continue;
      }
      String head = rules.substring(0, token.start());
      for (String text : List.of(head, head + rules.substring(token.end()))) {
        assertThat(project.problems(text))
            .as(text)
            .allSatisfy(
                problem -> {
                  assertThat(problem.span().end()).isBetween(problem.span().start(), text.length());
                  assertThat(problem.message()).doesNotContain("RULE_", "null", "'' ");
                });
      }
    }
  }
}
