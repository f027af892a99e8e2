package org.cga.scene.district;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.city.block.Cut;
import org.cga.city.district.Marks;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.DrawnShape;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.MapLines;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.formats.gis.geojson.GeoJsonEncoder;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.text.NumberText;
import org.cga.runtime.value.Value;

/**
 * A drawing as a map: a line for each street, with the properties that {@link StreetTags} reads, a
 * polygon for each shape, and a point for each of its {@link Marks}. Lists of numbers are text,
 * which every GIS keeps.
 */
public final class DrawingMap {
  /** What such a map has besides its lines. */
  record Extras(Map<String, DrawnShape> shapes, Marks marks) {
    static final Extras NONE = new Extras(Map.of(), Marks.NONE);
  }

  private static final String SHAPE = "cga_shape";
  private static final String BLOCK = "cga_block";
  private static final String MARK = "cga_mark";
  private static final String NUMBERS = "cga_values";

  /** Stands for the direction of a cut that has none. */
  private static final double SQUARE = -1;

  private final Optional<Georeference> place;
  private final List<Feature> features = new ArrayList<>();

  private DrawingMap(Optional<Georeference> place) {
    this.place = place.map(MapTransform::mapOf).map(map -> new MapTransform(map, map));
  }

  /** In the system that it is built in, so that no digit is lost. */
  public static void write(Drawing drawing, Marks marks, Optional<Georeference> place, Path file)
      throws IOException {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".geojson")) {
      throw new FormatException(file + ": a drawing is written as .geojson");
    }
    DrawingMap map = new DrawingMap(place);
    drawing.streets().keySet().forEach(id -> map.addStreet(id, drawing.centreLineOf(id)));
    drawing.shapes().forEach((id, shape) -> map.addShape(id, shape.fromFirstEdge()));
    marks.blocks().forEach(map::addBlock);
    marks
        .shapes()
        .forEach(
            (name, mark) -> map.addPoint(MARK, name, mark.place(), List.of((double) mark.seed())));
    String text = GeoJsonEncoder.textOf(map.features, map.place.map(Georeference::source));
    FolderOutput.write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  private void addStreet(String id, CentreLine line) {
    CrossSection profile = line.profile();
    Map<String, Value> properties = new LinkedHashMap<>();
    properties.put("street", Value.of(id));
    properties.put("name", Value.of(profile.name()));
    properties.put("streetWidth", Value.of(profile.width()));
    properties.put("lanes", Value.of((double) profile.lanes()));
    properties.put("layer", Value.of((double) line.level().layer()));
    profile.sidewalk().ifPresent(width -> properties.put("sidewalkWidth", Value.of(width)));
    if (profile.isRoundabout()) {
      properties.put("junction", Value.of("roundabout"));
    }
    List<Double> heights = line.level().heights();
    List<Vec3> points =
        IntStream.range(0, line.points().size())
            .mapToObj(it -> stored(line.points().get(it), heights.isEmpty() ? 0 : heights.get(it)))
            .toList();
    features.add(Feature.of(List.of(), List.of(points), List.of()).withProperties(properties));
  }

  private void addShape(String id, DrawnShape shape) {
    List<Vec3> ring =
        Stream.concat(shape.corners().stream(), Stream.of(shape.corners().get(0)))
            .map(corner -> stored(corner, 0))
            .toList();
    add(
        Feature.of(List.of(new Feature.Part(List.of(ring))), List.of(), List.of()),
        SHAPE,
        id,
        shape.streetWidths());
  }

  /** Its cuts are told from its place. */
  private void addBlock(int number, Marks.OfBlock block) {
    List<Double> numbers =
        new ArrayList<>(List.of((double) block.seed(), (double) block.division()));
    for (Cut cut : block.cuts()) {
      Vec2 offset = cut.place().minus(block.place());
      numbers.addAll(
          List.of(
              millimetres(offset.x()), millimetres(offset.y()), cut.direction().orElse(SQUARE)));
    }
    addPoint(BLOCK, Integer.toString(number), block.place(), numbers);
  }

  private static double millimetres(double metres) {
    return Math.round(metres * 1000) / 1000.0;
  }

  private void addPoint(String kind, String id, Vec2 point, List<Double> numbers) {
    add(Feature.of(List.of(), List.of(), List.of(stored(point, 0))), kind, id, numbers);
  }

  private void add(Feature feature, String kind, String id, List<Double> numbers) {
    Map<String, Value> properties = new LinkedHashMap<>(Map.of(kind, Value.of(id)));
    properties.put(
        NUMBERS,
        Value.of(
            numbers.stream()
                .map(it -> BigDecimal.valueOf(it).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(" "))));
    features.add(feature.withProperties(properties));
  }

  private Vec3 stored(Vec2 point, double height) {
    return place
        .map(it -> it.toSource(new Vec3(point.x(), height, 0 - point.y())))
        .orElse(new Vec3(point.x(), point.y(), height));
  }

  static boolean isExtra(Map<String, Value> properties) {
    return Stream.of(SHAPE, BLOCK, MARK).anyMatch(key -> !textOf(key, properties).isEmpty());
  }

  private static String textOf(String key, Map<String, Value> properties) {
    return Optional.ofNullable(properties.get(key)).map(Value::text).orElse("").strip();
  }

  static Extras extrasOf(List<MapLines.Other> features, Resource file) throws FormatException {
    Map<String, DrawnShape> shapes = new TreeMap<>();
    Map<Integer, Marks.OfBlock> blocks = new HashMap<>();
    Map<String, Marks.OfShape> marks = new HashMap<>();
    for (MapLines.Other feature : features) {
      try {
        List<Double> numbers = numbersOf(feature);
        String shape = textOf(SHAPE, feature.properties());
        String block = textOf(BLOCK, feature.properties());
        if (!shape.isEmpty()) {
          require(
              shapes.put(shape, shapeOf(feature.points(), numbers)) == null,
              "another has its '" + SHAPE + "'");
        } else if (!block.isEmpty()) {
          require(
              block.matches("\\d{9}") && numbers.size() % 3 == 2 && feature.points().size() == 1,
              "it is no mark of a block");
          blocks.put(Integer.valueOf(block), blockAt(feature.points().get(0), numbers));
        } else {
          require(numbers.size() == 1 && feature.points().size() == 1, "it is no mark of a shape");
          marks.put(
              textOf(MARK, feature.properties()),
              new Marks.OfShape(feature.points().get(0), numbers.get(0).intValue()));
        }
      } catch (IllegalArgumentException wrong) {
        throw new FormatException(
            file, "feature " + feature.feature() + ": " + wrong.getMessage(), wrong);
      }
    }
    return new Extras(shapes, new Marks(blocks, marks));
  }

  private static List<Double> numbersOf(MapLines.Other feature) {
    return Stream.of(textOf(NUMBERS, feature.properties()).split("\\s+"))
        .filter(text -> !text.isEmpty())
        .map(
            text ->
                NumberText.parse(text)
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                "'" + text + "' in '" + NUMBERS + "' is no number")))
        .toList();
  }

  private static DrawnShape shapeOf(List<Vec2> ring, List<Double> widths) {
    boolean isClosed = ring.size() > 1 && ring.get(0).equals(ring.get(ring.size() - 1));
    List<Vec2> corners = isClosed ? ring.subList(0, ring.size() - 1) : ring;
    boolean isOnStreet = widths.stream().anyMatch(width -> width != 0);
    return new DrawnShape(
        corners, 0, isOnStreet ? widths : Collections.nCopies(corners.size(), 0.0));
  }

  private static Marks.OfBlock blockAt(Vec2 point, List<Double> numbers) {
    List<Cut> cuts = new ArrayList<>();
    for (int first = 2; first < numbers.size(); first += 3) {
      double direction = numbers.get(first + 2);
      cuts.add(
          new Cut(
              new Vec2(
                  millimetres(point.x() + numbers.get(first)),
                  millimetres(point.y() + numbers.get(first + 1))),
              direction == SQUARE ? OptionalDouble.empty() : OptionalDouble.of(direction)));
    }
    return new Marks.OfBlock(point, numbers.get(0).intValue(), numbers.get(1).intValue(), cuts);
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalArgumentException(problem);
    }
  }
}
