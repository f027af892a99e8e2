package org.cga.formats.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.cga.formats.internal.gis.MappedShapes;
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

  /**
   * The shapes of a 3D or GIS file.
   *
   * @param options values for the options of its decoder, such as {@code crs}
   * @param map for an attribute, the property of another name that feeds it
   */
  record ShapeFile(Path path, Map<String, String> options, Map<String, String> map)
      implements ShapeChoice {
    public ShapeFile {
      path = path.toAbsolutePath().normalize();
      options = Collections.unmodifiableMap(new TreeMap<>(options));
      map = Collections.unmodifiableMap(new TreeMap<>(map));
    }

    public ShapeFile(Path path) {
      this(path, Map.of(), Map.of());
    }

    @Override
    public ShapeSource open(ContentLoader loader, Consumer<String> warnings) throws IOException {
      if (!Files.isRegularFile(path)) {
        throw new FormatException(path + ": there is no such file of initial shapes");
      }
      try {
        return new MappedShapes(
            loader.shapes(FolderWorkspace.open(path), options, warnings), map, warnings);
      } catch (IllegalArgumentException wrongOption) {
        throw new FormatException(
            FolderWorkspace.open(path), wrongOption.getMessage(), wrongOption);
      }
    }
  }
}
