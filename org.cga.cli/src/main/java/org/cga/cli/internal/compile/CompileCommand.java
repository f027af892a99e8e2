package org.cga.cli.internal.compile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.cli.internal.ProjectOptions;
import org.cga.cli.internal.RuleArguments;
import org.cga.cli.internal.WholeFile;
import org.cga.scene.compiled.CgbCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes a compiled rule file. */
@Command(
    name = "compile",
    description =
        "Compiles a rule file with its imports to a .cgb file, in the format of CityEngine 2022.1. It names each construct whose compiled form is inferred, and refuses those for which none is known.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cga compile rules/house.cga -o bin/house.cgb",
      "  cga compile rules/park.cga -o bin/park.cgb --library ~/ESRI.lib"
    })
public final class CompileCommand implements Callable<Integer> {
  @ParentCommand private ConsoleProvider cga;

  @Parameters(paramLabel = "RULES", description = "A rule file or a rule package.")
  private Path rules;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The .cgb file to write.")
  private Path output;

  @Mixin private ProjectOptions project;

  @Override
  public Integer call() throws IOException {
    if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".cgb")) {
      throw CommandFailure.wrongUsage(output + ": the name of a compiled file must end in .cgb");
    }
    Console console = cga.console();
    CgbCompiler.Result result =
        CgbCompiler.compile(RuleArguments.compile(project.open(rules), console));
    result.diagnostics().forEach(console.err()::println);
    if (result.bytes().isEmpty()) {
      String places = Console.count(result.diagnostics().size(), "place", "places");
      throw CommandFailure.badInput(
          output + " is not written, since " + places + " cannot be compiled");
    }
    byte[] bytes = result.bytes().get();
    WholeFile.write(output, out -> out.write(bytes));
    console.err().println(output + ": " + Console.count(bytes.length, "byte", "bytes"));
    return 0;
  }
}
