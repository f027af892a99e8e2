package org.cga.scene.document;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cga.city.drawing.Course;
import org.cga.city.drawing.DrawingChanges;
import org.cga.city.drawing.DrawnShape;
import org.cga.city.drawing.DrawnStreet;
import org.cga.city.drawing.StreetStyle;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;
import org.cga.scene.district.DistrictEdits;
import org.cga.scene.settings.JsonValues;

/** The member {@code drawing} of a district's layer. */
final class DrawingJson {
  private static final JsonPrimitive REMOVED = new JsonPrimitive("removed");

  private final Map<String, Vec2> nodes;
  private final Map<String, DrawnStreet> streets = new HashMap<>();
  private final Map<String, StreetStyle> styles = new HashMap<>();
  private final Map<String, DrawnShape> shapes = new HashMap<>();

  private DrawingJson(Members drawing) {
    nodes = drawing.map("nodes", DrawingJson::point);
  }

  static DistrictEdits read(Members drawing) {
    DrawingJson json = new DrawingJson(drawing);
    DrawingChanges.Removed removed =
        new DrawingChanges.Removed(
            entries(drawing, "streets", json::readStreet),
            entries(drawing, "shapes", json::readShape));
    return new DistrictEdits(
        drawing.text("crs"),
        new DrawingChanges(json.nodes, json.streets, json.styles, json.shapes, removed),
        MarksJson.read(drawing));
  }

  /** Reads each object of a member, and gives the ids of the others, which are removed. */
  private static Set<String> entries(
      Members drawing, String key, BiFunction<String, Members, Object> reading) {
    Set<String> removed = new HashSet<>();
    drawing.map(
        key,
        (id, value) -> {
          if (id.isBlank()) {
            throw new IllegalArgumentException("each of the '" + key + "' needs an id");
          }
          return value.equals(REMOVED)
              ? removed.add(id)
              : drawing.within(id, value).whole(it -> reading.apply(id, it));
        });
    return removed;
  }

  private StreetStyle readStreet(String id, Members street) {
    StreetStyle style =
        new StreetStyle(
            street
                .number("width")
                .orElseThrow(() -> new IllegalArgumentException("a street needs a 'width'")),
            street.wholeNumber("lanes").map(OptionalInt::of).orElse(OptionalInt.empty()),
            street.number("sidewalk").map(OptionalDouble::of).orElse(OptionalDouble.empty()),
            street.wholeNumber("level").orElse(0),
            street.text("name").orElse(""),
            street.truth("roundabout").orElse(false));
    if (Stream.of("from", "to", "via", "curve", "heights").filter(street::has).count() == 0) {
      styles.put(id, style);
      return style;
    }
    DrawnStreet drawn =
        new DrawnStreet(
            end(street, "from"),
            end(street, "to"),
            new Course(
                street.list("via", it -> point("via", it)),
                street.number("curve").orElse(0.0),
                street.list("heights", it -> Members.numberOf("heights", it))),
            style);
    DrawingChanges.check(drawn, nodes);
    streets.put(id, drawn);
    return style;
  }

  private static String end(Members street, String key) {
    return street
        .text(key)
        .orElseThrow(() -> new IllegalArgumentException("a street needs 'from' and 'to'"));
  }

  private DrawnShape readShape(String id, Members shape) {
    List<Vec2> corners = shape.list("corners", it -> point("corners", it));
    List<Double> widths = shape.list("streetWidths", it -> Members.numberOf("streetWidths", it));
    shapes.put(
        id,
        new DrawnShape(
            corners,
            shape.wholeNumber("firstEdge").orElse(0),
            widths.isEmpty() ? Collections.nCopies(corners.size(), 0.0) : widths));
    return shapes.get(id);
  }

  static Vec2 point(String key, JsonElement value) {
    List<Double> numbers = numbers(key, value, "easting", "northing");
    return new Vec2(numbers.get(0), numbers.get(1));
  }

  static List<Double> numbers(String key, JsonElement value, String... parts) {
    if (!(value instanceof JsonArray array) || array.size() != parts.length) {
      throw new IllegalArgumentException("'" + key + "' needs " + List.of(parts));
    }
    return array.asList().stream().map(it -> Members.numberOf(key, it)).toList();
  }

  static JsonObject write(DistrictEdits edits) {
    DrawingChanges changes = edits.changes();
    Map<String, JsonElement> streets = new TreeMap<>();
    changes.removed().streets().forEach(id -> streets.put(id, REMOVED));
    changes.styles().forEach((id, style) -> streets.put(id, json(style)));
    changes.streets().forEach((id, street) -> streets.put(id, json(street)));
    Map<String, JsonElement> shapes = new TreeMap<>();
    changes.removed().shapes().forEach(id -> shapes.put(id, REMOVED));
    changes.shapes().forEach((id, shape) -> shapes.put(id, json(shape)));
    return new JsonOut()
        .text("crs", edits.crs())
        .map("nodes", changes.nodes(), DrawingJson::json)
        .map("streets", streets, it -> it)
        .map("shapes", shapes, it -> it)
        .all(MarksJson.write(edits.marks()))
        .json();
  }

  private static JsonObject json(DrawnStreet street) {
    return new JsonOut()
        .text("from", street.from())
        .text("to", street.to())
        .all(json(street.style()))
        .number("curve", street.course().curve(), 0)
        .list("via", street.course().via(), DrawingJson::json)
        .list("heights", street.course().heights(), DrawingJson::json)
        .json();
  }

  private static JsonObject json(StreetStyle style) {
    JsonOut out = new JsonOut().number("width", style.width());
    style.lanes().ifPresent(lanes -> out.number("lanes", lanes));
    style.sidewalk().ifPresent(width -> out.number("sidewalk", width));
    return out.number("level", style.level(), 0)
        .text("name", Optional.of(style.name()).filter(name -> !name.isEmpty()))
        .truth("roundabout", style.isRoundabout(), false)
        .json();
  }

  private static JsonObject json(DrawnShape shape) {
    boolean isOnStreet = shape.streetWidths().stream().anyMatch(width -> width > 0);
    return new JsonOut()
        .list("corners", shape.corners(), DrawingJson::json)
        .number("firstEdge", shape.firstEdge(), 0)
        .list("streetWidths", isOnStreet ? shape.streetWidths() : List.of(), DrawingJson::json)
        .json();
  }

  static JsonElement json(Vec2 point) {
    return json(List.of(point.x(), point.y()));
  }

  static JsonElement json(List<Double> numbers) {
    return JsonOut.arrayOf(numbers, DrawingJson::json);
  }

  private static JsonElement json(double number) {
    return JsonValues.write(Value.of(number));
  }
}
