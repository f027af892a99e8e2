package org.cga.cli.internal.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.cli.internal.RuleArguments;
import org.cga.cli.internal.WholeFile;
import org.cga.lang.ide.format.Formatter;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.TooComplexException;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Lays out rule files in place. */
@Command(
    name = "format",
    description = "Lays out rule files in place, keeping their comments, encoding and line ends.",
    footerHeading = "%nExamples:%n",
    footer = {"  cga format rules/house.cga", "  cga format --check rules"})
public final class FormatCommand implements Callable<Integer> {
  @ParentCommand private ConsoleProvider cga;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Rule files, or folders to search.")
  private List<Path> places;

  @Option(
      names = "--check",
      description =
          "Change nothing: list the files that are not formatted, and fail if there are any.")
  private boolean onlyChecks;

  private record Outcome(List<Diagnostic> errors, List<Edit> edits) {}

  @Override
  public Integer call() throws IOException {
    Console console = cga.console();
    Sources sources = new Sources();
    List<Path> files = RuleArguments.in(places);
    int changed = 0;
    int refused = 0;
    for (Path file : files) {
      if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".cga")) {
        throw CommandFailure.badInput(file + ": only rule files (.cga) can be formatted");
      }
      DecodedText stored = DecodedText.lossless(Files.readAllBytes(file));
      Outcome outcome = format(sources, FolderWorkspace.open(file), stored.text());
      outcome.errors.forEach(console.err()::println);
      if (!outcome.errors.isEmpty()) {
        refused++;
      } else if (!outcome.edits.isEmpty()) {
        changed++;
        console.out().println(file);
        if (!onlyChecks) {
          byte[] content = stored.encode(Edit.apply(stored.text(), outcome.edits));
          WholeFile.write(file, out -> out.write(content));
        }
      }
    }
    console.out().flush();
    console
        .err()
        .println(
            Console.count(files.size(), "file", "files")
                + ": "
                + changed
                + (onlyChecks ? " not formatted" : " changed")
                + (refused == 0 ? "" : ", " + refused + " left alone for errors"));
    return refused > 0 || (onlyChecks && changed > 0) ? CommandFailure.BAD_INPUT : 0;
  }

  private static Outcome format(Sources sources, Resource file, String text) {
    try {
      return sources
          .with(file.uri(), text)
          .read(
              file,
              unit ->
                  new Outcome(
                      unit.syntaxProblems().stream()
                          .filter(problem -> problem.code().isError())
                          .map(unit.source()::diagnostic)
                          .toList(),
                      Formatter.edits(unit)));
    } catch (TooComplexException excess) {
      return new Outcome(
          List.of(
              Diagnostic.error(
                  SourceSpan.startOf(file), Code.TOO_COMPLEX.id(), excess.getMessage())),
          List.of());
    }
  }
}
