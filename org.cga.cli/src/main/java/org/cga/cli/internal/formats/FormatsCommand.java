package org.cga.cli.internal.formats;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.decode.ImageDecoder;
import org.cga.runtime.decode.MaterialDecoder;
import org.cga.runtime.decode.ShapeDecoder;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.TextureEncoder;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.extension.FileFormat;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Lists the installed formats and their options, as they describe themselves. */
@Command(
    name = "formats",
    description = "Lists the formats that can be read and written, or the options of one.",
    footerHeading = "%nExamples:%n",
    footer = {"  cga formats", "  cga formats glb"})
public final class FormatsCommand implements Callable<Integer> {
  @ParentCommand private ConsoleProvider cga;

  @Parameters(arity = "0..1", paramLabel = "EXTENSION", description = "A format, such as glb.")
  private Optional<String> extension = Optional.empty();

  @Override
  public Integer call() {
    PrintWriter out = cga.console().out();
    if (extension.isPresent()) {
      describe(out, "." + extension.get());
    } else {
      list(out, "Output (-o)", Encoder.class);
      list(out, "Assets and initial shapes", GeometryDecoder.class);
      list(out, "Initial shapes only", ShapeDecoder.class);
      list(out, "Textures", ImageDecoder.class);
      list(out, "Materials", MaterialDecoder.class);
      list(out, "Written textures (--option texture-format)", TextureEncoder.class);
    }
    return 0;
  }

  private static void list(PrintWriter out, String title, Class<? extends FileFormat> kind) {
    List<? extends FileFormat> formats = Extensions.installed().all(kind);
    if (!formats.isEmpty()) {
      out.println(title + ":");
    }
    for (FileFormat format : formats) {
      out.printf("  %-20s %s%n", "." + String.join(" .", format.fileExtensions()), format.name());
    }
  }

  private static void describe(PrintWriter out, String ending) {
    Optional<Encoder> encoder = Extensions.installed().forFile(Encoder.class, ending);
    if (encoder.isEmpty()) {
      throw CommandFailure.wrongUsage("no format that can be written ends in " + ending);
    }
    Options defaults = Options.of(encoder.get(), Map.of());
    out.println(
        encoder.get().name() + (encoder.get().options().isEmpty() ? " has no options." : ":"));
    for (Option option : encoder.get().options()) {
      if (option.state(defaults) != Option.State.HIDDEN) {
        out.printf(
            "  --option %s=%s  (%s)%n",
            option.key(), option.defaultValue().text(), option.allowedValues());
        out.println("      " + option.description());
      }
    }
  }
}
