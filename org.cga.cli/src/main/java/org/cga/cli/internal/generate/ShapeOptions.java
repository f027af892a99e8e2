package org.cga.cli.internal.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.formats.internal.gis.MappedShapes;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeDecoder;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.resource.FolderWorkspace;
import picocli.CommandLine.Option;

/** The flags that say where the initial shapes come from. */
public final class ShapeOptions {
  @Option(
      names = "--shapes",
      paramLabel = "FILE",
      description =
          "The initial shapes: the polygons of a .geojson, .shp or .gpkg file, or the objects or groups of a 3D file (default: one lot, 30 m along x by 20 m).")
  private Optional<Path> file = Optional.empty();

  @Option(
      names = "--map",
      paramLabel = "ATTR=PROPERTY",
      description = "Feed an attribute from a property of another name. Repeatable.")
  private Map<String, String> propertiesByAttribute = new LinkedHashMap<>();

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description =
          "The projected coordinate system to build in, such as EPSG:3067, and that of a map file which names none (default: the file's, or its UTM zone).")
  private Optional<String> crs = Optional.empty();

  @Option(
      names = "--source-crs",
      paramLabel = "CRS",
      description = "The coordinate system of a map file, in place of the one it names.")
  private Optional<String> sourceCrs = Optional.empty();

  @Option(names = "--layer", paramLabel = "NAME", description = "The layer of a GeoPackage.")
  private Optional<String> layer = Optional.empty();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a map file's text, such as windows-1250.")
  private Optional<String> encoding = Optional.empty();

  @Option(
      names = "--first-edge",
      paramLabel = "WHICH",
      description =
          "The first edge of a map's polygons: longest (the default), or file for the one at their first point.")
  private Optional<String> firstEdge = Optional.empty();

  public static InitialShape defaultLot() {
    return InitialShape.rectangle(30, 20).build();
  }

  Map<String, String> propertiesByAttribute() {
    return propertiesByAttribute;
  }

  ShapeSource open(ContentLoader loader, Console console) throws IOException {
    Map<String, String> options = decoderOptions(loader);
    if (file.isEmpty() && !propertiesByAttribute.isEmpty()) {
      throw CommandFailure.wrongUsage("--map needs a file of --shapes");
    }
    if (file.isEmpty()) {
      return ShapeSource.of(List.of(defaultLot()));
    }
    if (!Files.isRegularFile(file.get())) {
      throw CommandFailure.badInput(file.get() + ": there is no such file");
    }
    try {
      ShapeSource source = loader.shapes(FolderWorkspace.open(file.get()), options, console::warn);
      return new MappedShapes(source, propertiesByAttribute, console::warn);
    } catch (IllegalArgumentException wrongOption) {
      throw CommandFailure.wrongUsage(wrongOption.getMessage());
    }
  }

  /** Each flag is the decoder's option of the same name. */
  private Map<String, String> decoderOptions(ContentLoader loader) {
    Map<String, String> options = new LinkedHashMap<>();
    crs.ifPresent(value -> options.put("crs", value));
    sourceCrs.ifPresent(value -> options.put("source-crs", value));
    layer.ifPresent(value -> options.put("layer", value));
    encoding.ifPresent(value -> options.put("encoding", value));
    firstEdge.ifPresent(value -> options.put("first-edge", value));
    List<String> taken =
        file
            .flatMap(path -> loader.extensions().forFile(ShapeDecoder.class, path.toString()))
            .stream()
            .flatMap(decoder -> decoder.options().stream())
            .map(option -> option.key())
            .toList();
    for (String key : options.keySet()) {
      if (!taken.contains(key)) {
        throw CommandFailure.wrongUsage(
            "--"
                + key
                + " does not apply to "
                + file.map(Path::toString).orElse("the default lot"));
      }
    }
    return options;
  }
}
