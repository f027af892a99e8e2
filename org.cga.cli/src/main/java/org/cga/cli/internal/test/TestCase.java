package org.cga.cli.internal.test;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.ProjectOptions;
import org.cga.cli.internal.RuleArguments;
import org.cga.cli.internal.generate.DerivationOptions;
import org.cga.cli.internal.generate.Run;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.cga.scene.Compilers;
import picocli.CommandLine;

/** A rule file with {@code // expect} comments. */
public final class TestCase {
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?m)^[ \\t]*// (expect |shape:|args:)(.*)$");
  private static final Pattern ABOUT_CHECKING = Pattern.compile("clean|(error|warning) line \\d+");
  private static final String DEFAULT_SHAPE = "rect";

  private final Path file;
  private final Map<String, List<String>> directives = new HashMap<>();

  private TestCase(Path file, String text) {
    this.file = file;
    for (Matcher found = DIRECTIVE.matcher(text); found.find(); ) {
      directives
          .computeIfAbsent(found.group(1), unused -> new ArrayList<>())
          .add(found.group(2).strip());
    }
  }

  /** The files in these places that expect something. */
  public static List<TestCase> in(List<Path> places) throws IOException {
    List<TestCase> cases = new ArrayList<>();
    for (Path file : RuleArguments.in(places)) {
      TestCase candidate = new TestCase(file, DecodedText.of(Files.readAllBytes(file)).text());
      if (!candidate.all("expect ").isEmpty()) {
        cases.add(candidate);
      }
    }
    return cases;
  }

  public Path file() {
    return file;
  }

  /** The same expectations of the model, for the compiled form of the rules. */
  public TestCase compiledTo(Path compiled) {
    TestCase copy = new TestCase(compiled, "");
    copy.directives.putAll(directives);
    copy.directives.put(
        "expect ",
        all("expect ").stream().filter(ABOUT_CHECKING.asMatchPredicate().negate()).toList());
    return copy;
  }

  private List<String> all(String directive) {
    return directives.getOrDefault(directive, List.of());
  }

  /** A message for each expectation that does not hold; none if the case passes. */
  public List<String> run(ProjectOptions project) {
    Map<Boolean, List<String>> byKind =
        all("expect ").stream()
            .collect(Collectors.partitioningBy(ABOUT_CHECKING.asMatchPredicate()));
    StringWriter messages = new StringWriter();
    List<String> failures = new ArrayList<>();
    try {
      if (!byKind.get(true).isEmpty()) {
        failures.addAll(check(project, byKind.get(true)));
      }
      if (!byKind.get(false).isEmpty()) {
        failures.addAll(derive(project, byKind.get(false), messages));
      }
    } catch (CommandFailure | CommandLine.ParameterException failure) {
      failures.addAll(messages.toString().lines().toList());
      failures.add(failure.getMessage());
    } catch (IOException failure) {
      failures.add(IoProblems.describe(failure));
    }
    return failures;
  }

  private List<String> check(ProjectOptions project, List<String> expectations) {
    Resource rules = project.open(file);
    List<Diagnostic> found = RuleArguments.compiler().check(rules);
    Set<String> reported =
        found.stream()
            .filter(it -> it.span().file().equals(rules))
            .map(it -> it.severity() + " line " + it.span().line())
            .collect(Collectors.toSet());
    List<String> failures = new ArrayList<>();
    for (String wanted : expectations) {
      if (!wanted.equals("clean") && !reported.contains(wanted)) {
        failures.add("there is no " + wanted.replace(" line", " on line") + "; found " + found);
      }
    }
    boolean expectsErrors = expectations.stream().anyMatch(wanted -> wanted.startsWith("error"));
    found.stream()
        .filter(it -> expectations.contains("clean") || (it.isError() && !expectsErrors))
        .forEach(unexpected -> failures.add("unexpected: " + unexpected));
    return failures;
  }

  private List<String> derive(ProjectOptions project, List<String> expectations, Writer messages)
      throws IOException {
    DerivationOptions options = new DerivationOptions();
    CommandLine parser =
        new CommandLine(options).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    CaseFlags flags =
        new CaseFlags(all("args:"), file.toAbsolutePath().getParent(), parser.getCommandSpec());
    parser.parseArgs(arguments(project, flags).toArray(String[]::new));
    ActualValues outcome = new ActualValues();
    Console quiet = new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(messages));
    if (new Run(options, quiet).derive(List.of(), outcome::add) != 0) {
      throw CommandFailure.badInput("the derivation failed");
    }
    return expectations.stream()
        .flatMap(text -> ExpectedValues.parse(text).judge(outcome).stream())
        .toList();
  }

  private List<String> arguments(ProjectOptions project, CaseFlags flags) {
    List<String> arguments = new ArrayList<>(project.asArguments());
    if (hasRuleLot(project)) {
      arguments.add("--start=Lot");
    }
    if (!flags.chooseShapes() || !all("shape:").isEmpty()) {
      shapeFile().ifPresent(shapes -> arguments.add("--shapes=" + shapes));
    }
    arguments.addAll(flags.arguments());
    arguments.addAll(List.of("--", file.toString()));
    return arguments;
  }

  /** A case begins at the rule {@code Lot} if it has one, whatever its start rule is. */
  private boolean hasRuleLot(ProjectOptions project) {
    return Compilers.compile(RuleArguments::compiler, project.open(file)).program().stream()
        .flatMap(program -> program.info().rules().stream())
        .anyMatch(rule -> rule.name().equals("Lot") && rule.parameters().isEmpty());
  }

  /** The named file in the nearest folder {@code shapes}, beside the case or above it. */
  private Optional<Path> shapeFile() {
    String name = all("shape:").stream().findFirst().orElse(DEFAULT_SHAPE);
    String fileName = name.contains(".") ? name : name + ".obj";
    Optional<Path> found =
        Stream.iterate(file.toAbsolutePath().getParent(), Objects::nonNull, Path::getParent)
            .map(folder -> folder.resolve("shapes").resolve(fileName))
            .filter(Files::isRegularFile)
            .findFirst();
    if (found.isEmpty() && !all("shape:").isEmpty()) {
      throw CommandFailure.badInput(
          "there is no shapes/" + fileName + " beside the rule file or in a folder above");
    }
    return found;
  }
}
