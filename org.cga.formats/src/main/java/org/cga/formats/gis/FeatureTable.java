package org.cga.formats.gis;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.formats.internal.write.Spool;
import org.cga.formats.report.GivenValues;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/**
 * The features of a map that is being written. Any of them may bring a column or take the name of
 * one, so they wait in a spool, as lines of GeoJSON, until all are known.
 */
public final class FeatureTable implements Closeable {
  static final Option CRS =
      Option.text(
          "crs",
          "The coordinate system to write in, such as EPSG:4326 for a web map; if empty, that of the source.",
          "");

  static final String ERROR = "error";

  /** Takes the features in turn. */
  @FunctionalInterface
  public interface Rows<T> {
    void accept(T row) throws IOException;
  }

  /** Where a value comes from, in the order of the columns. */
  private enum Origin {
    GIVEN,
    RESULT,
    COPY
  }

  private record Key(Origin origin, String name) {
    String inSpool() {
      return origin.name().charAt(0) + name;
    }

    int rank() {
      int place = origin == Origin.GIVEN ? ShapeProperties.LEADING.indexOf(name) : -1;
      int other = origin == Origin.COPY ? name.length() : 0;
      return place >= 0 ? place : ShapeProperties.LEADING.size() + other;
    }
  }

  private final EncodeContext context;
  private final UnaryOperator<String> columnOf;
  private final Optional<CoordinateSystem> target;
  private final boolean hasBodies;
  private final Spool spool;
  private final Map<Key, Column> columns =
      new TreeMap<>(
          Comparator.comparing(Key::origin).thenComparingInt(Key::rank).thenComparing(Key::name));
  private final Set<String> resultNames = new HashSet<>(Set.of(ERROR));
  private Optional<Georeference> shapesPlace = Optional.empty();
  private Optional<Georeference> place = Optional.empty();
  private Optional<Bounds> bounds = Optional.empty();
  private boolean hasPolygons;
  private boolean hasPoints;
  private int size;

  FeatureTable(EncodeContext context, UnaryOperator<String> columnOf, boolean hasBodies)
      throws FormatException {
    this.hasBodies = hasBodies;
    this.columnOf = columnOf;
    this.context = context;
    this.spool = new Spool(context.spooling());
    target =
        Optional.of(context.options().text(CRS))
            .filter(it -> !it.isEmpty())
            .map(CoordinateSystem::of);
    Optional<String> problem = target.flatMap(CoordinateSystem::problem);
    if (problem.isPresent()) {
      throw refusal("the option 'crs' names no usable coordinate system: " + problem.get());
    }
  }

  /** The plan is the shape's own geometry, or what stands for it, in world coordinates. */
  void add(InitialShape shape, Mesh plan, Map<String, Value> results) throws IOException {
    placeIn(shape);
    Map<String, Value> given = GivenValues.of(shape);
    given.putIfAbsent(ShapeProperties.NAME, Value.of(shape.name()));
    Feature feature =
        hasBodies
            ? PlanFeature.ofBody(plan, given, place)
            : PlanFeature.of(shape, plan, given, place);
    if (!feature.positions().stream().allMatch(it -> it.isFinite())) {
      throw refusal("'" + shape.name() + "' lies outside the coordinate system that is written");
    }
    if (feature.positions().isEmpty()) {
      context.warn("features that cover no ground are written without geometry");
    } else {
      Bounds box = Bounds.of(feature.positions());
      bounds = Optional.of(bounds.map(box::union).orElse(box));
    }
    hasPolygons |= !feature.polygons().isEmpty();
    hasPoints |= !feature.points().isEmpty();
    resultNames.addAll(results.keySet());
    resultNames.addAll(GivenValues.oldResultsOf(shape));
    Map<String, Value> row = new HashMap<>();
    admit(Origin.GIVEN, feature.properties(), shape, row);
    admit(Origin.RESULT, results, shape, row);
    Map<String, Value> own = new HashMap<>(feature.properties());
    own.keySet().removeAll(Set.copyOf(GivenValues.oldResultsOf(shape)));
    admit(Origin.COPY, ListCopy.piecesOf(own), shape, row);
    spool.write(
        (FeatureJson.write(feature.withProperties(row)) + "\n").getBytes(StandardCharsets.UTF_8));
    size++;
  }

  private void admit(
      Origin origin, Map<String, Value> values, InitialShape shape, Map<String, Value> row) {
    values.forEach(
        (name, value) -> {
          Key key = new Key(origin, name);
          boolean isNull = value instanceof FloatValue number && !Double.isFinite(number.value());
          columns.merge(
              key, Column.of(name, isNull ? Value.of(0) : value, shape.name()), Column::widenedBy);
          row.put(key.inSpool(), value);
        });
  }

