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
import org.cga.cli.internal.lots.DistrictFlags;
import org.cga.cli.internal.lots.MapFlags;
import org.cga.cli.internal.lots.RasterFlags;
import org.cga.runtime.decode.ShapeDecoder;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.extension.Options;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.district.SiteLayers;
import org.cga.scene.settings.ShapeChoice;
import org.cga.scene.settings.TestLot;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where the initial shapes come from. */
final class ShapeOptions {
  @Option(
      names = "--shapes",
      paramLabel = "FILE",
      description =
          "The initial shapes: the polygons or points of a .geojson, .shp, .zip, .gpkg or .parquet file, or the objects or groups of a 3D file (default: one lot, 30 m along x by 20 m).")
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

  @Mixin private MapFlags map;

  @Option(
      names = "--first-edge",
      paramLabel = "WHICH",
      description =
          "The first edge of a map's polygons: longest (the default), or file for the one at their first point.")
  private Optional<String> firstEdge = Optional.empty();

  @Option(
      names = "--features",
      paramLabel = "KIND",
      description =
          "Which features of a map become shapes: polygons or points (default: points only where there are no polygons).")
  private Optional<String> features = Optional.empty();

  @Option(
      names = "--id",
      paramLabel = "PROPERTY",
      description = "The property that names a map's shapes, so that results can be joined to it.")
  private Optional<String> id = Optional.empty();

  @Option(names = "--no-properties", description = "Read a Shapefile without its .dbf file.")
  private boolean withoutProperties;

  @Mixin private DistrictFlags district;
  @Mixin private RasterFlags rasters;

  /** The shapes that the flags name, else the stored ones; either way with the flags' options. */
  ShapeChoice choice(ShapeChoice stored, Extensions extensions) {
    Map<String, String> districtFlags = district.given();
    boolean grows = districtFlags.containsKey(DistrictOptions.GROW.key());
    if (Stream.of(file.isPresent(), lot.isPresent(), grows).filter(given -> given).count() > 1) {
      throw CommandFailure.wrongUsage(
          grows ? "--grow goes with neither --shapes nor --lot" : "give either --shapes or --lot");
    }
    ShapeChoice base =
        file.<ShapeChoice>map(ShapeChoice.ShapeFile::new).or(() -> lot).orElse(stored.base());
    Optional<Path> streets =
        Optional.ofNullable(districtFlags.get(DistrictOptions.STREETS.key())).map(Path::of);
    boolean streetsAreAlone = streets.isPresent() && lot.isEmpty() && base instanceof TestLot;
    if (grows || streetsAreAlone || base instanceof ShapeChoice.District) {
      SiteLayers kept =
          new SiteLayers(Optional.empty(), stored.layers().terrain(), stored.layers().rasters());
      return districtOver(base, districtFlags)
          .withLayers(rasters.layers(Optional.empty()).over(kept));
    }
    districtFlags.remove(DistrictOptions.STREETS.key());
    if (!districtFlags.isEmpty()) {
      throw CommandFailure.wrongUsage(
          "--"
              + districtFlags.keySet().iterator().next()
              + " needs a district: --grow, or --streets without --shapes");
    }
    return withFlags(base, extensions).withLayers(rasters.layers(streets).over(stored.layers()));
  }

  boolean anyGiven() {
    return file.isPresent()
        || lot.isPresent()
        || !rasters.layers(Optional.empty()).equals(SiteLayers.NONE)
        || !Stream.of(propertiesByAttribute, map.given(), decoderFlags(), district.given())
            .allMatch(Map::isEmpty);
  }

  private ShapeChoice districtOver(ShapeChoice stored, Map<String, String> districtFlags) {
    refuseWithoutFile(decoderFlags());
    return DistrictFlags.district(
        stored instanceof ShapeChoice.District old ? old.options() : Map.of(),
        merged(districtFlags, map.given()));
  }

  private ShapeChoice withFlags(ShapeChoice choice, Extensions extensions) {
    Map<String, String> flags = map.given();
    flags.putAll(decoderFlags());
    if (!(choice instanceof ShapeChoice.ShapeFile shapes)) {
      refuseWithoutFile(flags);
      return choice;
    }
    check(flags, shapes.path(), extensions);
    return new ShapeChoice.ShapeFile(
        shapes.path(),
        merged(shapes.options(), flags),
        merged(shapes.map(), propertiesByAttribute));
  }

  /** Each is the decoder's option of the same name. */
  private Map<String, String> decoderFlags() {
    Map<String, String> flags = new LinkedHashMap<>();
    firstEdge.ifPresent(value -> flags.put("first-edge", value));
    features.ifPresent(value -> flags.put("features", value));
    id.ifPresent(value -> flags.put("id", value));
    if (withoutProperties) {
      flags.put("no-properties", "true");
    }
    return flags;
  }

  private void refuseWithoutFile(Map<String, String> flags) {
    if (!flags.isEmpty() || !propertiesByAttribute.isEmpty()) {
      String flag = flags.keySet().stream().findFirst().orElse("map");
      throw CommandFailure.wrongUsage("--" + flag + " needs a file of --shapes");
    }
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
