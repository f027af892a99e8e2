package org.cga.formats.gis.geojson;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.FeatureJson;
import org.cga.formats.gis.Layer;
import org.cga.formats.gis.LayerNotes;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;

/** Streams the features of a GeoJSON file. Members may come in any order. */
final class GeoJsonLayer implements Layer {
  private static final Pattern LINE = Pattern.compile("at line (\\d+) column (\\d+)");

  /** Other formats in JSON, by a member that only they have. */
  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "spatialReference",
          "Esri JSON, not GeoJSON; ask the service for f=geojson, or convert it with ogr2ogr",
          "geometryType",
          "Esri JSON, not GeoJSON; ask the service for f=geojson, or convert it with ogr2ogr",
          "elements",
          "Overpass JSON, not GeoJSON; convert it with osmtogeojson",
          "CityObjects",
          "CityJSON, not GeoJSON; end its name in .city.json, or convert it with cjio if it is a sequence",
          "arcs",
          "TopoJSON, not GeoJSON; convert it with ogr2ogr");

  private final Resource file;
  private final Optional<Charset> charset;
  private Optional<String> systemName = Optional.empty();
  private boolean isPlaceless;
  private LayerNotes notes = LayerNotes.NONE;

  GeoJsonLayer(Resource file, Optional<Charset> charset) {
    this.file = file;
    this.charset = charset;
  }

  @Override
  public Cursor features() throws IOException {
    return new Reading(new JsonReader(GeoJsonText.of(file, charset)));
  }

  @Override
  public Optional<CoordinateSystem> coordinateSystem() {
    return systemName.map(CoordinateSystem::of);
  }

  @Override
  public boolean impliesDegrees() {
    return true;
  }

  @Override
  public boolean isPlaceless() {
    return isPlaceless;
  }

  @Override
  public LayerNotes notes() {
    return notes;
  }

  /**
   * The {@code crs} member of the specification of 2008, which GIS programs still write. PostGIS
   * puts it into each geometry.
   */
  private void noteSystem(JsonElement json) throws FormatException {
    if (!(json instanceof JsonObject object)) {
      return;
    }
    noteSystem(object.get("geometry"));
    if (object.get("crs") instanceof JsonObject crs
        && crs.get("properties") instanceof JsonObject details) {
      Optional<String> name =
          Stream.of("name", "code", "urn", "href")
              .map(details::get)
              .filter(JsonPrimitive.class::isInstance)
              .map(JsonElement::getAsString)
              .findFirst();
      if (name.isPresent() && systemName.isPresent() && !isSame(name.get(), systemName.get())) {
        throw new FormatException(
            file,
            "it mixes the coordinate systems "
                + systemName.get()
                + " and "
                + name.get()
                + "; split it");
      }
      systemName = systemName.or(() -> name);
    }
  }

  private static boolean isSame(String system, String other) {
    return system.equals(other)
        || CoordinateSystem.of(system).names().equals(CoordinateSystem.of(other).names());
  }

  private final class Reading implements Cursor {
    private final JsonReader json;

    /** The other members of the top-level object being read; null between such objects. */
    private JsonObject root;

    private boolean isInFeatures;
    private boolean rootHasFeatures;

    Reading(JsonReader json) {
      this.json = json;
      // For a value on each line, and for the NaN that scripts write.
      json.setStrictness(Strictness.LENIENT);
    }

    @Override
    public Optional<Feature> next() throws IOException {
      try {
        Optional<JsonElement> element = nextElement();
        noteSystem(element.orElse(null));
        return element.map(FeatureJson::read);
      } catch (CharacterCodingException other) {
        throw wrongEncoding();
      } catch (JsonParseException | MalformedJsonException | EOFException damaged) {
        if (damaged.getCause() instanceof CharacterCodingException) {
          throw wrongEncoding();
        }
        boolean endsEarly =
            damaged instanceof EOFException || damaged.getCause() instanceof EOFException;
        throw failure(endsEarly ? "the file ends before its JSON does" : "this is not valid JSON");
      }
    }

    private Optional<JsonElement> nextElement() throws IOException {
      while (true) {
        if (isInFeatures && json.hasNext()) {
          return Optional.of(JsonParser.parseReader(json));
        } else if (isInFeatures) {
          json.endArray();
          isInFeatures = false;
        } else if (root != null && json.hasNext()) {
          readMember();
        } else if (root != null) {
          Optional<JsonElement> single = endRoot();
          if (single.isPresent()) {
            return single;
          }
        } else if (json.peek() == JsonToken.END_DOCUMENT) {
          return Optional.empty();
        } else {
          beginRoot();
        }
      }
    }

    private void beginRoot() throws IOException {
      if (json.peek() == JsonToken.BEGIN_ARRAY) {
        json.beginArray();
        isInFeatures = true;
      } else if (json.peek() == JsonToken.BEGIN_OBJECT) {
        json.beginObject();
        root = new JsonObject();
        rootHasFeatures = false;
      } else {
        throw failure("this is no GeoJSON, which starts with '{'");
      }
    }

    private void readMember() throws IOException {
      String name = json.nextName();
      boolean isGeoJson =
          rootHasFeatures || String.valueOf(root.get("type")).matches("\"Feature(Collection)?\"");
      if (OTHER_FORMATS.containsKey(name) && !isGeoJson) {
        throw new FormatException(file, "this is " + OTHER_FORMATS.get(name));
      }
      if (name.equals("features") && json.peek() == JsonToken.BEGIN_ARRAY) {
        json.beginArray();
        isInFeatures = true;
        rootHasFeatures = true;
      } else {
        root.add(name, JsonParser.parseReader(json));
      }
    }

    /** Gives the object if it is itself a feature or a geometry. */
    private Optional<JsonElement> endRoot() throws IOException {
      json.endObject();
      JsonObject ended = root;
      root = null;
      noteSystem(ended);
      isPlaceless = ended.has("crs") && ended.get("crs").isJsonNull();
      if (ended.get("description") instanceof JsonPrimitive description) {
        notes = LayerNotes.parse(description.getAsString()).orElse(notes);
      }
      if (ended.has("spatialReference") && !ended.has("type")) {
        throw new FormatException(file, "this is " + OTHER_FORMATS.get("spatialReference"));
      }
      if (!rootHasFeatures
          && Stream.of("geometry", "properties", "coordinates", "geometries")
              .noneMatch(ended::has)) {
        throw failure("this is no GeoJSON: it has neither 'features' nor a geometry");
      }
      return rootHasFeatures ? Optional.empty() : Optional.of(ended);
    }

    private FormatException wrongEncoding() {
      return new FormatException(
          file,
          "its text is not "
              + charset.orElse(StandardCharsets.UTF_8)
              + "; name its encoding with --encoding, such as windows-1252");
    }

    private FormatException failure(String problem) {
      Matcher place = LINE.matcher(json.toString());
      return place.find()
          ? new FormatException(
              file, Integer.parseInt(place.group(1)), problem + " (column " + place.group(2) + ")")
          : new FormatException(file, problem);
    }

    @Override
    public void close() throws IOException {
      json.close();
    }
  }
}
