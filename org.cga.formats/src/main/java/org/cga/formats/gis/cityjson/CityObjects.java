package org.cga.formats.gis.cityjson;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.FeatureJson;
import org.cga.formats.gis.Layer;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;

/** The city objects of a file as features. Their vertices come in one list, so all is held. */
final class CityObjects implements Layer {
  private static final int MOST_BYTES = 128 << 20;
  private static final int MOST_CORNERS = 20_000_000;
  private static final Pattern EPSG = Pattern.compile(".*EPSG[/:][\\d.]*[/:](\\d+)");

  /** How many lists lie around a surface. */
  private static final Map<String, Integer> DEPTHS =
      Map.of(
          "MultiSurface",
          1,
          "CompositeSurface",
          1,
          "Solid",
          2,
          "MultiSolid",
          3,
          "CompositeSolid",
          3);

  private final JsonObject root;
  private final JsonObject objects;
  private final List<Vec3> vertices;
  private final Consumer<String> warnings;
  private final Optional<CoordinateSystem> system;
  private final List<Feature> features = new ArrayList<>();
  private long corners;

  private CityObjects(JsonObject root, Consumer<String> warnings) {
    this.root = root;
    this.warnings = warnings;
    objects = member(root, "CityObjects").getAsJsonObject();
    Transform transform =
        root.get("transform") instanceof JsonObject given
            ? Transform.scaling(pointOf(member(given, "scale")))
                .then(Transform.translation(pointOf(member(given, "translate"))))
            : Transform.IDENTITY;
    vertices = pointsOf(member(root, "vertices")).stream().map(transform::applyToPoint).toList();
    system =
        Optional.ofNullable(root.get("metadata"))
            .map(metadata -> metadata.getAsJsonObject().get("referenceSystem"))
            .map(JsonElement::getAsString)
            .map(name -> CoordinateSystem.of(EPSG.matcher(name).replaceFirst("EPSG:$1")));
    if (root.has("appearance")) {
      warnings.accept("its materials and textures are not read");
    }
    objects.asMap().forEach(this::add);
  }

  static CityObjects read(Resource file, Consumer<String> warnings) throws IOException {
    byte[] bytes;
    try (InputStream content = file.open()) {
      bytes = content.readNBytes(MOST_BYTES + 1);
    }
    if (bytes.length > MOST_BYTES) {
      throw new FormatException(file, "CityJSON may have 128 MB; cjio divides a larger file");
    }
    try {
      JsonObject root = JsonParser.parseString(DecodedText.of(bytes).text()).getAsJsonObject();
      String version = member(root, "version").getAsString();
      if (!member(root, "type").getAsString().equals("CityJSON") || !version.matches("[12]\\..*")) {
        throw new FormatException(file, "it is no CityJSON of version 1 or 2");
      }
      return new CityObjects(root, warnings);
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException damage) {
      String cause =
          damage instanceof JsonParseException
              ? String.valueOf(damage.getMessage())
                  .lines()
                  .findFirst()
                  .orElse("")
                  .replaceFirst("^[\\w.]+: ", "")
              : "a value is not of the type that CityJSON asks for";
      throw new FormatException(
          file, "it is damaged: " + cause.substring(0, Math.min(cause.length(), 200)), damage);
    }
  }

  /** An object without geometry is only the parent of others. */
  private void add(String id, JsonElement json) {
    JsonObject object = json.getAsJsonObject();
    if (!(object.get("geometry") instanceof JsonArray geometries) || geometries.isEmpty()) {
      return;
    }
    JsonObject finest =
        geometries.asList().stream()
            .map(JsonElement::getAsJsonObject)
            .max(Comparator.comparing(it -> it.has("lod") ? it.get("lod").getAsString() : ""))
            .orElseThrow();
    boolean isOutlineOfParts =
        object.has("children")
            && finest.has("lod")
            && finest.get("lod").getAsString().startsWith("0");
    if (isOutlineOfParts) {
      return;
    }
    Map<String, Value> properties = new LinkedHashMap<>();
    if (object.get("parents") instanceof JsonArray parents && !parents.isEmpty()) {
      properties.putAll(attributesOf(member(objects, parents.get(0).getAsString())));
    }
    properties.putAll(attributesOf(object));
    properties.put("id", Value.of(id));
    properties.putIfAbsent("type", Value.of(member(object, "type").getAsString()));
    features.add(featureOf(finest).withProperties(properties));
  }

