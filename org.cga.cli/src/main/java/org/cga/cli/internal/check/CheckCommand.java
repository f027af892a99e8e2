package org.cga.cli.internal.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.cli.internal.Json;
import org.cga.cli.internal.OutputFormat;
import org.cga.cli.internal.ProjectOptions;
import org.cga.cli.internal.RuleArguments;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.scene.Compilers;
import org.cga.scene.compiled.CgbCompiler;
import org.cga.scene.document.SceneFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Lists the errors and warnings of rule files without running them. */
@Command(
    name = "check",
    description = "Lists the errors and warnings of rule files and scenes, without running them.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cga check rules/house.cga",
      "  cga check rules --library ~/ESRI.lib --format json"
    })
public final class CheckCommand implements Callable<Integer> {
  @ParentCommand private ConsoleProvider cga;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Rule files, scenes, or folders to search for rule files.")
  private List<Path> places;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "Check only this scenario of a scene (default: the base and all).")
  private Optional<String> scenario = Optional.empty();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private OutputFormat format = OutputFormat.TEXT;

  @Option(
      names = "--cgb",
      description = "Also warn of each place whose compiled form is inferred or unknown.")
  private boolean checksCompiledForms;

  @Mixin private ProjectOptions project;

  @Override
  public Integer call() throws IOException {
    Console console = cga.console();
    List<Path> files = RuleArguments.in(places);
    if (scenario.isPresent() && files.stream().noneMatch(SceneFile::isScene)) {
      throw CommandFailure.wrongUsage("--scenario needs a scene");
    }
    // A file's problems also come up in each file that imports it.
    Map<String, Diagnostic> found = new LinkedHashMap<>();
    for (Path file : files) {
      for (Diagnostic diagnostic : problemsOf(file)) {
        boolean isNew = found.putIfAbsent(diagnostic.toString(), diagnostic) == null;
        if (isNew && format == OutputFormat.TEXT) {
          console.out().println(diagnostic);
        }
      }
    }
    if (format == OutputFormat.JSON) {
      Json.diagnostics(Json.pretty(console.out()), found.values());
      console.out().println();
    }
    console.out().flush();
    long errors = found.values().stream().filter(Diagnostic::isError).count();
    console
        .err()
        .println(
            Console.count(files.size(), "file", "files")
                + ": "
                + Console.count(errors, "error", "errors")
                + ", "
                + Console.count(found.size() - errors, "warning", "warnings"));
    return errors == 0 ? 0 : CommandFailure.BAD_INPUT;
  }

  private List<Diagnostic> problemsOf(Path file) throws IOException {
    if (SceneFile.isScene(file)) {
      return SceneDiagnostics.of(file, scenario, project);
    }
    Compilation compilation = Compilers.compile(RuleArguments::compiler, project.open(file));
    List<Diagnostic> problems = new ArrayList<>(compilation.diagnostics());
    if (checksCompiledForms) {
      compilation.program().map(CgbCompiler::check).ifPresent(problems::addAll);
    }
    return problems;
  }
}
