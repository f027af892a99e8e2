package org.cga.cli.internal.generate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.cli.internal.CommandFailure;
import org.cga.formats.internal.gis.crs.CoordinateSystem;
import org.cga.formats.settings.ShapeChoice;
import org.cga.formats.settings.TestLot;
import org.cga.runtime.decode.ShapeDecoder;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.extension.Options;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that say where the initial shapes come from. */
final class ShapeOptions {
  @Option(
      names = "--shapes",
      paramLabel = "FILE",
      description =
          "The initial shapes: the polygons of a .geojson, .shp or .gpkg file, or the objects or groups of a 3D file (default: one lot, 30 m along x by 20 m).")
  private Optional<Path> file = Optional.empty();

  @Option(
      names = "--lot",
      paramLabel = "NAME",
      converter = LotNames.class,
      completionCandidates = LotNames.class,
      description = "A test lot as the initial shape: ${COMPLETION-CANDIDATES}.")
  private Optional<TestLot> lot = Optional.empty();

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

  /** The shapes that the flags name, else the stored ones; either way with the flags' options. */
  ShapeChoice choice(ShapeChoice stored, Extensions extensions) {
    if (file.isPresent() && lot.isPresent()) {
      throw CommandFailure.wrongUsage("give either --shapes or --lot");
    }
    ShapeChoice choice =
        file.<ShapeChoice>map(ShapeChoice.ShapeFile::new).or(() -> lot).orElse(stored);
    Map<String, String> flags = decoderFlags();
    if (!(choice instanceof ShapeChoice.ShapeFile shapes)) {
      Stream<String> given =
          Stream.concat(
              flags.keySet().stream(), propertiesByAttribute.keySet().stream().map(name -> "map"));
      given
          .findFirst()
          .ifPresent(
              flag -> {
                throw CommandFailure.wrongUsage("--" + flag + " needs a file of --shapes");
              });
      return choice;
    }
    check(flags, shapes.path(), extensions);
    return new ShapeChoice.ShapeFile(
        shapes.path(),
        merged(shapes.options(), flags),
        merged(shapes.map(), propertiesByAttribute));
  }

  /** Each flag is the decoder's option of the same name. */
  private Map<String, String> decoderFlags() {
    Map<String, String> options = new LinkedHashMap<>();
    crs.ifPresent(value -> options.put("crs", value));
    sourceCrs.ifPresent(value -> options.put("source-crs", value));
    layer.ifPresent(value -> options.put("layer", value));
    encoding.ifPresent(value -> options.put("encoding", value));
    firstEdge.ifPresent(value -> options.put("first-edge", value));
    return options;
  }

  private static void check(Map<String, String> flags, Path shapes, Extensions extensions) {
    Optional<ShapeDecoder> decoder = extensions.forFile(ShapeDecoder.class, shapes.toString());
    List<String> taken =
        decoder.stream().flatMap(it -> it.options().stream()).map(option -> option.key()).toList();
    for (String key : flags.keySet()) {
      if (!taken.contains(key)) {
        throw CommandFailure.wrongUsage("--" + key + " does not apply to " + shapes.getFileName());
      }
    }
    for (String key : List.of("crs", "source-crs")) {
      Optional<String> problem =
          Optional.ofNullable(flags.get(key))
              .map(CoordinateSystem::of)
              .flatMap(CoordinateSystem::problem);
      if (problem.isPresent()) {
        throw CommandFailure.wrongUsage("--" + key + " cannot be used: " + problem.get());
      }
    }
    try {
      decoder.ifPresent(it -> Options.of(it, flags));
    } catch (IllegalArgumentException wrongOption) {
      throw CommandFailure.wrongUsage(wrongOption.getMessage());
    }
  }

  private static Map<String, String> merged(Map<String, String> stored, Map<String, String> flags) {
    Map<String, String> all = new HashMap<>(stored);
    all.putAll(flags);
    return all;
  }

  /** The values of {@code --lot}. */
  static final class LotNames implements CommandLine.ITypeConverter<TestLot>, Iterable<String> {
    @Override
    public TestLot convert(String name) {
      return Stream.of(TestLot.values())
          .filter(lot -> lot.key().equals(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "expected one of " + String.join(", ", this)));
    }

    @Override
    public Iterator<String> iterator() {
      return Stream.of(TestLot.values()).map(TestLot::key).iterator();
    }
  }
}
