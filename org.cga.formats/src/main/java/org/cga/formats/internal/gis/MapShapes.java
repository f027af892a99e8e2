package org.cga.formats.internal.gis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.formats.internal.gis.crs.Placement;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.internal.derive.PlaceSeeds;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;

/** The initial shapes of a layer, each made when it is asked for. */
final class MapShapes implements ShapeSource {
  private static final String START_RULE = "startRule";
  private static final int MOST_SKIPPED_NAMED = 20;
  private static final int MOST_REPAIRED_NAMED = 5;

  /** The properties that can name a shape, the best first. */
  private static final List<Pattern> NAMING =
      Stream.of("name", "id", ".*_id|id_.*|objectid|fid")
          .map(it -> Pattern.compile(it, Pattern.CASE_INSENSITIVE))
          .toList();

  private final String fileName;
  private final Layer layer;
  private final Layer.Cursor cursor;
  private final Optional<Placement> placement;
  private final int size;
  private final boolean keepsFirstPoints;
  private final Consumer<String> warnings;
  private final List<String> firstRepaired = new ArrayList<>();
  private int read;
  private int skipped;
  private int repaired;
  private int distorted;

  MapShapes(
      Resource file,
      Layer layer,
      Optional<Placement> placement,
      int size,
      boolean keepsFirstPoints,
      Consumer<String> warnings)
      throws IOException {
    this.fileName = file.name().replaceFirst("\\.[^.]*$", "");
    this.layer = layer;
    this.cursor = layer.features();
    this.placement = placement;
    this.size = size;
    this.keepsFirstPoints = keepsFirstPoints;
    this.warnings = warnings;
  }

  @Override
  public Iterator<InitialShape> iterator() {
    return Stream.iterate(nextShape(), Optional::isPresent, previous -> nextShape())
        .map(Optional::get)
        .iterator();
  }

  private Optional<InitialShape> nextShape() {
    try {
      for (Optional<Feature> next = cursor.next(); next.isPresent(); next = cursor.next()) {
        read++;
        Optional<InitialShape> shape = shapeOf(next.get());
        if (shape.isPresent()) {
          return shape;
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    sumUp();
    return Optional.empty();
  }

  private Optional<InitialShape> shapeOf(Feature feature) {
    Optional<String> name = nameIn(feature.properties());
    String label = "feature " + read + name.map(it -> " (" + it + ")").orElse("");
    Map<String, Value> properties = new LinkedHashMap<>(feature.properties());
    boolean isTextured =
        properties.keySet().removeIf(TexturedFaces::isUvProperty) && !feature.points().isEmpty();
    Footprint.Outcome outcome =
        isTextured
            ? TexturedFaces.of(feature, this::toWorld)
            : Footprint.of(feature, this::toWorld, keepsFirstPoints || hasEdgeValues(feature));
    if (outcome instanceof Footprint.Hopeless hopeless) {
      if (++skipped <= MOST_SKIPPED_NAMED) {
        warnings.accept(label + " is skipped: it " + hopeless.defect());
      }
      return Optional.empty();
    }
    Footprint.Usable usable = (Footprint.Usable) outcome;
    if (usable.isRepaired() && ++repaired <= MOST_REPAIRED_NAMED) {
      firstRepaired.add(label);
    }
    distorted +=
        placement.filter(it -> it.distorts(usable.mesh().positions().get(0))).isPresent() ? 1 : 0;
    InitialShape.Builder shape =
        InitialShape.builder(name.orElse(fileName + " " + read), usable.mesh())
            .seed(PlaceSeeds.of(usable.mesh(), placement.map(Georeference.class::cast)))
            .attributes(properties);
    placement.ifPresent(shape::georeference);
    if (feature.properties().get(START_RULE) instanceof StringValue rule
        && !rule.value().isBlank()) {
      shape.startRule(rule.value());
    }
    return Optional.of(shape.build());
  }

  private Vec3 toWorld(Vec3 stored) {
    return placement.isPresent()
        ? placement.get().toWorld(stored)
        : new Vec3(stored.x(), stored.z(), 0 - stored.y());
  }

  /** Values per edge are counted from the first point, so that must stay. */
  private static boolean hasEdgeValues(Feature feature) {
    return feature.properties().entrySet().stream()
        .anyMatch(
            it ->
                it.getKey().startsWith("/edgeattr/")
                    || (it.getKey().equals("streetWidth")
                        && !(it.getValue() instanceof FloatValue)));
  }

  private static Optional<String> nameIn(Map<String, Value> properties) {
    return NAMING.stream()
        .flatMap(pattern -> properties.keySet().stream().filter(pattern.asMatchPredicate()))
        .map(key -> properties.get(key).text().strip())
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  private void sumUp() {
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
    if (distorted > 0) {
      warnings.accept(
          placement.orElseThrow().mapName()
              + " distorts lengths by over 1% for "
              + distorted
              + " of the shapes; choose another system with --crs, or split the file");
    }
  }

  @Override
  public OptionalInt size() {
    return OptionalInt.of(size);
  }

  @Override
  public int skipped() {
    return skipped;
  }

  @Override
  public void close() throws IOException {
    try (layer) {
      cursor.close();
    }
  }
}
