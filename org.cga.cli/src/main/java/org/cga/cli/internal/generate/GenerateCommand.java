package org.cga.cli.internal.generate;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.cga.cli.internal.ConsoleProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
  @ParentCommand private ConsoleProvider cga;

  @Mixin private OutputOptions outputs;

  @Mixin private DerivationOptions options;
  @Mixin private CacheOptions cache;

  @Override
  public Integer call() throws IOException {
    return new Run(options, cga.console(), cache.loader(), false)
        .derive(outputs.exports(), model -> {});
  }
}
