package org.cga.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;
import org.cga.tests.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads what pyarrow writes, sound and damaged. */
class GeoParquetTest {
  private static final int ROWS = 300;

  /** Each row is a lot of 10 by 5 m, whose values follow from its number. */
  private static final String WRITE =
      """
      import datetime as dt, decimal, json, struct, pyarrow as pa, pyarrow.parquet as pq
      def lot(i):
          x, y = 385000 + 20 * i, 6672000
          return struct.pack('<BIII10d', 1, 3, 1, 5, x, y, x + 10, y, x + 10, y + 5, x, y + 5, x, y)
      def column(value, kind): return pa.array([value(i) for i in range(300)], kind)
      text, names = pa.string(), pa.map_(pa.string(), pa.string())
      table = pa.table({
          'id': column(lambda i: f'talo {i}', text),
          'geometry': column(lot, pa.binary()),
          'height': column(lambda i: [None, float('nan'), i / 4][i % 3], pa.float64()),
          'ratio': column(lambda i: 12.3, pa.float32()),
          'floors': column(lambda i: (i * i) % 97 - 40, pa.int32()),
          'key': column(lambda i: 2**63 + i, pa.uint64()),
          'listed': column(lambda i: i % 5 == 0, pa.bool_()),
          'price': column(lambda i: decimal.Decimal(-i) / 100, pa.decimal128(20, 2)),
          'built': column(lambda i: dt.date(1969, 12, 31), pa.date32()),
          'seen': column(lambda i: dt.datetime(2024, 2, 29, 12, 30, 5), pa.timestamp('us', 'UTC')),
          'photo': column(lambda i: b'JFIF', pa.binary()),
          'widths': column(lambda i: [None, [], [i], [i, 1, 2]][i % 4], pa.list_(pa.int64())),
          'names': column(lambda i: {'primary': f'Töölö {i}', 'common': [('sv', 'Tölö'), ('en', None)]} if i % 2 else None,
                          pa.struct([('primary', text), ('common', names)])),
          'sources': column(lambda i: [{'set': 'a', 'ids': [i, 7]}, {'set': None, 'ids': []}],
                            pa.list_(pa.struct([('set', text), ('ids', pa.list_(pa.int32()))])))})
      def write(name, rows=table, geo={}, **options):
          about = {'encoding': 'WKB', 'crs': {'id': {'authority': 'EPSG', 'code': 3067}}, **geo}
          geo = {'version': '1.1.0', 'primary_column': 'geometry', 'columns': {'geometry': about}}
          pq.write_table(rows.replace_schema_metadata({'geo': json.dumps(geo)}), name + '.parquet', **options)
      deltas = dict(use_dictionary=False, data_page_version='2.0', column_encoding={
          'id': 'DELTA_BYTE_ARRAY', 'geometry': 'DELTA_LENGTH_BYTE_ARRAY', 'floors': 'DELTA_BINARY_PACKED',
          'key': 'DELTA_BINARY_PACKED', 'height': 'BYTE_STREAM_SPLIT', 'listed': 'RLE'})
      for codec in 'none snappy gzip zstd lz4 brotli'.split(): write(codec, compression=codec)
      write('deltas', compression='zstd', **deltas)
      write('pages', row_group_size=130, data_page_size=1, write_batch_size=17, write_page_checksum=True,
            dictionary_pagesize_limit=200, use_deprecated_int96_timestamps=True)
      write('plain', use_dictionary=False, use_compliant_nested_type=False, coerce_timestamps='ms')
      write('arrow', geo={'encoding': 'multipolygon'})
      write('unknown', geo={'crs': None})
      write('empty', table[:0])
      pq.write_table(table.drop(['geometry']), 'bare.parquet')
      small = dict(store_schema=False, write_statistics=False)
      write('small0', table[:6], compression='none', **small)
      write('small1', table[:6], compression='none', **deltas, **small)
      write('small2', table[:6], compression='zstd', **small)
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void write() throws IOException {
    Files.writeString(folder.resolve("write.py"), WRITE);
    Outside.run(folder, Outside.condaProgram("python"), "write.py");
  }

  private static List<InitialShape> read(String name, Consumer<String> warnings)
      throws IOException {
    Resource file = FolderWorkspace.open(folder.resolve(name + ".parquet"));
    List<InitialShape> shapes = new ArrayList<>();
    try (ShapeSource source = ContentLoader.standard().shapes(file, Map.of(), warnings)) {
      source.forEach(shapes::add);
    }
    return shapes;
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "snappy", "gzip", "zstd", "lz4", "deltas", "pages", "plain"})
  void eachWayToStoreATableGivesItsValues(String name) throws IOException {
    List<String> warnings = new ArrayList<>();
    List<InitialShape> shapes = read(name, warnings::add);
    assertThat(shapes).hasSize(ROWS);
    assertThat(warnings).singleElement().asString().contains("'photo' is left out");
    for (int row = 0; row < ROWS; row++) {
      InitialShape shape = shapes.get(row);
      assertThat(shape.attributes()).isEqualTo(valuesOf(row));
      assertThat(shape.georeference().orElseThrow().map().code()).contains("EPSG:3067");
      assertThat(shape.geometry().bounds().min())
          .isEqualTo(new Vec3(385_000 + 20 * row, 0, -6_672_005));
      assertThat(shape.geometry().bounds().size()).isEqualTo(new Vec3(10, 0, 5));
    }
  }

  private static Map<String, Value> valuesOf(int row) {
    Map<String, Value> values = new HashMap<>();
    values.put("id", Value.of("talo " + row));
    values.put("ratio", Value.of(12.3));
    values.put("floors", Value.of(row * row % 97 - 40));
    values.put("key", Value.of(Long.toUnsignedString(Long.MIN_VALUE + row)));
    values.put("listed", Value.of(row % 5 == 0));
    values.put("price", Value.of(-row / 100.0));
    values.put("built", Value.of("1969-12-31"));
    values.put("seen", Value.of("2024-02-29T12:30:05Z"));
    values.put(
        "sources", Value.of("[{\"set\":\"a\",\"ids\":[" + row + ",7]},{\"set\":null,\"ids\":[]}]"));
    if (row % 3 == 2) {
      values.put("height", Value.of(row / 4.0));
    }
    if (row % 4 >= 2) {
      List<Value> widths = List.of(Value.of(row), Value.of(1), Value.of(2));
      values.put(
          "widths", ArrayValue.of(widths.get(0).type(), widths.subList(0, row % 4 == 2 ? 1 : 3)));
    }
    if (row % 2 == 1) {
      values.put("names.primary", Value.of("Töölö " + row));
      values.put("names.common.sv", Value.of("Tölö"));
    }
    return values;
  }

  @Test
  void aTableWithoutRowsHasNoShapes() throws IOException {
    assertThat(read("empty", warning -> {})).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "brotli, Brotli",
    "arrow, multipolygon",
    "unknown, --source-crs",
    "bare, no column 'geometry'"
  })
  void whatIsNotReadIsNamed(String name, String cause) {
    assertThatThrownBy(() -> read(name, warning -> {}))
        .hasMessageContainingAll(name + ".parquet", cause);
  }

  @Test
  void aWrongChecksumIsDamage() throws IOException {
    String file = Files.readString(folder.resolve("pages.parquet"), StandardCharsets.ISO_8859_1);
    Files.writeString(
        folder.resolve("flipped.parquet"),
        file.replace("JFIF", "GIF8"),
        StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> read("flipped", warning -> {})).hasMessageContaining("damaged");
  }

  @Test
  void damagedFilesAreReadOrRefusedByName() throws IOException {
    Campaign campaign = new Campaign();
    List<String> refusals = new ArrayList<>();
    campaign.run(
        300,
        random -> {
          String sound = "small" + random.nextInt(3) + ".parquet";
          byte[] bytes = Files.readAllBytes(folder.resolve(sound));
          // Most changes of length only move the footer, so single bytes are changed too.
          bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
          Files.write(
              folder.resolve("damaged.parquet"),
              random.nextInt(3) == 0 ? Mutations.of(bytes, random) : bytes);
          campaign.attempt(() -> sound, () -> readDamaged(refusals));
        });
    assertThat(refusals).isNotEmpty().allMatch(message -> message.contains("damaged.parquet"));
  }

  private static void readDamaged(List<String> refusals) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    try {
      read("damaged", warning -> {});
    } catch (IOException refusal) {
      refusals.add(refusal.getMessage());
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(600L << 20);
  }
}
