package org.cga.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.formats.gis.parquet.GeoParquetDecoder;
import org.cga.formats.tiles.TilesEncoder;
import org.cga.runtime.Flaw;
import org.cga.runtime.Generator;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.Program;
import org.cga.runtime.extension.Options;
import org.cga.scene.Pipeline;
import org.cga.scene.SettingsCheck;
import org.cga.scene.SettingsException;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.ShapeChoice;
import picocli.CommandLine.Option;

/** What a job is told. Flags that {@code cga generate} has too mean what they do there. */
final class JobFlags implements Serializable {
  private static final long serialVersionUID = 1;

  @Option(names = "--start", paramLabel = "RULE", description = "The rule to begin with.")
  String start = "";

  @Option(names = "--style", paramLabel = "NAME", description = "The style to use.")
  String style = Program.DEFAULT_STYLE;

  @Option(
      names = "--attr",
      paramLabel = "NAME=VALUE",
      description = "A value for an attribute. Repeatable.")
  LinkedHashMap<String, String> attributes = new LinkedHashMap<>();

  @Option(
      names = "--map",
      paramLabel = "ATTR=PROPERTY",
      description = "Feed an attribute from a property of another name. Repeatable.")
  LinkedHashMap<String, String> connections = new LinkedHashMap<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed for random numbers (default: 0).")
  int seed;

  @Option(
      names = "--geometry",
      paramLabel = "COLUMN",
      description =
          "The column with well-known binary (default: the one that the file names, else geometry).")
  String geometry = "";

  @Option(
      names = "--source-crs",
      paramLabel = "CRS",
      description =
          "The coordinate system of the footprints, in place of the one that the file names.")
  String sourceCrs = "";

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "The projected system to build all areas in.")
  String crs = "";

  @Option(
      names = "--id",
      paramLabel = "PROPERTY",
      description = "The property that names the shapes.")
  String id = "";

  @Option(
      names = "--features",
      paramLabel = "KIND",
      description = "Which features become shapes: polygons or points.")
  String features = "auto";

  @Option(
      names = "--first-edge",
      paramLabel = "WHICH",
      description = "The first edge of a polygon: longest (the default) or file.")
  String firstEdge = "longest";

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "A setting of 3D Tiles; 'cga formats' lists them. Repeatable.")
  LinkedHashMap<String, String> tileOptions = new LinkedHashMap<>();

  @Option(
      names = "--neighbour-distance",
      paramLabel = "METRES",
      description =
          "How far inside, overlaps and touches look for other initial shapes (default: 1).")
  double neighbourDistance = NeighbourDistances.DEFAULT.occlusion();

  @Option(
      names = "--context-distance",
      paramLabel = "METRES",
      description =
          "The same for minimumDistance, contextCount and contextCompare. Rules that use them need it.")
  double contextDistance = NeighbourDistances.DEFAULT.context();

  @Option(
      names = "--overhang",
      paramLabel = "METRES",
      description =
          "How far a model that asks about neighbours may reach out of its footprint (default: 50).")
  double overhang = 50;

  @Option(
      names = "--area-level",
      paramLabel = "N",
      description = "Footprints are built in areas of 360 / 2^N degrees (default: 15).")
  int areaLevel = 15;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description =
          "The tasks of each step (default: one for 10,000 rows, and at least two for each core).")
  int partitions;

  @Option(
      names = "--allow-defaults",
      description = "Let an attribute keep its default where a property does not fit it.")
  boolean allowsDefaults;

  @Option(names = "--allow-missing", description = "Write although an asset is missing or damaged.")
  boolean allowsMissing;

  @Option(
      names = "--allow-cut-numbers",
      description = "Write although a number in a table was cut short.")
  boolean allowsCutNumbers;

  /** Throws {@link IllegalArgumentException}, with a message for the user, at a wrong value. */
  void check() {
    if (areaLevel < 0
        || areaLevel > 24
        || partitions < 0
        || !(overhang >= 0)
        || !Double.isFinite(overhang + neighbourDistance)) {
      throw new IllegalArgumentException(
          "--area-level is from 0 to 24; --partitions, --overhang and --neighbour-distance are finite, and zero or more");
    }
    mapOptions();
    encoderOptions();
  }

  Options mapOptions() {
    return Options.of(
        new GeoParquetDecoder(),
        Map.of(
            "crs",
            crs,
            "source-crs",
            sourceCrs,
            "id",
            id,
            "features",
            features,
            "first-edge",
            firstEdge));
  }

  Options encoderOptions() {
    return Options.of(new TilesEncoder(), tileOptions);
  }

  Set<Flaw> acceptedFlaws() {
    return Stream.of(Flaw.values())
        .filter(
            flaw ->
                (flaw == Flaw.MISSING && allowsMissing)
                    || (flaw == Flaw.CUT_NUMBERS && allowsCutNumbers))
        .collect(Collectors.toSet());
  }

  /** The pipeline for shapes that are handed to it. Spark runs a task on each core. */
  Pipeline pipeline(Program program, Generator.Builder generator, Consumer<String> warnings)
      throws SettingsException {
    RuleSettings settings =
        new RuleSettings(
            new ShapeChoice.ShapeFile(Path.of("footprints"), Map.of(), connections),
            Optional.of(start).filter(rule -> !rule.isEmpty()),
            style,
            seed,
            Map.of(),
            new NeighbourDistances(neighbourDistance, contextDistance),
            allowsDefaults);
    return Pipeline.of(
        program,
        new SettingsCheck(program.info(), settings).withAttributes(attributes),
        generator.threads(1),
        warnings);
  }
}
