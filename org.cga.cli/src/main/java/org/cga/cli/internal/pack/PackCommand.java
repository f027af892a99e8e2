package org.cga.cli.internal.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.cli.internal.ProjectOptions;
import org.cga.cli.internal.RuleArguments;
import org.cga.formats.packages.PackagePlan;
import org.cga.formats.packages.RulePackage;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.scene.StandInNote;
import org.cga.scene.compiled.CgbCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes a rule package. */
@Command(
    name = "pack",
    description =
        "Writes a rule file with its imports and assets as a rule package, and lists what it took and why. It holds the source and the compiled rules; if they cannot be compiled it holds only source, which Esri's runtime will not load.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cga pack rules/house.cga -o house.rpk",
      "  cga pack rules/house.cga -o house.rpk --no-source",
      "  cga pack rules/house.cga -o house.rpk --include 'doors/*.glb'"
    })
public final class PackCommand implements Callable<Integer> {
  @ParentCommand private ConsoleProvider cga;

  @Parameters(paramLabel = "RULES", description = "A rule file or a rule package.")
  private Path rules;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The .rpk file to write.")
  private Path output;

  @Option(
      names = "--include",
      paramLabel = "PATH",
      description =
          "Also take a file or folder, or what a pattern with * and ? matches. Repeatable.")
  private List<String> includes = new ArrayList<>();

  @Option(
      names = "--allow-missing",
      description = "Write the package even though the rules name files that are missing.")
  private boolean allowMissing;

  @Option(
      names = "--no-source",
      description = "Leave out the rule files. Rules that cannot be compiled are then refused.")
  private boolean noSource;

  @Mixin private ProjectOptions project;

  @Override
  public Integer call() throws IOException {
    if (!RulePackage.isPackage(output)) {
      throw CommandFailure.wrongUsage(output + ": the name of a rule package must end in .rpk");
    }
    Console console = cga.console();
    Program program = RuleArguments.compile(project.open(rules), console);
    StandInNote.of(List.of(program)).ifPresent(console::warn);
    PackagePlan files = plan(program);
    PackagePlan plan = CgbCompiler.addTo(files, program, !noSource);
    plan.problems().forEach(console.err()::println);
    if (!files.isComplete()) {
      boolean onlyLacksFiles = files.allowingMissingFiles().isComplete();
      String advice = ", since files are missing; --allow-missing packs the rest";
      throw CommandFailure.badInput(output + " is not written" + (onlyLacksFiles ? advice : ""));
    }
    if (!plan.isComplete()) {
      throw CommandFailure.badInput(
          output + " is not written, since it would hold neither source nor compiled rules");
    }
    plan.write(output);
    int width = plan.items().stream().mapToInt(item -> plan.entryOf(item).length()).max().orElse(0);
    for (PackagePlan.Item item : plan.items()) {
      String entry = plan.entryOf(item);
      console.out().println(entry + " ".repeat(width - entry.length() + 2) + item.reason());
    }
    console.out().flush();
    String size = Console.count(Files.size(output), "byte", "bytes");
    console
        .err()
        .println(output + ": " + Console.count(plan.items().size(), "file", "files") + ", " + size);
    return 0;
  }

  private PackagePlan plan(Program program) {
    List<String> paths = includes.stream().map(path -> inWorkspace(path, program.file())).toList();
    try {
      PackagePlan plan = PackagePlan.of(program, paths, ContentLoader.standard());
      return allowMissing ? plan.allowingMissingFiles() : plan;
    } catch (IllegalArgumentException nothingFound) {
      throw CommandFailure.badInput("--include: " + nothingFound.getMessage());
    }
  }

  /**
   * A path on disk, as a shell completes it, becomes that of the workspace; any other text stays.
   */
  private static String inWorkspace(String path, Resource ruleFile) {
    if (!(ruleFile.workspace() instanceof FolderWorkspace workspace)) {
      return path;
    }
    try {
      String fixedPart = path.replaceFirst("[^/\\\\]*[*?].*", "");
      Path place = Path.of(fixedPart);
      return !fixedPart.isEmpty() && Files.exists(place)
          ? workspace.resourceOf(place).path() + "/" + path.substring(fixedPart.length())
          : path;
    } catch (IllegalArgumentException notInWorkspace) {
      return path;
    }
  }
}
