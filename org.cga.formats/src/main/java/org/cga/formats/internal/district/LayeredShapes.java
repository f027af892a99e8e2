package org.cga.formats.internal.district;

import java.io.IOException;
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
import org.cga.city.internal.district.Draping;
import org.cga.city.internal.district.StreetFronts;
import org.cga.city.internal.plane.Shapes2d;
import org.cga.formats.internal.gis.MapDecoder;
import org.cga.formats.internal.raster.PlacedRaster;
import org.cga.formats.internal.raster.Raster;
import org.cga.formats.internal.raster.RasterFiles;
import org.cga.formats.internal.settings.SiteLayers;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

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

  /** The greatest distance from an edge to the kerb of its street, in metres. */
  private static final double STREET_REACH = 15;

  private final ShapeSource source;
  private final List<Layer> layers = new ArrayList<>();
  private final Consumer<String> warnings;
  private final Iterator<InitialShape> rest;
  private final Deque<InitialShape> readAhead = new ArrayDeque<>();
  private int count;

  private LayeredShapes(ShapeSource source, Consumer<String> warnings) {
    this.source = source;
    this.warnings = warnings;
    rest = source.iterator();
  }

  /** The result closes the source, and so does a failure. */
  public static ShapeSource of(
      ShapeSource source, SiteLayers layers, ContentLoader loader, Consumer<String> warnings)
      throws IOException {
    try {
      LayeredShapes shapes = new LayeredShapes(source, warnings);
      if (shapes.rest.hasNext()) {
        shapes.readAhead.add(shapes.rest.next());
        shapes.load(layers, shapes.readAhead.getFirst().georeference(), loader);
      }
      return shapes;
    } catch (IOException | RuntimeException failure) {
      source.close();
      throw failure;
    }
  }

  private void load(SiteLayers given, Optional<Georeference> place, ContentLoader loader)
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
      PlacedRaster raster = new PlacedRaster(read(entry.getValue()), place, this::boundsOfAll);
      layers.add(
          new Layer(
              entry.getValue().path().getFileName()
                  + ": shapes for which it has no '"
                  + entry.getKey()
                  + "'",
              shape -> withAttribute(shape, entry.getKey(), raster)));
    }
    if (given.terrain().isPresent()) {
      Raster heights = read(given.terrain().get());
      PlacedRaster terrain = new PlacedRaster(heights, place, this::boundsOfAll);
      double usualHeight = heights.statistics().getAverage();
      layers.add(
          new Layer(
              given.terrain().get().path().getFileName()
                  + ": shapes whose heights are guessed, since it has none there",
              shape -> draped(shape, terrain, usualHeight)));
    }
  }

  private static Raster read(SiteLayers.RasterLayer layer) throws IOException {
    Raster raster = RasterFiles.read(layer.path());
    return layer.range().map(range -> raster.stretched(range.low(), range.high())).orElse(raster);
  }

  /** This holds all shapes in memory. */
  private Bounds boundsOfAll() {
    rest.forEachRemaining(readAhead::add);
    return readAhead.stream()
        .map(shape -> shape.geometry().bounds())
        .reduce(Bounds::union)
        .orElseThrow();
  }

  private static Outcome withFronts(InitialShape shape, StreetFronts fronts) {
    InitialShape fronted = fronts.applyTo(shape);
    boolean isOnStreet =
        fronted.attributes().get("streetWidth") instanceof FloatArray widths
            && Arrays.stream(widths.toArray()).anyMatch(width -> width > 0);
    return new Outcome(fronted, !isOnStreet);
  }

  private static Outcome withAttribute(InitialShape shape, String name, PlacedRaster raster) {
    double value = raster.valueAt(middleOf(shape.geometry()));
    if (Double.isNaN(value)) {
      return new Outcome(shape, true);
    }
    // By way of its text, so that a cell of 1.2 does not become 1.2000000476837158.
    return new Outcome(
        shape.toBuilder()
            .attribute(name, Value.of(Double.parseDouble(Float.toString((float) value))))
            .build(),
        false);
  }

  /** A point within the first face, which the centre of a bent lot is not. */
  private static Vec3 middleOf(Mesh mesh) {
    return mesh.faces().stream()
        .limit(1)
        .flatMap(face -> Shapes2d.mended(Shapes2d.planOf(mesh, face)).stream())
        .map(
            polygon ->
                polygon.contains(polygon.getCentroid())
                    ? polygon.getCentroid()
                    : polygon.getInteriorPoint())
        .map(point -> new Vec3(point.getX(), 0, -point.getY()))
        .findFirst()
        .orElse(mesh.bounds().center());
  }

  private static Outcome draped(InitialShape shape, PlacedRaster terrain, double usualHeight) {
    boolean isGuessed =
        shape.geometry().positions().stream()
            .anyMatch(
                point -> !terrain.covers(point) || Double.isNaN(terrain.smoothValueAt(point)));
    return new Outcome(
        Draping.drape(
            shape,
            point -> {
              double height = terrain.smoothValueAt(point);
              return Double.isNaN(height) ? usualHeight : height;
            }),
        isGuessed);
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
