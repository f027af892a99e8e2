package org.cga.formats.gis;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.cga.formats.report.ReportJson;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * A copy of a shape's lists that gets through any GIS format. On the way to a Shapefile, GDAL drops
 * a list, shortens its name, and cuts a text at 254 bytes. So the lists, and under "/names" the
 * long names of the other values, are one JSON object, compressed by zlib, in Base64 after the
 * version "v1.", in pieces named cga_1, cga_2 and so on.
 */
final class ListCopy {
  static final String NAMES = "/names";

  private static final String PREFIX = "cga_";
  private static final String VERSION = "v1.";
  private static final int PIECE_LENGTH = 250;
  private static final int MOST_BYTES = 16 << 20;

  private ListCopy() {}

  static boolean isPiece(String key) {
    return key.startsWith(PREFIX) && key.matches(PREFIX + "\\d+");
  }

  static boolean isIn(Map<String, Value> properties) {
    return properties.containsKey(PREFIX + 1)
        && properties.get(PREFIX + 1).text().startsWith(VERSION);
  }

  /** None if there are no lists for edges or corners. A plain width shares a column with those. */
  static Map<String, Value> piecesOf(Map<String, Value> properties) throws IOException {
    Map<String, Value> lists = new TreeMap<>(properties);
    lists.keySet().removeIf(key -> !ShapeProperties.followsGeometry(key));
    if (lists.values().stream().noneMatch(value -> value.type().isArray())) {
      return Map.of();
    }
    List<Value> names =
        new TreeMap<>(properties)
            .entrySet().stream()
                .filter(
                    it ->
                        it.getKey().length() > ShortNames.LONGEST
                            && !lists.containsKey(it.getKey()))
                .filter(it -> !it.getValue().text().isBlank())
                .map(it -> Value.of(it.getKey()))
                .toList();
    if (!names.isEmpty()) {
      lists.put(NAMES, ArrayValue.of(ValueType.STRING, names));
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream json = new DeflaterOutputStream(packed)) {
      json.write(ReportJson.ofValues(lists).toString().getBytes(StandardCharsets.UTF_8));
    }
    String text = VERSION + Base64.getEncoder().encodeToString(packed.toByteArray());
    Map<String, Value> pieces = new LinkedHashMap<>();
    for (int start = 0; start < text.length(); start += PIECE_LENGTH) {
      pieces.put(
          PREFIX + (pieces.size() + 1),
          Value.of(text.substring(start, Math.min(text.length(), start + PIECE_LENGTH))));
    }
    return pieces;
  }

  /** Empty if a piece is missing or changed, which zlib's checksum shows. */
  static Optional<Map<String, Value>> listsIn(Map<String, Value> properties) {
    StringBuilder text = new StringBuilder();
    for (int piece = 1; properties.containsKey(PREFIX + piece); piece++) {
      text.append(properties.get(PREFIX + piece).text());
    }
    try (InputStream json =
        new InflaterInputStream(
            new ByteArrayInputStream(
                Base64.getDecoder().decode(text.substring(VERSION.length()))))) {
      return JsonParser.parseString(new String(json.readNBytes(MOST_BYTES), StandardCharsets.UTF_8))
              instanceof JsonObject lists
          ? Optional.of(FeatureJson.readProperties(lists))
          : Optional.empty();
    } catch (IOException | IllegalArgumentException | JsonParseException damaged) {
      return Optional.empty();
    }
  }
}
