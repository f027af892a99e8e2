package org.cga.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.validation.Analysis;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/**
 * A project in memory, whose {@code main.cga} the tests check and run. In a snippet, « and » mark
 * the text that the one expected problem must point at.
 */
final class Project {
  static final String TODAY = "version \"2025.1\"\n";
  static final Language LANGUAGE = new Language();

  private final Map<String, byte[]> files = new HashMap<>();

  static Project empty() {
    return new Project();
  }

  Project with(String name, String text) {
    return with(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Project with(String name, byte[] content) {
    files.put("/Town/rules/" + name, content);
    return this;
  }

  Resource file(String name) {
    return Workspace.inMemory(files).find("/Town/rules/" + name).orElseThrow();
  }

  <T> T analyse(String main, Function<Analysis, T> question) {
    return LANGUAGE.read(with("main.cga", main).file("main.cga"), Map.of(), question);
  }

  List<Problem> problems(String main) {
    return analyse(main, Analysis::problems);
  }

  void expectClean(String main) {
    assertThat(problems(main)).as(main).isEmpty();
  }

  Problem expect(Code code, String marked, String messagePart) {
    String text = unmarked(marked);
    List<Problem> problems = problems(text);
    assertThat(problems).as(marked).hasSize(1);
    Problem problem = problems.get(0);
    Span span = problem.span();
    String found =
        text.substring(0, span.start())
            + "«"
            + text.substring(span.start(), span.end())
            + "»"
            + text.substring(span.end());
    assertThat(found).as(problem.message()).isEqualTo(marked);
    assertThat(problem.message()).as(marked).contains(messagePart);
    assertThat(problem.code()).as(marked).isEqualTo(code);
    return problem;
  }

  /** The first fix of the problem must give this text, which must have no problems. */
  void expectFix(Code code, String marked, String messagePart, String fixed) {
    Fix fix = expect(code, marked, messagePart).fixes().get(0);
    String text = unmarked(marked);
    assertThat(
            text.substring(0, fix.span().start())
                + fix.replacement()
                + text.substring(fix.span().end()))
        .isEqualTo(fixed);
    expectClean(fixed);
  }

  Program compile(String main) {
    return with("main.cga", main).compile();
  }

  Program compile() {
    Compilation compilation = new CgaCompiler().compile(file("main.cga"));
    assertThat(compilation.diagnostics()).noneMatch(Diagnostic::isError);
    return compilation.program().orElseThrow();
  }

  List<String> prints(String main) {
    return prints(compile(main), UnaryOperator.identity());
  }

  static List<String> prints(Program program, UnaryOperator<InitialShape.Builder> settings) {
    Model model = derive(program, settings);
    assertThat(model.diagnostics()).noneMatch(Diagnostic::isError);
    return model.printed().stream().map(Model.Printed::text).toList();
  }

  /** On a lot of 30 by 20. */
  static Model derive(Program program, UnaryOperator<InitialShape.Builder> settings) {
    return Generator.builder()
        .threads(1)
        .build()
        .generate(program, settings.apply(InitialShape.rectangle(30, 20)).build());
  }

  private static String unmarked(String marked) {
    return marked.replace("«", "").replace("»", "");
  }
}
