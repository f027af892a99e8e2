package org.cga.cli.internal.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.resource.FolderWorkspace;
import picocli.CommandLine.Option;

/** The flags that say where the initial shapes come from. */
public final class ShapeOptions {
  @Option(
      names = "--shapes",
      paramLabel = "FILE",
      description =
          "The initial shapes; in a 3D file, each object or group is one (default: one lot, 30 m along x by 20 m).")
  private Optional<Path> file = Optional.empty();

  public static InitialShape defaultLot() {
    return InitialShape.rectangle(30, 20).build();
  }

  ShapeSource open(ContentLoader loader, Console console) throws IOException {
    if (file.isEmpty()) {
      return ShapeSource.of(List.of(defaultLot()));
    }
    if (!Files.isRegularFile(file.get())) {
      throw CommandFailure.badInput(file.get() + ": there is no such file");
    }
    return loader.shapes(FolderWorkspace.open(file.get()), Map.of(), console::warn);
  }
}
