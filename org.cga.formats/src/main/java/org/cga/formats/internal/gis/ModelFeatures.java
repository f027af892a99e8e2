package org.cga.formats.internal.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.Value;

/** Makes a feature of each model: its lot or its footprint, with its properties and reports. */
public final class ModelFeatures {
  private static final Option GEOMETRY =
      Option.choice(
          "geometry",
          "Whether a feature is the initial shape, or the outline of what was built on it as seen from above.",
          "lot",
          "footprint");
  private static final Option MIN_HEIGHT =
      Option.number(
              "min-height",
              "Faces that rise less than this many metres above the lot, such as lawns, are no part of a footprint.",
              0.5,
              new Option.Range(0, 1000, false))
          .enabledIf(ModelFeatures::wantsFootprints);
  private static final Option SYMBOLS =
      Option.text(
              "symbols",
              "The leaves that make up a footprint, between commas; if none is named, all do.",
              "")
          .enabledIf(ModelFeatures::wantsFootprints);
  private static final Option STATISTICS =
      Option.flag(
          "statistics", "Besides the sum of each report, write its n, min, max and avg.", false);

  public static final List<Option> OPTIONS = List.of(GEOMETRY, MIN_HEIGHT, SYMBOLS, STATISTICS);

  private final EncodeContext context;
  private Optional<Georeference> place = Optional.empty();
  private Optional<Georeference.Crs> system = Optional.empty();
  private boolean isFirst = true;

  public ModelFeatures(EncodeContext context) {
    this.context = context;
  }

  private static boolean wantsFootprints(Options options) {
    return options.text(GEOMETRY).equals("footprint");
  }

  /** The coordinate system of the features so far; empty if they have no place on earth. */
  public Optional<Georeference.Crs> system() {
    return system;
  }

  private void placeIn(InitialShape shape) throws FormatException {
    if (!shape.georeference().equals(place)) {
      Optional<Georeference.Crs> own = shape.georeference().map(Georeference::source);
      if (!isFirst && !own.equals(system)) {
        throw new FormatException(
            context.fileName()
                + ": '"
                + shape.name()
                + "' has another coordinate system than the shapes before it");
      }
      place = shape.georeference();
      system = own;
    }
    isFirst = false;
  }

  /** Its rings are closed; outlines run counter-clockwise, and holes clockwise. */
  public Feature of(Model model) throws FormatException {
    placeIn(model.initialShape());
    Mesh plan =
        wantsFootprints(context.options()) ? footprintOf(model) : model.initialShape().geometry();
    List<Feature.Part> parts = new ArrayList<>();
    for (Face face : plan.faces()) {
      double upward = plan.areaVector(face).y();
      if (Math.abs(upward) > 0) {
        parts.add(
            new Feature.Part(
                face.rings().stream()
                    .map(ring -> stored(plan.positionsOf(ring), upward < 0))
                    .toList()));
      }
    }
    if (parts.isEmpty()) {
      context.warn("features that cover no ground are written without geometry");
    }
    return Feature.of(parts, propertiesOf(model));
  }

  private Mesh footprintOf(Model model) {
    List<String> symbols =
        Stream.of(context.options().text(SYMBOLS).split(",", -1))
            .map(String::strip)
            .filter(it -> !it.isEmpty())
            .toList();
    return PlanOutline.of(
        model,
        leaf -> symbols.isEmpty() || symbols.contains(leaf.symbol()),
        context.options().number(MIN_HEIGHT));
  }

  /** A ring of world positions in the coordinates of the source, with its first point repeated. */
  public static List<Vec3> closedRing(List<Vec3> ring, Optional<Georeference> place) {
    List<Vec3> closed = new ArrayList<>();
    for (Vec3 point : ring) {
      closed.add(
          place
              .map(it -> it.toSource(point))
              .orElse(new Vec3(point.x(), 0 - point.z(), point.y())));
    }
    closed.add(closed.get(0));
    return closed;
  }

  private List<Vec3> stored(List<Vec3> ring, boolean turnsOver) {
    List<Vec3> closed = closedRing(ring, place);
    if (turnsOver) {
      Collections.reverse(closed);
    }
    return closed;
  }

  private Map<String, Value> propertiesOf(Model model) {
    InitialShape shape = model.initialShape();
    Map<String, Value> results = new LinkedHashMap<>();
    model.reports().forEach((key, report) -> addReport(key, report, results));
    model.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .ifPresent(error -> results.put("error", Value.of(error.message())));
    Map<String, Value> properties = new LinkedHashMap<>();
    properties.put("name", Value.of(shape.name()));
    shape
        .attributes()
        .forEach(
            (key, value) -> properties.put(results.containsKey(key) ? "input." + key : key, value));
    properties.putAll(results);
    return properties;
  }

  private void addReport(String key, Report report, Map<String, Value> results) {
    report.numbers().ifPresent(numbers -> results.put(key, Value.of(numbers.sum())));
    if (!report.texts().isEmpty()) {
      results.put(
          report.numbers().isPresent() ? key + ".texts" : key,
          Value.of(String.join("; ", report.texts().keySet())));
    }
    if (context.options().flag(STATISTICS)) {
      results.put(key + ".n", Value.of((double) report.count()));
      report
          .numbers()
          .ifPresent(
              numbers -> {
                results.put(key + ".min", Value.of(numbers.min()));
                results.put(key + ".max", Value.of(numbers.max()));
                results.put(key + ".avg", Value.of(numbers.average()));
              });
    }
  }
}
