package org.cga.scene.district;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.cga.city.centrality.Centralities;
import org.cga.city.centrality.Measure;
import org.cga.city.centrality.Widths;
import org.cga.city.growth.Growth;
import org.cga.city.network.CentreLine;
import org.cga.city.plane.Shapes2d;
import org.cga.formats.gis.MapDecoder;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Reads or grows the streets that a district's options describe. */
final class StreetSources {
  /** Where a district is grown, in eastings and northings. */
  private record Anchor(Vec2 centre, Optional<Georeference> place) {}

  private final Options options;
  private final Optional<Path> obstacleFile;
  private final ContentLoader loader;
  private final Consumer<String> warnings;

  private StreetSources(Options options, ContentLoader loader, Consumer<String> warnings) {
    this.options = options;
    this.loader = loader;
    this.warnings = warnings;
    obstacleFile = given(DistrictOptions.OBSTACLES).map(Path::of);
  }

  static StreetSource open(Options options, ContentLoader loader, Consumer<String> warnings)
      throws IOException {
    StreetSources sources = new StreetSources(options, loader, warnings);
    if (DistrictOptions.isBlank(options)) {
      return sources.blank();
    }
    return DistrictOptions.grows(options) ? sources.grown() : sources.mapped();
  }

  /** Its obstacles must tell their own place, since there are no streets to stretch them over. */
  private StreetSource blank() throws IOException {
    Optional<CoordinateSystem> system = system();
    Optional<Georeference> place = system.map(it -> new MapTransform(it, it));
    if (system.isPresent()
        && (!system.get().isFitToBuildIn() || given(DistrictOptions.CENTER).isPresent())) {
      place = anchor().place;
    }
    return new StreetSource(
        List.of(),
        obstacleFile.isEmpty()
            ? Shapes2d.union(List.of())
            : ObstacleFile.read(obstacleFile.get(), place, Optional.empty(), loader, warnings),
        place);
  }

  private StreetSource mapped() throws IOException {
    Map<String, String> reading = new HashMap<>();
    DistrictOptions.OF_MAPS.forEach(
        option -> given(option).ifPresent(value -> reading.put(option.key(), value)));
    StreetFile file =
        StreetFile.read(
            Path.of(options.text(DistrictOptions.STREETS)), reading, options, loader, warnings);
    Envelope box = new Envelope();
    file.lines()
        .forEach(line -> line.points().forEach(point -> box.expandToInclude(point.x(), point.y())));
    file.extras()
        .shapes()
        .values()
        .forEach(shape -> box.expandToInclude(shape.polygon().getEnvelopeInternal()));
    return new StreetSource(
        widened(file.lines()), file.extras(), obstaclesIn(box, file.place()), file.place());
  }

  private StreetSource grown() throws IOException {
    Anchor anchor = anchor();
    double extent = options.number(DistrictOptions.EXTENT);
    Envelope box = new Envelope(JtsPolygons.toJts(anchor.centre));
    box.expandBy(extent / 2);
    Geometry obstacles = obstaclesIn(box, anchor.place);
    Growth.Settings settings =
        new Growth.Settings(
            Growth.Pattern.valueOf(options.text(DistrictOptions.GROW).toUpperCase(Locale.ROOT)),
            anchor.centre,
            extent,
            options.number(DistrictOptions.BLOCK_SIZE),
            options.number(DistrictOptions.STREET_WIDTH),
            options.number(DistrictOptions.ROUNDABOUTS),
            DistrictOptions.seedIn(options));
    return new StreetSource(
        widened(Growth.grow(settings, obstacles, options.number(DistrictOptions.SIDEWALK_WIDTH))),
        obstacles,
        anchor.place);
  }

  /** Interrupting the thread cancels it. */
  private List<CentreLine> widened(List<CentreLine> lines) {
    String measure = options.text(DistrictOptions.WIDTHS_BY);
    if (measure.equals("none")) {
      return lines;
    }
    Thread caller = Thread.currentThread();
    Centralities network =
        Centralities.of(
            lines,
            done -> {
              if (caller.isInterrupted()) {
                throw new CancellationException();
              }
            });
    return new Widths(
            Measure.valueOf(measure.toUpperCase(Locale.ROOT).replace('-', '_')),
            options.number(DistrictOptions.STREET_WIDTH),
            options.number(DistrictOptions.MAX_STREET_WIDTH))
        .linesOf(network);
  }

  private Optional<CoordinateSystem> system() throws FormatException {
    Optional<CoordinateSystem> system =
        given(MapDecoder.CRS).map(CoordinateSystem::of).filter(it -> !it.isLocal());
    Optional<String> problem = system.flatMap(CoordinateSystem::problem);
    if (problem.isPresent()) {
      throw new FormatException(
          "the option 'crs' names no usable coordinate system: " + problem.get());
    }
    return system;
  }

  private Anchor anchor() throws FormatException {
    Optional<Vec2> centre = DistrictOptions.centreIn(options);
    Optional<CoordinateSystem> system = system();
    if (system.isEmpty()) {
      return new Anchor(centre.orElse(Vec2.ZERO), Optional.empty());
    }
    Vec2 stored =
        centre.orElseThrow(
            () ->
                new FormatException(
                    "to place a district in " + system.get() + ", give its center"));
    MapTransform place =
        MapTransform.around(system.get(), stored)
            .orElseThrow(() -> new FormatException("the center lies outside " + system.get()));
    Vec3 world = place.toWorld(new Vec3(stored.x(), stored.y(), 0));
    return new Anchor(new Vec2(world.x(), 0 - world.z()), Optional.of(place));
  }

  private Geometry obstaclesIn(Envelope box, Optional<Georeference> place) throws IOException {
    if (obstacleFile.isEmpty()) {
      return Shapes2d.union(List.of());
    }
    Bounds bounds =
        new Bounds(
            new Vec3(box.getMinX(), 0, -box.getMaxY()), new Vec3(box.getMaxX(), 0, -box.getMinY()));
    Geometry obstacles =
        ObstacleFile.read(obstacleFile.get(), place, Optional.of(bounds), loader, warnings);
    Envelope all = obstacles.getEnvelopeInternal();
    if (!obstacles.isEmpty() && !all.intersects(box)) {
      throw new FormatException(
          obstacleFile.get().getFileName()
              + ": its obstacles lie "
              + extentOf(all)
              + ", but the district "
              + extentOf(box)
              + (DistrictOptions.grows(options)
                  ? "; place the district with --crs and --center"
                  : "; check the coordinate systems, or leave out --obstacles"));
    }
    if (!obstacles.intersects(JtsPolygons.FACTORY.toGeometry(box))) {
      warnings.accept(obstacleFile.get().getFileName() + ": no obstacle lies in the district");
    }
    return obstacles;
  }

  private static String extentOf(Envelope box) {
    return String.format(
        Locale.ROOT,
        "from %.0f, %.0f to %.0f, %.0f",
        box.getMinX(),
        box.getMinY(),
        box.getMaxX(),
        box.getMaxY());
  }

  private Optional<String> given(Option option) {
    return Optional.of(options.text(option)).filter(text -> !text.isEmpty());
  }
}
