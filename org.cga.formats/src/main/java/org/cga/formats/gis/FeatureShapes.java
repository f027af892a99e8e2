package org.cga.formats.gis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.formats.report.GivenValues;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.decode.PlaceSeeds;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;

/** Makes the initial shapes of a map's features, one by one. Not thread-safe. */
public final class FeatureShapes {
  private static final int MOST_SKIPPED_NAMED = 20;
  private static final int MOST_REPAIRED_NAMED = 5;

  /** The properties that can name a shape, the best first. */
  private static final List<Pattern> NAMING =
      Stream.of("name", "input\\.name", "id", ".*_id|id_.*|objectid|fid")
          .map(it -> Pattern.compile(it, Pattern.CASE_INSENSITIVE))
          .toList();

  /** The same for its id. Names repeat and change more often than keys do. */
  private static final List<Pattern> IDENTIFYING =
      Stream.of("id", "(osm|object|global)_?id", "fid", "name", "input\\.name", ".*_id|id_.*")
          .map(it -> Pattern.compile(it, Pattern.CASE_INSENSITIVE))
          .toList();

  private final String fileName;
  private final Optional<MapTransform> placement;
  private final boolean keepsFirstPoints;
  private final boolean takesPoints;
  private final List<Pattern> naming;
  private final List<Pattern> identifying;
  private final List<String> results;
  private final Consumer<String> warnings;
  private final List<String> firstRepaired = new ArrayList<>();
  private int skipped;
  private int repaired;

  /**
   * For a map of this file name.
   *
   * @param hasPolygons whether any of its features has one
   * @param options those of a {@link MapDecoder}
   */
  public FeatureShapes(
      String fileName,
      Optional<MapTransform> placement,
      boolean hasPolygons,
      LayerNotes notes,
      Options options,
      Consumer<String> warnings) {
    this.fileName = fileName.replaceFirst("\\.[^.]*$", "");
    this.placement = placement;
    this.warnings = warnings;
    String features = options.text(MapDecoder.FEATURES);
    takesPoints = features.equals("auto") ? !hasPolygons : features.equals("points");
    keepsFirstPoints = options.text(MapDecoder.FIRST_EDGE).equals("file");
    String id = options.text(MapDecoder.ID);
    naming = id.isEmpty() ? NAMING : List.of(Pattern.compile(id, Pattern.LITERAL));
    identifying = id.isEmpty() ? IDENTIFYING : naming;
    results = notes.results().stream().filter(key -> !key.equals(id)).toList();
  }

  boolean takesPoints() {
    return takesPoints;
  }

  int skipped() {
    return skipped;
  }

  /** The id that the shapes of a feature have. */
  public Optional<String> idOf(Feature feature) {
    return firstValue(identifying, ShapeProperties.restored(feature).properties());
  }

  /** None if the feature is skipped. It has this number in its map, counted from one. */
  public List<InitialShape> of(Feature stored, long number) {
    Feature feature = ShapeProperties.restored(stored);
    List<InitialShape> shapes = new ArrayList<>();
    Optional<String> name = firstValue(naming, feature.properties());
    String label = "feature " + number + name.map(it -> " (" + it + ")").orElse("");
    for (Footprint.Outcome outcome : outcomesOf(feature)) {
      if (outcome instanceof Footprint.Nothing nothing) {
        if (++skipped <= MOST_SKIPPED_NAMED) {
          warnings.accept(label + " is skipped: it " + nothing.reason());
        }
      } else {
        shapes.add(shapeOf(feature, outcome, name.orElse(fileName + " " + number), label));
      }
    }
    return shapes;
  }

