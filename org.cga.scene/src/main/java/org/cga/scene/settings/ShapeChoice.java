package org.cga.scene.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cga.formats.gis.RequiredProperties;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.scene.district.DistrictEdits;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.district.Districts;
import org.cga.scene.district.LayeredShapes;
import org.cga.scene.district.SiteLayers;

/** Where the initial shapes come from: a built-in test lot, a file or a generated district. */
public sealed interface ShapeChoice
    permits TestLot, ShapeChoice.ShapeFile, ShapeChoice.District, ShapeChoice.Layered {
  /**
   * Opens the shapes.
   *
   * @param warnings takes a message for whatever is skipped or mended
   */
  ShapeSource open(ContentLoader loader, Consumer<String> warnings) throws IOException;

  /** The same shapes without their layers. */
  default ShapeChoice base() {
    return this;
  }

  default SiteLayers layers() {
    return SiteLayers.NONE;
  }

  /** The same shapes with these layers in place of any that they have. */
  default ShapeChoice withLayers(SiteLayers layers) {
    return layers.equals(SiteLayers.NONE) ? base() : new Layered(base(), layers);
  }

  /** Shapes with maps under them. */
  record Layered(ShapeChoice base, SiteLayers layers) implements ShapeChoice {
    @Override
    public ShapeSource open(ContentLoader loader, Consumer<String> warnings) throws IOException {
      return LayeredShapes.of(base.open(loader, warnings), layers, loader, warnings);
    }
  }

  /**
   * The lots, streets, crossings and sidewalks of a street network.
   *
   * @param options values by the names of the flags of {@code cga lots}, such as {@code grow}
   */
  record District(Map<String, String> options) implements ShapeChoice {
    /**
     * Checks the options.
     *
     * @throws IllegalArgumentException with a message for the user, if they make no district
     */
    public District {
      options = withPaths(options, path -> Path.of(path).toAbsolutePath().normalize().toString());
      DistrictOptions.of(options);
    }

    /** The options with each path changed, and without those that are empty. */
    public static Map<String, String> withPaths(
        Map<String, String> options, UnaryOperator<String> change) {
      Map<String, String> changed = new TreeMap<>(options);
      DistrictOptions.FILES.forEach(
          file ->
              changed.computeIfPresent(
                  file.key(), (key, path) -> path.isEmpty() ? null : change.apply(path)));
      return Collections.unmodifiableMap(changed);
    }

    @Override
    public ShapeSource open(ContentLoader loader, Consumer<String> warnings) throws IOException {
      if (DistrictOptions.isBlank(DistrictOptions.of(options))) {
        throw new FormatException(
            "with 'grow' none there are no streets; they are drawn in a scene");
      }
      return ShapeSource.of(
          new Districts().layOut(options, DistrictEdits.NONE, loader, warnings).plan().shapes());
    }
  }

  /**
   * The shapes of a 3D or GIS file.
   *
   * @param options values for the options of its decoder, such as {@code crs}
   * @param map for an attribute, the property of another name that feeds it. Opening only checks
   *     that there is such a property.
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
        return RequiredProperties.of(
            loader.shapes(FolderWorkspace.open(path), options, warnings), map);
      } catch (IllegalArgumentException wrongOption) {
        throw new FormatException(
            FolderWorkspace.open(path), wrongOption.getMessage(), wrongOption);
      }
    }
  }
}
