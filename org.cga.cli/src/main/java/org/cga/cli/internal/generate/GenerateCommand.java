package org.cga.cli.internal.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cga.cli.internal.CgaCommand;
import org.cga.cli.internal.CommandFailure;
import org.cga.runtime.encode.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Derives rules and writes the model. */
@Command(
    name = "generate",
    description =
        "Derives rules on initial shapes and writes the model. Standard output holds only what the rules print.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cga generate rules/house.cga -o house.glb",
      "  cga generate rules/house.cga --shapes lots.obj --attr floors=4 \\",
      "      -o town.glb -o town.obj --summary town.json"
    })
public final class GenerateCommand implements Callable<Integer> {
  @ParentCommand private CgaCommand cga;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A file to write, in the format of its extension. Repeatable; with none, the model is only counted.")
  private List<Path> outputs = new ArrayList<>();

  @Mixin private DerivationOptions options;

  @Override
  public Integer call() throws IOException {
    return new Run(options, cga.console()).derive(exports(), model -> {});
  }

  private List<Export> exports() {
    try {
      return outputs.stream().map(Export::to).toList();
    } catch (IllegalArgumentException unknownFormat) {
      throw CommandFailure.wrongUsage(unknownFormat.getMessage());
    }
  }
}
