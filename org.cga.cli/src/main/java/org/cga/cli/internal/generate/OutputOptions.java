package org.cga.cli.internal.generate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.cli.internal.CommandFailure;
import org.cga.runtime.encode.Export;
import org.cga.scene.Exports;
import picocli.CommandLine.Option;

/** The flags that say which files are written, and how. */
public final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A file to write, in the format of its extension. Repeatable; with none, the model is only counted.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description =
          "A setting for each output whose format has it; 'cga formats' lists them. Repeatable.")
  private Map<String, String> options = new LinkedHashMap<>();

  public List<Path> files() {
    return List.copyOf(files);
  }

  List<Export> exports() {
    return exportsExcept(List.of());
  }

  /** The exports to all files but those that the command writes itself. */
  public List<Export> exportsExcept(List<Path> own) {
    if (files.stream().map(file -> file.toAbsolutePath().normalize()).distinct().count()
        < files.size()) {
      throw CommandFailure.wrongUsage("-o names the same file twice");
    }
    try {
      return Exports.to(files.stream().filter(file -> !own.contains(file)).toList(), options);
    } catch (IllegalArgumentException invalid) {
      throw CommandFailure.wrongUsage(invalid.getMessage());
    }
  }
}