  private void placeIn(InitialShape shape) throws FormatException {
    if (target.isPresent() && shape.georeference().isEmpty()) {
      throw refusal(
          "'"
              + shape.name()
              + "' has no place on earth, so it cannot be written in "
              + target.get());
    }
    if (shape.georeference().equals(shapesPlace)) {
      return;
    }
    Optional<Georeference.Crs> before = system();
    // Maps of several systems that were built in one are written in that of the first.
    boolean isSameWorld =
        shapesPlace.isPresent()
            && shape
                .georeference()
                .filter(it -> MapTransform.shareAWorld(it, shapesPlace.orElseThrow()))
                .isPresent();
    shapesPlace = shape.georeference();
    if (isSameWorld) {
      return;
    }
    place =
        target.isPresent()
            ? Optional.of(MapTransform.writingIn(shapesPlace.orElseThrow(), target.get()))
            : shapesPlace;
    if (size > 0 && !system().equals(before)) {
      throw refusal(
          "'" + shape.name() + "' has another coordinate system than the shapes before it");
    }
  }

  public FormatException refusal(String problem) {
    return new FormatException(context.fileName() + ": " + problem);
  }

  /** For a format that cannot say which system its coordinates are in. */
  public FormatException nameless() {
    return refusal(
        "its coordinate system has no name that this format can hold; choose another with --option crs=");
  }

  /** Empty if the features have no place on earth. */
  public Optional<Georeference.Crs> system() {
    return place.map(Georeference::source);
  }

  public int size() {
    return size;
  }

  /** Empty if no feature has a geometry. */
  public Optional<Bounds> bounds() {
    return bounds;
  }

  public boolean hasHeights() {
    return bounds.filter(box -> box.min().z() != 0 || box.max().z() != 0).isPresent();
  }

  /** Whether the polygons are the faces of models. */
  public boolean hasBodies() {
    return hasBodies;
  }

  public boolean hasPolygons() {
    return hasPolygons;
  }

  public boolean hasPoints() {
    return hasPoints;
  }

  private Set<String> namesOf(Origin origin) {
    return columns.keySet().stream()
        .filter(key -> key.origin == origin)
        .map(Key::name)
        .collect(Collectors.toSet());
  }

  /** The columns under their final names, by their keys in the spool. */
  private Map<String, Column> titled() {
    Set<String> taken = new HashSet<>(resultNames);
    taken.addAll(namesOf(Origin.COPY));
    Set<String> ofResults =
        namesOf(Origin.RESULT).stream().map(columnOf).collect(Collectors.toSet());
    namesOf(Origin.GIVEN).stream()
        .filter(it -> ofResults.contains(columnOf.apply(it)))
        .forEach(taken::add);
    Map<String, String> titles = GivenValues.titles(namesOf(Origin.GIVEN), taken);
    Map<String, Column> titled = new LinkedHashMap<>();
    columns.forEach(
        (key, column) ->
            titled.put(
                key.inSpool(),
                key.origin == Origin.GIVEN ? column.named(titles.get(key.name)) : column));
    return titled;
  }

  /** For a format without lists. Texture coordinates are then in the {@link ListCopy} alone. */
  public List<Column> columns() {
    return titled().values().stream().filter(it -> !TexturedFaces.isUvProperty(it.name())).toList();
  }

  /** The notes for a file whose columns have these names, by their properties. */
  public LayerNotes notes(Map<String, String> names) {
    Map<String, String> properties = new TreeMap<>();
    names.forEach((property, name) -> properties.put(name, property));
    properties.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    return LayerNotes.of(namesOf(Origin.RESULT).stream().sorted().toList(), properties);
  }

  /** Hands on each feature as GeoJSON. This can be done once. */
  public void forEachJson(Rows<JsonObject> rows) throws IOException {
    Map<String, Column> titled = titled();
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(spool.read(), StandardCharsets.UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      JsonObject feature = JsonParser.parseString(line).getAsJsonObject();
      JsonObject spooled = feature.getAsJsonObject("properties");
      JsonObject properties = new JsonObject();
      titled.forEach(
          (key, column) -> {
            if (spooled.has(key)) {
              properties.add(column.name(), spooled.get(key));
            }
          });
      feature.add("properties", properties);
      rows.accept(feature);
    }
  }

  /**
   * Hands on each feature, once. Rings are closed; outlines run counter-clockwise, and holes
   * clockwise. A height of nan is zero.
   */
  public void forEach(Rows<Feature> rows) throws IOException {
    forEachJson(json -> rows.accept(FeatureJson.read(json)));
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
