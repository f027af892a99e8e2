package org.cga.formats.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.FolderWorkspace;

/** Where the initial shapes come from: a built-in test lot or a file. */
public sealed interface ShapeChoice permits TestLot, ShapeChoice.ShapeFile {
  /**
   * Opens the shapes.
   *
   * @param warnings takes a message for whatever is skipped or mended
   */
  ShapeSource open(ContentLoader loader, Consumer<String> warnings) throws IOException;

  /** The shapes of a 3D or GIS file. */
  record ShapeFile(Path path) implements ShapeChoice {
    public ShapeFile {
      path = path.toAbsolutePath().normalize();
    }

    @Override
    public ShapeSource open(ContentLoader loader, Consumer<String> warnings) throws IOException {
      if (!Files.isRegularFile(path)) {
        throw new FormatException(path + ": there is no such file of initial shapes");
      }
      return loader.shapes(FolderWorkspace.open(path), Map.of(), warnings);
    }
  }
}