  private static Map<String, Value> attributesOf(JsonElement object) {
    return object.getAsJsonObject().get("attributes") instanceof JsonObject attributes
        ? FeatureJson.readProperties(attributes)
        : Map.of();
  }

  private Feature featureOf(JsonObject geometry) {
    try {
      return member(geometry, "type").getAsString().equals("GeometryInstance")
          ? instanceOf(geometry)
          : surfacesOf(geometry, vertices::get);
    } catch (IndexOutOfBoundsException absent) {
      return Feature.damaged("names a vertex or a template that does not exist");
    }
  }

  /** A template, through a matrix by rows, and then moved to a vertex. */
  private Feature instanceOf(JsonObject instance) {
    JsonObject templates = member(root, "geometry-templates").getAsJsonObject();
    JsonArray points = member(templates, "vertices-templates").getAsJsonArray();
    JsonArray matrix = member(instance, "transformationMatrix").getAsJsonArray();
    IntFunction<Vec3> column =
        index ->
            new Vec3(
                matrix.get(index).getAsDouble(),
                matrix.get(index + 4).getAsDouble(),
                matrix.get(index + 8).getAsDouble());
    Vec3 anchor = vertices.get(member(instance, "boundaries").getAsJsonArray().get(0).getAsInt());
    Transform placing =
        new Transform(
            column.apply(0), column.apply(1), column.apply(2), column.apply(3).plus(anchor));
    JsonElement template =
        member(templates, "templates")
            .getAsJsonArray()
            .get(member(instance, "template").getAsInt());
    return surfacesOf(
        template.getAsJsonObject(), index -> placing.applyToPoint(pointOf(points.get(index))));
  }

  private Feature surfacesOf(JsonObject geometry, IntFunction<Vec3> vertexAt) {
    String type = member(geometry, "type").getAsString();
    if (!DEPTHS.containsKey(type)) {
      warnings.accept("geometry of the type " + type + " is not read");
      return Feature.EMPTY;
    }
    List<JsonElement> surfaces = List.of(member(geometry, "boundaries"));
    for (int depth = 0; depth < DEPTHS.get(type); depth++) {
      surfaces = surfaces.stream().flatMap(CityObjects::elementsOf).toList();
    }
    List<Feature.Part> parts = new ArrayList<>();
    for (JsonElement surface : surfaces) {
      List<List<Vec3>> rings =
          elementsOf(surface)
              .map(ring -> elementsOf(ring).map(it -> vertexAt.apply(it.getAsInt())).toList())
              .toList();
      corners += 1 + rings.size() + rings.stream().mapToLong(List::size).sum();
      if (corners > MOST_CORNERS) {
        throw new JsonParseException("its objects have more than " + MOST_CORNERS + " corners");
      }
      parts.add(new Feature.Part(rings));
    }
    return Feature.of(parts, List.of(), List.of());
  }

  private static JsonElement member(JsonObject object, String name) {
    return Optional.ofNullable(object.get(name))
        .orElseThrow(() -> new JsonParseException("'" + name + "' is missing"));
  }

  private static Stream<JsonElement> elementsOf(JsonElement array) {
    return array.getAsJsonArray().asList().stream();
  }

  private static List<Vec3> pointsOf(JsonElement array) {
    return elementsOf(array).map(CityObjects::pointOf).toList();
  }

  private static Vec3 pointOf(JsonElement json) {
    double[] numbers = elementsOf(json).mapToDouble(JsonElement::getAsDouble).toArray();
    if (numbers.length != 3) {
      throw new JsonParseException("a point has " + numbers.length + " numbers");
    }
    return new Vec3(numbers[0], numbers[1], numbers[2]);
  }

  @Override
  public Cursor features() {
    Iterator<Feature> rest = features.iterator();
    return new Cursor() {
      @Override
      public Optional<Feature> next() {
        return rest.hasNext() ? Optional.of(rest.next()) : Optional.empty();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public Optional<CoordinateSystem> coordinateSystem() {
    return system;
  }

  /** CityJSON is always in a Cartesian system, so small numbers are no degrees. */
  @Override
  public boolean isPlaceless() {
    return system.isEmpty();
  }
}
