package org.cga.tests.compiled;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.cli.internal.ProjectOptions;
import org.cga.cli.internal.RuleArguments;
import org.cga.cli.internal.test.TestCase;
import org.cga.scene.compiled.CgbCompiler;
import org.cga.tests.Checkout;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each conformance case that can be compiled meets its expectations from the compiled file too. */
class CompiledConformanceTest {
  private static final Path CASES = Checkout.file("org.cga.tests/src/test/resources/conformance");

  @TestFactory
  Stream<DynamicTest> cases(@TempDir Path folder) throws IOException {
    Path copy = folder.resolve("conformance");
    try (Stream<Path> files = Files.walk(CASES)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(CASES.relativize(file)));
      }
    }
    ProjectOptions project = new ProjectOptions();
    List<TestCase> cases = TestCase.in(List.of(copy));
    List<DynamicTest> tests = new ArrayList<>();
    for (TestCase source : cases) {
      Optional<byte[]> bytes =
          RuleArguments.compiler()
              .compile(project.open(source.file()))
              .program()
              .flatMap(program -> CgbCompiler.compile(program).bytes());
      if (bytes.isPresent()) {
        Path file =
            Files.write(Path.of(source.file().toString().replaceAll("a$", "b")), bytes.get());
        String name = copy.relativize(file).toString();
        tests.add(
            DynamicTest.dynamicTest(
                name,
                () -> {
                  JvmVerifier.verify(bytes.get());
                  assertThat(source.compiledTo(file).run(project)).as(name).isEmpty();
                }));
      }
    }
    assertThat(tests).hasSizeGreaterThan(cases.size() / 2);
    return tests.stream();
  }
}
