package org.cga.scene.district;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cga.city.district.Draping;
import org.cga.city.district.StreetFronts;
import org.cga.formats.gis.MapDecoder;
import org.cga.formats.raster.PlacedRaster;
import org.cga.formats.raster.Raster;
import org.cga.formats.raster.Terrain;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Relief;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.scene.site.Middles;

/** Shapes that take their street edges, attributes and heights from layers under them. */
public final class LayeredShapes implements ShapeSource {
  /** Changes one shape after another, and counts those that it has nothing for. */
  private static final class Layer {
    private final String lack;
    private final Function<InitialShape, Outcome> change;
    private int misses;

    Layer(String lack, Function<InitialShape, Outcome> change) {
      this.lack = lack;
      this.change = change;
    }
  }

  private record Outcome(InitialShape shape, boolean isMiss) {}

  /**
   * A terrain that equals itself when it is read again, so that the lots on it count as unchanged.
   */
  private record Ground(List<Object> origin, Terrain terrain) implements Relief {
    @Override
    public double heightAt(Vec3 world) {
      return terrain.heightAt(world);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Ground ground && origin.equals(ground.origin);
    }

    @Override
    public int hashCode() {
      return origin.hashCode();
    }
  }

  /** The greatest distance from an edge to the kerb of its street, in metres. */
  private static final double STREET_REACH = 15;

  /** If so many shapes miss a raster, they are not all held to refuse it: each fails by itself. */
  private static final int MOST_READ_AHEAD = 50_000;

  private final ShapeSource source;
  private final List<Layer> layers = new ArrayList<>();
  private final Consumer<String> warnings;
  private final Iterator<InitialShape> rest;
  private final Deque<InitialShape> readAhead = new ArrayDeque<>();
  private final boolean isAlone;
  private int count;

  private LayeredShapes(ShapeSource source, boolean isAlone, Consumer<String> warnings) {
    this.isAlone = isAlone;
    this.source = source;
    this.warnings = warnings;
    rest = source.iterator();
  }

  /** The result closes the source, and so does a failure. */
  public static ShapeSource of(
      ShapeSource source, SiteLayers layers, ContentLoader loader, Consumer<String> warnings)
      throws IOException {
    return of(source, layers, true, new KeptFiles(), loader, warnings);
  }

  /**
   * The same in a scene.
   *
   * @param isAlone false if it has other shapes too. A raster of values may then be meant for
   *     those, and none can be stretched over these.
   */
  public static ShapeSource of(
      ShapeSource source,
      SiteLayers layers,
      boolean isAlone,
      KeptFiles files,
      ContentLoader loader,
      Consumer<String> warnings)
      throws IOException {
    try {
      LayeredShapes shapes = new LayeredShapes(source, isAlone, warnings);
      if (shapes.rest.hasNext()) {
        shapes.readAhead.add(shapes.rest.next());
        shapes.load(layers, shapes.readAhead.getFirst().georeference(), files, loader);
      }
      return shapes;
    } catch (IOException | RuntimeException failure) {
      source.close();
      throw failure;
    }
  }

  private void load(
      SiteLayers given, Optional<Georeference> place, KeptFiles files, ContentLoader loader)
      throws IOException {
    if (given.streets().isPresent()) {
      Map<String, String> options = MapDecoder.optionsToMatch(place);
      double usualWidth = ((FloatValue) DistrictOptions.STREET_WIDTH.defaultValue()).value();
      StreetFronts fronts =
          new StreetFronts(
              StreetFile.read(given.streets().get(), options, usualWidth, loader, warnings).lines(),
              STREET_REACH);
      layers.add(
          new Layer(
              given.streets().get().getFileName() + ": shapes with no edge on a street",
              shape -> withFronts(shape, fronts)));
    }
    for (Map.Entry<String, SiteLayers.RasterLayer> entry : given.rasters().entrySet()) {
      Path file = entry.getValue().path();
      PlacedRaster raster = placed(files.valuesOf(entry.getValue(), warnings), place);
      Function<InitialShape, Outcome> change =
          shape -> withAttribute(shape, entry.getKey(), raster);
      layers.add(
          new Layer(
              file.getFileName() + ": shapes for which it has no '" + entry.getKey() + "'",
              isAlone ? onlyOn(raster, file, change) : change));
    }
    if (given.terrain().isPresent()) {
      Path file = given.terrain().get().path();
      PlacedRaster heights = placed(files.heightsOf(given.terrain().get(), warnings), place);
      Terrain terrain = new Terrain(heights);
      Relief ground =
          new Ground(
              List.of(
                  given.terrain().get(), FolderWorkspace.open(file).revision(), heights.corners()),
              terrain);
      layers.add(
          new Layer(
              file.getFileName() + ": shapes whose heights are guessed, since it has none there",
              onlyOn(heights, file, shape -> draped(shape, terrain, ground, file))));
    }
  }

