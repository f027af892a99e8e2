package org.cga.formats.gis.parquet;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.TableRows;

/** Puts the columns of a file together as features, row by row. */
final class Rows {
  private static final long MOST_BYTES_HELD = 512L << 20;
  private static final long MOST_BYTES_PER_ROW = 64L << 20;
  private static final int BYTES_PER_VALUE = 64;

  private final ParquetFile file;
  private final Field geometry;
  private final Consumer<String> warnings;
  private final Iterator<Struct> groups;
  private final List<Field> leaves;
  private final List<Optional<Function<ByteBuffer, JsonElement>>> cells;
  private final IdentityHashMap<Field, Field.Meaning> meanings = new IdentityHashMap<>();
  private final List<ColumnChunk> columns = new ArrayList<>();
  private long leftInGroup;
  private long bytesHeld;
  private long bytesOfRow;

  Rows(ParquetFile file, Field geometry, Consumer<String> warnings) {
    this.file = file;
    this.geometry = geometry;
    this.warnings = warnings;
    groups = file.rowGroups().iterator();
    leaves = file.schema().withDescendants().filter(it -> it.children().isEmpty()).toList();
    cells = leaves.stream().map(Cells::of).toList();
    file.schema().withDescendants().forEach(it -> meanings.put(it, Field.Meaning.of(it.element())));
  }

  Optional<Feature> next() throws IOException {
    while (leftInGroup == 0) {
      if (!groups.hasNext()) {
        return Optional.empty();
      }
      start(groups.next());
    }
    leftInGroup--;
    bytesOfRow = 0;
    if (columns.stream().anyMatch(column -> column.repetition() != 0)) {
      throw new IllegalArgumentException("the columns are out of step");
    }
    JsonObject row = new JsonObject();
    for (Field field : file.schema().children()) {
      if (field.firstColumn() != geometry.firstColumn()) {
        row.add(field.name(), read(field));
      }
    }
    return Optional.of(
        TableRows.feature(take(geometry.firstColumn()).map(Cells::copyOf), row, warnings));
  }

  private void start(Struct group) throws IOException {
    leftInGroup = group.size(3);
    bytesHeld = 0;
    columns.clear();
    List<Struct> chunks = group.structs(1);
    for (Field leaf : leaves) {
      Struct chunk = chunks.get(leaf.firstColumn());
      columns.add(new ColumnChunk(leaf, chunk.struct(3), file.pagesOf(chunk), this::hold));
    }
  }

  private void hold(long bytes) {
    bytesHeld += bytes;
    if (bytesHeld > MOST_BYTES_HELD) {
      throw new Refusal(
          "a page of each of its columns would take over 512 MB in all; write it with smaller row groups");
    }
  }

  private Optional<ByteBuffer> take(int column) throws IOException {
    Optional<ByteBuffer> value = columns.get(column).next();
    bytesOfRow += BYTES_PER_VALUE + (long) value.map(ByteBuffer::limit).orElse(0);
    if (bytesOfRow > MOST_BYTES_PER_ROW) {
      throw new Refusal("one of its rows would take over 64 MB");
    }
    return value;
  }

  private JsonElement read(Field field) throws IOException {
    ColumnChunk first = columns.get(field.firstColumn());
    if (first.definition() < field.definition()) {
      for (int column = field.firstColumn(); column < field.endColumn(); column++) {
        take(column);
      }
      return field.isRepeated() ? new JsonArray() : JsonNull.INSTANCE;
    } else if (!field.isRepeated()) {
      return present(field);
    }
    JsonArray items = new JsonArray();
    do {
      items.add(present(field));
    } while (first.repetition() == field.repetition());
    return items;
  }

  private JsonElement present(Field field) throws IOException {
    if (field.children().isEmpty()) {
      ByteBuffer value = take(field.firstColumn()).orElseThrow();
      return cells
          .get(field.firstColumn())
          .map(cell -> cell.apply(value))
          .orElseGet(() -> TableRows.binary(field.path(), warnings));
    }
    Field inner = field.children().get(0);
    boolean isWrapper = field.children().size() == 1 && inner.isRepeated();
    if (isWrapper && meanings.get(field) == Field.Meaning.LIST) {
      return listOf(inner);
    }
    JsonObject members = new JsonObject();
    if (isWrapper && meanings.get(field) == Field.Meaning.MAP && inner.children().size() == 2) {
      for (JsonElement entry : read(inner).getAsJsonArray()) {
        TableRows.putEntry(members, memberOf(entry, inner, 0), memberOf(entry, inner, 1));
      }
      return members;
    }
    for (Field child : field.children()) {
      members.add(child.name(), read(child));
    }
    return members;
  }

  /** Writers put a group round each element. Old ones did not, and named the repeated field so. */
  private JsonElement listOf(Field repeated) throws IOException {
    JsonArray items = read(repeated).getAsJsonArray();
    if (repeated.children().size() == 1
        && !repeated.name().equals("array")
        && !repeated.name().endsWith("_tuple")) {
      items.asList().replaceAll(item -> memberOf(item, repeated, 0));
    }
    return items;
  }

  private static JsonElement memberOf(JsonElement value, Field group, int index) {
    return Objects.requireNonNullElse(
        value.getAsJsonObject().get(group.children().get(index).name()), JsonNull.INSTANCE);
  }
}
