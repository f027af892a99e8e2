package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.cli.internal.ProjectOptions;
import org.cga.cli.internal.test.TestCase;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs each rule file under {@code conformance} that has {@code // expect} comments. The
 * environment variable {@code CASES} picks those whose path holds a match of a regular expression.
 */
class ConformanceTest {
  static final Path CASES = Path.of("src/test/resources/conformance");

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    Predicate<String> wanted =
        Pattern.compile(System.getenv().getOrDefault("CASES", "")).asPredicate();
    List<TestCase> cases =
        TestCase.in(List.of(CASES)).stream().filter(it -> wanted.test(nameOf(it))).toList();
    assertThat(cases).isNotEmpty();
    return cases.stream().map(it -> DynamicTest.dynamicTest(nameOf(it), () -> run(it)));
  }

  private static String nameOf(TestCase testCase) {
    return CASES.relativize(testCase.file()).toString().replace('\\', '/');
  }

  private static void run(TestCase testCase) {
    List<String> failures = testCase.run(new ProjectOptions());
    if (!failures.isEmpty()) {
      fail(nameOf(testCase) + "\n  " + String.join("\n  ", failures));
    }
  }
}