  /** Refuses a raster that no shape touches, by reading ahead until one does. */
  private PlacedRaster placed(Raster raster, Optional<Georeference> place) throws FormatException {
    if (!isAlone && raster.location().isEmpty()) {
      throw PlacedRaster.lacksPlace(raster);
    }
    PlacedRaster placed = new PlacedRaster(raster, place, this::boundsOfAll);
    boolean isTouched = !isAlone || readAhead.stream().anyMatch(shape -> touches(shape, placed));
    while (!isTouched && readAhead.size() < MOST_READ_AHEAD) {
      if (!rest.hasNext()) {
        if (readAhead.stream().allMatch(shape -> shape.failure().isPresent())) {
          break;
        }
        throw placed.misses(boundsOfAll());
      }
      readAhead.add(rest.next());
      isTouched = touches(readAhead.getLast(), placed);
    }
    return placed;
  }

  private static boolean touches(InitialShape shape, PlacedRaster raster) {
    return raster.touches(shape.geometry().positions());
  }

  private static Function<InitialShape, Outcome> onlyOn(
      PlacedRaster raster, Path file, Function<InitialShape, Outcome> change) {
    return shape ->
        touches(shape, raster)
            ? change.apply(shape)
            : failed(shape, RunCode.OUTSIDE_RASTER, "the shape lies outside " + file.getFileName());
  }

  private static Outcome failed(InitialShape shape, RunCode code, String message) {
    return new Outcome(shape.toBuilder().failure(code.id(), message).build(), false);
  }

  /** This holds all shapes in memory. */
  private Bounds boundsOfAll() {
    rest.forEachRemaining(readAhead::add);
    return readAhead.stream()
        .filter(shape -> !shape.geometry().positions().isEmpty())
        .map(shape -> shape.geometry().bounds())
        .reduce(Bounds::union)
        .orElse(new Bounds(Vec3.ZERO, Vec3.ZERO));
  }

  private static Outcome withFronts(InitialShape shape, StreetFronts fronts) {
    InitialShape fronted = fronts.applyTo(shape);
    boolean isOnStreet =
        fronted.attributes().get("streetWidth") instanceof FloatArray widths
            && Arrays.stream(widths.toArray()).anyMatch(width -> width > 0);
    return new Outcome(fronted, !isOnStreet);
  }

  private static Outcome withAttribute(InitialShape shape, String name, PlacedRaster raster) {
    double value = raster.valueAt(Middles.of(shape.geometry()));
    if (Double.isNaN(value)) {
      return new Outcome(shape, true);
    }
    // By way of its text, so that a cell of 1.2 does not become 1.2000000476837158.
    double plain =
        value == Math.rint(value) ? value : Double.parseDouble(Float.toString((float) value));
    return new Outcome(shape.toBuilder().attribute(name, Value.of(plain)).build(), false);
  }

  private static Outcome draped(InitialShape shape, Terrain terrain, Relief ground, Path file) {
    List<Vec3> points = shape.geometry().positions();
    if (shape.georeference().isPresent()
        && points.stream().allMatch(point -> isOnGround(point, terrain))) {
      return failed(
          shape,
          RunCode.HAS_HEIGHTS,
          "the shape lies at the height of the ground already, and "
              + file.getFileName()
              + " would raise it again; leave --terrain out, or drop the heights with ogr2ogr -dim XY");
    }
    InitialShape raised = Draping.drape(shape, ground);
    if (!raised.geometry().positions().stream().allMatch(Vec3::isFinite)) {
      return failed(
          shape, RunCode.OUTSIDE_RASTER, file.getFileName() + " has no heights near the shape");
    }
    return new Outcome(raised, !points.stream().allMatch(terrain::isKnownAt));
  }

  /** Whether a point has a height of its own that is near that of the ground. */
  private static boolean isOnGround(Vec3 point, Terrain terrain) {
    return Math.abs(point.y()) > 1
        && Math.abs(point.y() - terrain.heightAt(point)) < Math.abs(point.y()) / 2;
  }

  @Override
  public Iterator<InitialShape> iterator() {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return !readAhead.isEmpty() || rest.hasNext();
      }

      @Override
      public InitialShape next() {
        InitialShape shape = layered(readAhead.isEmpty() ? rest.next() : readAhead.removeFirst());
        if (!hasNext()) {
          layers.stream()
              .filter(layer -> layer.misses > 0)
              .forEach(layer -> warnings.accept(layer.lack + ": " + layer.misses + " of " + count));
        }
        return shape;
      }
    };
  }

  private InitialShape layered(InitialShape plain) {
    count++;
    InitialShape shape = plain;
    for (Layer layer : layers) {
      if (shape.failure().isPresent()) {
        break;
      }
      Outcome outcome = layer.change.apply(shape);
      layer.misses += outcome.isMiss ? 1 : 0;
      shape = outcome.shape;
    }
    return shape;
  }

  @Override
  public OptionalInt size() {
    return source.size();
  }

  @Override
  public int skipped() {
    return source.skipped();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
