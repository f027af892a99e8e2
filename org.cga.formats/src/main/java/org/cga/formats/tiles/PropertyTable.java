package org.cga.formats.tiles;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cga.formats.internal.gltf.GltfDocument;
import org.cga.formats.internal.write.Names;
import org.cga.formats.report.GivenValues;
import org.cga.formats.report.ReportColumns;
import org.cga.formats.report.ReportJson;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** The ids, properties and reports of a tile's buildings, as EXT_structural_metadata holds them. */
final class PropertyTable {
  static final String EXTENSION = "EXT_structural_metadata";

  private static final String ID = "id";
  private static final String REPORT_PREFIX = "report.";
  private static final String CLASS = "model";
  private static final double NO_NUMBER = -1e300;
  private static final int FIRST_BEYOND_LATIN = 0x250;

  private final List<SortedMap<String, Value>> rows = new ArrayList<>();

  /** Only numbers and texts, since a column of booleans could have no gaps. */
  static SortedMap<String, Value> propertiesOf(Model model) {
    InitialShape shape = model.initialShape();
    String id = shape.id().filter(it -> !it.isEmpty()).orElse(shape.name());
    SortedMap<String, Value> all = new TreeMap<>();
    all.put(ID, Value.of(id.isEmpty() ? "unnamed" : id));
    ReportColumns.of(model.reports(), false)
        .forEach((key, value) -> all.put(REPORT_PREFIX + key, value));
    Map<String, Value> given = GivenValues.of(shape);
    given.entrySet().removeIf(it -> it.getKey().equals(ID) && textOf(it.getValue()).equals(id));
    Map<String, String> titles = GivenValues.titles(given.keySet(), all.keySet());
    given.forEach(
        (key, value) ->
            all.put(
                titles.get(key), value instanceof FloatValue ? value : Value.of(textOf(value))));
    all.values()
        .removeIf(
            it ->
                it instanceof FloatValue number
                    ? !Double.isFinite(number.value())
                    : it.text().isEmpty());
    return all;
  }

  private static String textOf(Value value) {
    JsonElement json = ReportJson.of(value);
    return json.isJsonPrimitive() ? json.getAsString() : json.toString();
  }

  /** Returns the feature id of the row. */
  int add(SortedMap<String, Value> properties) {
    rows.add(properties);
    return rows.size() - 1;
  }

  /** Puts the columns into a document, and returns the extension that describes them. */
  JsonObject write(GltfDocument document) throws IOException {
    JsonObject definitions = new JsonObject();
    JsonObject columns = new JsonObject();
    for (Map.Entry<String, String> name : identifiers().entrySet()) {
      List<Optional<Value>> values =
          rows.stream().map(row -> Optional.ofNullable(row.get(name.getKey()))).toList();
      boolean isNumeric =
          values.stream().flatMap(Optional::stream).allMatch(FloatValue.class::isInstance);
      definitions.add(name.getValue(), definition(name.getKey(), isNumeric));
      columns.add(name.getValue(), isNumeric ? numbers(values, document) : texts(values, document));
    }
    JsonObject schema = Json.object("id", "cga");
    schema.add("classes", Json.object(CLASS, Json.object("properties", definitions)));
    JsonObject table = Json.object("class", CLASS);
    table.addProperty("count", rows.size());
    table.add("properties", columns);
    JsonObject extension = Json.object("schema", schema);
    extension.add("propertyTables", Json.array(table));
    return extension;
  }

  /** A name that is an identifier keeps it, before any other that would become the same. */
  private Map<String, String> identifiers() {
    UniqueNames unique = new UniqueNames(PropertyTable::identifier);
    Map<String, String> identifiers = new LinkedHashMap<>();
    rows.stream()
        .flatMap(row -> row.keySet().stream())
        .distinct()
        .sorted(
            Comparator.comparing((String name) -> !name.equals(ID))
                .thenComparing(name -> !identifier(name).equals(name))
                .thenComparing(Comparator.naturalOrder()))
        .forEachOrdered(name -> identifiers.put(name, unique.claim(name)));
    return identifiers;
  }

  /**
   * Other scripts are spelled by their codes, so that their names differ in the same way in every
   * tile.
   */
  private static String identifier(String name) {
    StringBuilder latin = new StringBuilder();
    for (int index = 0; index < name.length(); index++) {
      char letter = name.charAt(index);
      latin.append(
          letter < FIRST_BEYOND_LATIN
              ? String.valueOf(letter)
              : "u" + HexFormat.of().toHexDigits(letter));
    }
    return Names.identifier(latin.toString());
  }

  private static JsonObject definition(String name, boolean isNumeric) {
    JsonObject definition = Json.object("type", isNumeric ? "SCALAR" : "STRING");
    if (!name.isEmpty()) {
      definition.addProperty("name", name);
    }
    if (isNumeric) {
      definition.addProperty("componentType", "FLOAT64");
      definition.addProperty("noData", NO_NUMBER);
    } else {
      definition.addProperty("noData", "");
    }
    return definition;
  }

  private static JsonObject numbers(List<Optional<Value>> values, GltfDocument document)
      throws IOException {
    byte[] bytes = new byte[values.size() * Double.BYTES];
    ByteBuffer data = GltfDocument.littleEndian(bytes);
    for (Optional<Value> value : values) {
      data.putDouble(value.map(it -> ((FloatValue) it).value()).orElse(NO_NUMBER));
    }
    return Json.object("values", document.addView(bytes, new JsonObject()));
  }

  private static JsonObject texts(List<Optional<Value>> values, GltfDocument document)
      throws IOException {
    ByteArrayOutputStream letters = new ByteArrayOutputStream();
    byte[] offsets = new byte[(values.size() + 1) * Integer.BYTES];
    ByteBuffer ends = GltfDocument.littleEndian(offsets).putInt(0);
    for (Optional<Value> value : values) {
      letters.writeBytes(
          value.map(PropertyTable::textOf).orElse("").getBytes(StandardCharsets.UTF_8));
      ends.putInt(letters.size());
    }
    JsonObject column =
        Json.object("values", document.addView(letters.toByteArray(), new JsonObject()));
    column.addProperty("stringOffsets", document.addView(offsets, new JsonObject()));
    return column;
  }
}