  /** One for all polygons, or one for each point. */
  private List<Footprint.Outcome> outcomesOf(Feature feature) {
    boolean isTaken = !(takesPoints ? feature.points() : feature.corners()).isEmpty();
    if (feature.damage().isPresent()) {
      return List.of(new Footprint.Hopeless(feature.damage().get()));
    } else if (!isTaken) {
      return List.of(new Footprint.Nothing(whatElse(feature)));
    }
    if (!feature.lines().isEmpty()
        || !(takesPoints ? feature.corners() : feature.points()).isEmpty()) {
      warnings.accept(
          "of features with several kinds of geometry, only the "
              + (takesPoints ? "points" : "polygons")
              + " are read");
    }
    if (takesPoints) {
      return feature.points().stream().map(it -> Footprint.ofPoint(it, this::toWorld)).toList();
    }
    return List.of(
        feature.properties().keySet().stream().anyMatch(TexturedFaces::isUvProperty)
            ? TexturedFaces.of(feature, this::toWorld)
            : Footprint.of(feature, this::toWorld, keepsFirstPoints || EdgeValues.areIn(feature)));
  }

  private static String whatElse(Feature feature) {
    if (!feature.points().isEmpty()) {
      return "is a point among polygons; --features points reads those";
    } else if (!feature.corners().isEmpty()) {
      return "is a polygon, not a point";
    }
    return feature.lines().isEmpty() ? "has no geometry" : "is a line; --streets reads those";
  }

  private InitialShape shapeOf(
      Feature feature, Footprint.Outcome outcome, String name, String label) {
    Map<String, Value> properties = new LinkedHashMap<>(feature.properties());
    properties.keySet().removeIf(TexturedFaces::isUvProperty);
    InitialShape.Builder shape = InitialShape.builder(name, Mesh.EMPTY);
    firstValue(identifying, properties).ifPresent(shape::id);
    if (outcome instanceof Footprint.Hopeless hopeless) {
      shape.failure(RunCode.BAD_FEATURE.id(), label + " " + hopeless.defect());
    } else if (outcome instanceof Footprint.Usable usable) {
      Mesh mesh = usable.mesh();
      shape.geometry(mesh).seed(PlaceSeeds.of(mesh, placement.map(Georeference.class::cast)));
      if (usable.isRepaired() && ++repaired <= MOST_REPAIRED_NAMED) {
        firstRepaired.add(label);
      }
      if (!takesPoints) {
        EdgeValues.fit(properties, feature, usable, this::toWorld)
            .ifPresent(defect -> shape.failure(RunCode.BAD_FEATURE.id(), label + " " + defect));
      }
      placement
          .flatMap(place -> place.faultAt(mesh.positions().get(0)))
          .ifPresent(fault -> shape.failure(RunCode.DISTORTED.id(), fault));
    }
    placement.ifPresent(shape::georeference);
    if (properties.get(ShapeProperties.START_RULE) instanceof StringValue rule
        && !rule.value().isBlank()) {
      shape.startRule(rule.value());
    }
    return GivenValues.withOldResults(shape.attributes(properties), results).build();
  }

  private Vec3 toWorld(Vec3 stored) {
    return placement.isPresent()
        ? placement.get().toWorld(stored)
        : new Vec3(stored.x(), stored.z(), 0 - stored.y());
  }

  private Optional<String> firstValue(List<Pattern> keys, Map<String, Value> properties) {
    return keys.stream()
        .flatMap(pattern -> properties.keySet().stream().filter(pattern.asMatchPredicate()))
        .filter(key -> !results.contains(key))
        .map(key -> properties.get(key).text().strip())
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  /** Gives the warnings that sum up all features so far. */
  public void sumUp() {
    if (skipped > MOST_SKIPPED_NAMED) {
      warnings.accept("further features that are skipped: " + (skipped - MOST_SKIPPED_NAMED));
    }
    if (repaired > 0) {
      String more =
          repaired > firstRepaired.size()
              ? " and " + (repaired - firstRepaired.size()) + " more"
              : "";
      warnings.accept(
          "repaired "
              + repaired
              + (repaired == 1 ? " polygon that was" : " polygons that were")
              + " not valid: "
              + String.join(", ", firstRepaired)
              + more);
    }
  }
}
