package org.cga.spark;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.TableRows;
import org.cga.formats.tiles.Blob;
import scala.jdk.javaapi.CollectionConverters;

/**
 * A row of the input.
 *
 * @param number its place in the input, counted from one
 * @param wkb no bytes if it has no geometry
 * @param cells its other columns, as JSON
 * @param repeatsId whether an earlier row has its id
 */
record Footprint(long number, Blob wkb, String cells, boolean repeatsId) implements Serializable {
  static Footprint of(Row row, long number, int geometry) {
    JsonObject cells = membersOf(row);
    cells.remove(row.schema().apply(geometry).name());
    byte[] wkb = row.get(geometry) instanceof byte[] bytes ? bytes : new byte[0];
    return new Footprint(number, Blob.of(wkb), cells.toString(), false);
  }

  /** Warns of the columns that {@link #of} leaves out. */
  static void warnOfBinary(
      StructType schema, String geometry, String prefix, Consumer<String> warnings) {
    for (StructField field : schema.fields()) {
      String path = prefix + field.name();
      if (field.dataType() instanceof StructType members) {
        warnOfBinary(members, geometry, path + ".", warnings);
      } else if (field.dataType() instanceof BinaryType && !path.equals(geometry)) {
        TableRows.binary(path, warnings);
      }
    }
  }

  private static JsonObject membersOf(Row row) {
    JsonObject members = new JsonObject();
    for (int column = 0; column < row.size(); column++) {
      members.add(row.schema().apply(column).name(), jsonOf(row.get(column)));
    }
    return members;
  }

  private static JsonElement jsonOf(Object cell) {
    if (cell == null || cell instanceof byte[]) {
      return JsonNull.INSTANCE;
    } else if (cell instanceof Number number) {
      return TableRows.number(number);
    } else if (cell instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (cell instanceof Row struct) {
      return membersOf(struct);
    } else if (cell instanceof scala.collection.Map<?, ?> map) {
      JsonObject entries = new JsonObject();
      CollectionConverters.asJava(map)
          .forEach((key, value) -> TableRows.putEntry(entries, jsonOf(key), jsonOf(value)));
      return entries;
    } else if (cell instanceof scala.collection.Seq<?> list) {
      JsonArray items = new JsonArray();
      CollectionConverters.asJava(list).forEach(item -> items.add(jsonOf(item)));
      return items;
    }
    return new JsonPrimitive(
        String.valueOf(cell instanceof java.sql.Timestamp time ? time.toInstant() : cell));
  }

  Footprint asRepeated() {
    return new Footprint(number, wkb, cells, true);
  }

  Feature feature(Consumer<String> warnings) {
    return TableRows.feature(bytes(), JsonParser.parseString(cells).getAsJsonObject(), warnings);
  }

  /** Its feature without the properties. */
  Feature geometry() {
    return TableRows.feature(bytes(), new JsonObject(), warning -> {});
  }

  private Optional<byte[]> bytes() {
    return Optional.of(wkb.bytes()).filter(bytes -> bytes.length > 0);
  }
}
