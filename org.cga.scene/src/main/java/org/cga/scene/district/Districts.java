package org.cga.scene.district;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.city.district.DistrictPlan;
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
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Makes the district that its options describe, from the files that they name. */
public final class Districts {
  /** The centre lines, and the ground that they lie on. */
  private record Site(List<CentreLine> lines, Geometry obstacles, Optional<Georeference> place) {}

  /** Where a district is grown, in eastings and northings. */
  private record Anchor(Vec2 centre, Optional<Georeference> place) {}

  private final Options options;
  private final Optional<Path> obstacleFile;
  private final ContentLoader loader;
  private final Consumer<String> warnings;

  private Districts(Options options, ContentLoader loader, Consumer<String> warnings) {
    this.options = options;
    this.loader = loader;
    this.warnings = warnings;
    obstacleFile = given(DistrictOptions.OBSTACLES).map(Path::of);
  }

  /** The values are by the keys of {@link DistrictOptions}. */
  public static DistrictPlan plan(
      Map<String, String> values, ContentLoader loader, Consumer<String> warnings)
      throws IOException {
    try {
      return new Districts(DistrictOptions.of(values), loader, warnings).plan();
    } catch (GeometryException tangled) {
      throw new FormatException("the streets cannot be laid out: " + tangled.getMessage());
    } catch (IllegalArgumentException wrongOption) {
      throw new FormatException(wrongOption.getMessage());
    }
  }

  private DistrictPlan plan() throws IOException {
    Site site = DistrictOptions.grows(options) ? grown() : drawn();
    DistrictPlan plan =
        DistrictPlan.of(
            new DistrictPlan.Settings(
                site.lines,
                site.obstacles,
                options.number(DistrictOptions.SIDEWALK_WIDTH),
                DistrictOptions.lotsIn(options),
                seed(),
                site.place));
    if (plan.shapes().isEmpty()) {
      throw new FormatException(
          DistrictOptions.grows(options)
              ? "there is no room to grow a block; give a larger extent, smaller blocks or fewer obstacles"
              : options.text(DistrictOptions.STREETS) + ": its lines are too short to be streets");
    }
    if (plan.blocks().isEmpty()) {
      warnings.accept("the streets enclose no block, so there are no lots");
    }
    return plan;
  }

  private Site drawn() throws IOException {
    Map<String, String> reading = new HashMap<>();
    DistrictOptions.OF_MAPS.forEach(
        option -> given(option).ifPresent(value -> reading.put(option.key(), value)));
    StreetFile file =
        StreetFile.read(
            Path.of(options.text(DistrictOptions.STREETS)), reading, options, loader, warnings);
    Envelope box = new Envelope();
    file.lines()
        .forEach(line -> line.points().forEach(point -> box.expandToInclude(point.x(), point.y())));
    return new Site(file.lines(), obstaclesIn(box, file.place()), file.place());
  }

  private Site grown() throws IOException {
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
            seed());
    return new Site(
        Growth.grow(settings, obstacles, options.number(DistrictOptions.SIDEWALK_WIDTH)),
        obstacles,
        anchor.place);
  }

  private Anchor anchor() throws FormatException {
    Optional<Vec2> centre = DistrictOptions.centreIn(options);
    Optional<CoordinateSystem> system =
        given(MapDecoder.CRS).map(CoordinateSystem::of).filter(it -> !it.isLocal());
    if (system.isEmpty()) {
      return new Anchor(centre.orElse(Vec2.ZERO), Optional.empty());
    }
    if (system.get().problem().isPresent()) {
      throw new FormatException(
          "the option 'crs' names no usable coordinate system: " + system.get().problem().get());
    }
    Vec2 stored =
        centre.orElseThrow(
            () ->
                new FormatException("to grow a district in " + system.get() + ", give its center"));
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
    Geometry obstacles = ObstacleFile.read(obstacleFile.get(), place, bounds, loader, warnings);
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

  private int seed() {
    return (int) options.number(DistrictOptions.DISTRICT_SEED);
  }
}
