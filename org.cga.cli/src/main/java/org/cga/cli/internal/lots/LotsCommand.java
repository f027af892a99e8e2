package org.cga.cli.internal.lots;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.formats.gis.MapEncoder;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.Exporter;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.extension.Extensions;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.district.GivenBlocks;
import org.cga.scene.district.LayeredShapes;
import org.cga.scene.district.SiteLayers;
import org.cga.scene.settings.ShapeChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Writes the initial shapes of a district. */
@Command(
    name = "lots",
    description =
        "Makes lots, streets, crossings and sidewalks from centre lines or from a grown network, or divides given blocks, and writes them for --shapes.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cga lots --grow organic --seed 7 -o town.geojson",
      "  cga lots --streets roads.shp --subdivide offset -o town.geojson",
      "  cga lots --blocks blocks.gpkg --max-lot-area 900 -o lots.gpkg",
      "  cga generate rules/town.cga --shapes town.geojson -o town.glb"
    })
public final class LotsCommand implements Callable<Integer> {
  @ParentCommand private ConsoleProvider cga;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The .geojson, .gpkg or .shp file to write.")
  private Path output;

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "A setting for the file: crs=EPSG:4326 writes longitudes and latitudes.")
  private Map<String, String> options = new LinkedHashMap<>();

  @Option(names = "--seed", paramLabel = "N", description = "The same as --district-seed.")
  private Optional<Integer> seed = Optional.empty();

  @Option(
      names = "--blocks",
      paramLabel = "FILE",
      description =
          "Divide the polygons of a map. Properties that are named like the flags for lots count for their block; --streets tells the street edges.")
  private Optional<Path> blocks = Optional.empty();

  @Mixin private DistrictFlags district;
  @Mixin private MapFlags map;
  @Mixin private RasterFlags rasters;

  @Override
  public Integer call() throws IOException {
    Console console = cga.console();
    Map<String, String> flags = flags();
    List<InitialShape> shapes = new ArrayList<>();
    Export export = exportOf(shapes);
    try (ShapeSource source = open(flags, console::warn)) {
      source.forEach(shapes::add);
    }
    boolean isWhole = dropFailed(shapes, console);
    try (Exporter exporter =
        Exporter.start(List.of(export), ContentLoader.standard(), console::warn)) {
      exporter.finish();
    }
    console.err().println(headline(shapes));
    return isWhole ? 0 : 1;
  }

  private ShapeSource open(Map<String, String> flags, Consumer<String> warnings)
      throws IOException {
    ContentLoader loader = ContentLoader.standard();
    SiteLayers ground = rasters.layers(Optional.empty());
    if (blocks.isEmpty()) {
      flags.putAll(map.given());
      return DistrictFlags.district(Map.of(), flags).withLayers(ground).open(loader, warnings);
    }
    Optional<Path> streets =
        Optional.ofNullable(flags.remove(DistrictOptions.STREETS.key())).map(Path::of);
    DistrictFlags.checkDivision(flags, streets.isPresent());
    ShapeChoice given =
        new ShapeChoice.ShapeFile(blocks.get(), map.given(), Map.of())
            .withLayers(new SiteLayers(streets, Optional.empty(), Map.of()));
    ShapeSource lots = GivenBlocks.divided(given.open(loader, warnings), flags, Map.of(), warnings);
    return LayeredShapes.of(lots, ground, loader, warnings);
  }

  /** Names and removes the shapes that failed, and tells whether there were none. */
  private static boolean dropFailed(List<InitialShape> shapes, Console console) {
    for (InitialShape shape : shapes) {
      shape
          .failure()
          .ifPresent(it -> console.err().println("error: " + shape.name() + ": " + it.message()));
    }
    return !shapes.removeIf(shape -> shape.failure().isPresent());
  }

  /** An export of whatever shapes the list has when it is finished. */
  private Export exportOf(List<InitialShape> shapes) {
    String name = String.valueOf(output.getFileName());
    String formatName = name.replaceFirst("(?i)\\.json$", ".geojson");
    if (!(Extensions.installed().forFile(Encoder.class, formatName).orElse(null)
        instanceof MapEncoder format)) {
      throw CommandFailure.wrongUsage(output + ": lots are written as .geojson, .gpkg or .shp");
    }
    try {
      return Export.of(format.ofShapes(shapes), FolderOutput.beside(output), name)
          .withOptions(options);
    } catch (IllegalArgumentException wrongOption) {
      throw CommandFailure.wrongUsage(wrongOption.getMessage());
    }
  }

  private Map<String, String> flags() throws IOException {
    Map<String, String> flags = district.given();
    if (blocks.isEmpty()
        && !flags.containsKey(DistrictOptions.STREETS.key())
        && !flags.containsKey(DistrictOptions.GROW.key())) {
      throw CommandFailure.wrongUsage(
          "give --streets FILE, --blocks FILE, or --grow grid, organic or radial");
    }
    List<Path> inputs = new ArrayList<>(blocks.stream().toList());
    DistrictOptions.FILES.forEach(file -> inputs.add(Path.of(flags.getOrDefault(file.key(), ""))));
    for (Path input : inputs) {
      if (Files.exists(output) && Files.isRegularFile(input) && Files.isSameFile(output, input)) {
        throw CommandFailure.wrongUsage(
            output + ": the lots would replace a file that they are made from");
      }
    }
    if (seed.isPresent()
        && flags.put(DistrictOptions.DISTRICT_SEED.key(), seed.get().toString()) != null) {
      throw CommandFailure.wrongUsage("give either --seed or --district-seed");
    }
    return flags;
  }

  private static String headline(List<InitialShape> shapes) {
    Map<String, Long> counts =
        shapes.stream()
            .collect(
                Collectors.groupingBy(
                    shape -> shape.startRule().orElseThrow(), Collectors.counting()));
    List<InitialShape> lots =
        shapes.stream().filter(shape -> shape.attributes().containsKey("block")).toList();
    double area =
        lots.stream()
            .map(InitialShape::geometry)
            .mapToDouble(mesh -> mesh.areaVector(mesh.faces().get(0)).y())
            .sum();
    List<String> paving = new ArrayList<>();
    for (String rule :
        List.of("Street", "Crossing", "Junction", "Joint", "Roundabout", "Sidewalk")) {
      String word = rule.toLowerCase(Locale.ROOT);
      if (counts.containsKey(rule) || (rule.equals("Crossing") && !paving.isEmpty())) {
        paving.add(Console.count(counts.getOrDefault(rule, 0L), word, word + "s"));
      }
    }
    return String.format(
        Locale.ROOT,
        "%s (%,d without a street) of %,.0f m² in %s%s",
        Console.count(lots.size(), "lot", "lots"),
        counts.getOrDefault("LotInner", 0L),
        area,
        Console.count(
            lots.stream().map(lot -> lot.attributes().get("block")).distinct().count(),
            "block",
            "blocks"),
        paving.isEmpty() ? "" : "; " + String.join(", ", paving));
  }
}
