package org.cga.formats.internal.slpk;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cga.formats.internal.write.Names;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** The features' values as columns. Features count from 1, and that number is the first column. */
final class Fields {
  private record Field(String name, String alias, boolean isNumber) {}

  private final List<Map<String, Value>> features;
  private final List<Field> fields = new ArrayList<>();

  Fields(List<Map<String, Value>> features) {
    this.features = features;
    Map<String, Boolean> numeric = new TreeMap<>();
    features.forEach(
        values ->
            values.forEach(
                (key, it) -> numeric.merge(key, it instanceof FloatValue, Boolean::logicalAnd)));
    UniqueNames names = new UniqueNames(Names::identifier);
    fields.add(new Field(names.claim("OBJECTID"), "OBJECTID", true));
    numeric.forEach((key, isNumber) -> fields.add(new Field(names.claim(key), key, isNumber)));
  }

  int size() {
    return fields.size();
  }

  void describeIn(JsonObject layer) {
    JsonArray described = new JsonArray();
    JsonArray storage = new JsonArray();
    for (Field field : fields) {
      int index = described.size();
      JsonObject json = new JsonObject();
      json.addProperty("name", field.name);
      json.addProperty("alias", field.alias);
      json.addProperty(
          "type", "esriFieldType" + (index == 0 ? "OID" : field.isNumber ? "Double" : "String"));
      described.add(json);
      String layout =
          field.isNumber
              ? "header:[{property:count,valueType:UInt32}],ordering:[attributeValues],"
                  + "attributeValues:{valuesPerElement:1,valueType:"
                  + (index == 0 ? "Oid32" : "Float64")
                  + "}"
              : "header:[{property:count,valueType:UInt32},{property:attributeValuesByteCount,valueType:UInt32}],"
                  + "ordering:[attributeByteCounts,attributeValues],"
                  + "attributeByteCounts:{valueType:UInt32,valuesPerElement:1},"
                  + "attributeValues:{valueType:String,encoding:'UTF-8',valuesPerElement:1}";
      JsonObject stored =
          JsonParser.parseString("{key:f_" + index + "," + layout + "}").getAsJsonObject();
      stored.addProperty("name", field.name);
      storage.add(stored);
    }
    layer.add("fields", described);
    layer.add("attributeStorageInfo", storage);
  }

  /** A missing number is nan, and a missing text has no bytes. */
  @SuppressWarnings("ByteBufferBackingArray") // Each is allocated to fit.
  byte[] valuesOf(int index, List<Integer> ids) {
    Field field = fields.get(index);
    List<Optional<Value>> values =
        ids.stream().map(id -> Optional.ofNullable(features.get(id - 1).get(field.alias))).toList();
    if (index == 0) {
      ByteBuffer bytes = withCount(ids.size(), 4 * ids.size());
      ids.forEach(bytes::putInt);
      return bytes.array();
    } else if (field.isNumber) {
      ByteBuffer bytes = withCount(ids.size(), 4 + 8 * ids.size()).putInt(0);
      values.forEach(
          it ->
              bytes.putDouble(it.map(number -> ((FloatValue) number).value()).orElse(Double.NaN)));
      return bytes.array();
    }
    List<byte[]> texts =
        values.stream()
            .map(
                it ->
                    it.map(text -> text.text() + "\0").orElse("").getBytes(StandardCharsets.UTF_8))
            .toList();
    int total = texts.stream().mapToInt(text -> text.length).sum();
    ByteBuffer bytes = withCount(ids.size(), 4 + 4 * ids.size() + total).putInt(total);
    texts.forEach(text -> bytes.putInt(text.length));
    texts.forEach(bytes::put);
    return bytes.array();
  }

  private static ByteBuffer withCount(int count, int furtherBytes) {
    return ByteBuffer.allocate(4 + furtherBytes).order(ByteOrder.LITTLE_ENDIAN).putInt(count);
  }
}
