package org.cga.cli.internal.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.cli.internal.ProjectOptions;
import org.cga.lang.ide.format.DesignConversion;
import org.cga.lang.ide.sources.Sources;
import org.cga.runtime.program.DesignReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes a Visual CGA design as a rule file. */
@Command(
    name = "convert",
    description =
        "Writes the rules of a Visual CGA design into a .cga file of its name, beside it.",
    footerHeading = "%nExamples:%n",
    footer = {"  cga convert rules/tower.vcga"})
public final class ConvertCommand implements Callable<Integer> {
  @ParentCommand private ConsoleProvider cga;

  @Parameters(paramLabel = "DESIGN", description = "A .vcga file.")
  private Path design;

  @Mixin private ProjectOptions project;

  @Override
  public Integer call() throws IOException {
    if (!DesignReader.isDesign(design.toString())) {
      throw CommandFailure.wrongUsage(design + ": only Visual CGA designs (.vcga) are converted");
    }
    Path rules = DesignConversion.write(design, project.open(design), new Sources());
    cga.console().out().println(rules);
    return 0;
  }
}
