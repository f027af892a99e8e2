package org.cga.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.root.CgaCommand;
import org.cga.formats.tiles.TileKey;
import org.cga.scene.SettingsException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;

/** Runs Spark in local mode. */
class TileJobTest {
  /** A meridian between two areas, and between two tiles. */
  private static final double BORDER = 24.93896484375;

  /** At 60.17° north these are 10.0 m and 11.1 m. */
  private static final double WIDTH = 0.00018;

  private static final double DEPTH = 0.0001;
  private static final int PAIRS = 40;

  private static final String RULES =
      """
      version "2024.0"
      attr height = 3
      @StartRule
      Lot --> extrude(height + rand(2)) label("house") Mass
      Mass -->
        report("touches", touches(inter)) report("near", contextCount(inter, "house"))
        report("area", geometry.area(bottom))
        setupProjection(0, scope.xy, 1, 1) projectUV(0) texture("assets/wall.png")
      """;

  private static final StructType COLUMNS =
      new StructType()
          .add("id", "string")
          .add("geometry", "binary")
          .add("height", "string")
          .add("names", "struct<primary: string>")
          .add("widths", "array<float>");

  @TempDir static Path folder;
  private static SparkSession spark;
  private static Path rules;

  @BeforeAll
  static void start() throws IOException {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
            .getOrCreate();
    Path assets = Files.createDirectories(folder.resolve("town/assets"));
    ImageIO.write(
        new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB),
        "png",
        assets.resolve("wall.png").toFile());
    rules = packed("houses", RULES);
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static Path packed(String name, String text) throws IOException {
    Path source = Files.writeString(folder.resolve("town/" + name + ".cga"), text);
    assertThat(cga("pack", source.toString(), "-o", path(name + ".rpk"))).isZero();
    return folder.resolve(name + ".rpk");
  }

  private static int cga(String... arguments) {
    PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    return CgaCommand.run(new Console(log, log), arguments);
  }

  private static String path(String name) {
    return folder.resolve(name).toString();
  }

  private static Row lot(String id, double west, double south, String height) {
    Envelope box = new Envelope(west, west + WIDTH, south, south + DEPTH);
    byte[] wkb = new WKBWriter().write(new GeometryFactory().toGeometry(box));
    return RowFactory.create(id, wkb, height, RowFactory.create("Töölö"), new Float[] {1.1f, 2f});
  }

  private static TileJob job(Path rulePackage, String output, String... flags) {
    String[] all =
        Stream.concat(Stream.of("--source-crs=EPSG:4326"), Stream.of(flags)).toArray(String[]::new);
    return TileJob.of(rulePackage, path(output + "/tileset.json"), warning -> {}, all);
  }

  private static Map<String, String> filesIn(String name) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder.resolve(name))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(
            folder.resolve(name).relativize(file).toString(),
            HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    files.keySet().removeIf(file -> file.contains("_reports.parquet"));
    return files;
  }

  private static List<Row> reportsOf(String output, String... columns) {
    return spark
        .read()
        .parquet(path(output + "/tileset_reports.parquet"))
        .selectExpr(columns)
        .collectAsList()
        .stream()
        .sorted(Comparator.comparingLong(row -> row.getLong(0)))
        .toList();
  }

  /** Pairs of houses share a wall. Each pair has its own tiles, and a border between its areas. */
  @Test
  void theTilesAreThoseOfOneMachineAndQueriesSeeAcrossBorders()
      throws IOException, SettingsException {
    assertThat(TileKey.at(BORDER - WIDTH, 60.17, 15)).isNotEqualTo(TileKey.at(BORDER, 60.17, 15));
    List<Row> rows = new ArrayList<>();
    for (int pair = 0; pair < PAIRS; pair++) {
      rows.add(lot("west " + pair, BORDER - WIDTH, 60.17 + pair * 0.003, "9"));
      rows.add(lot(pair % 2 == 0 ? null : "east", BORDER, 60.17 + pair * 0.003, null));
    }
    rows.add(lot("alone", BORDER + 0.01, 60.17, "4"));
    rows.add(lot("unfit", BORDER + 0.02, 60.17, "high"));
    rows.add(RowFactory.create("nowhere", null, null, null, null));
    spark.createDataFrame(rows, COLUMNS).coalesce(1).write().parquet(path("written"));
    try (Stream<Path> parts = Files.list(folder.resolve("written"))) {
      Files.copy(
          parts.filter(it -> it.toString().endsWith(".parquet")).findFirst().orElseThrow(),
          folder.resolve("lots.parquet"));
    }
    Files.writeString(
        Files.createDirectories(folder.resolve("many/tileset_tiles")).resolve("17-0-0.glb"),
        "stale");

    TileJob.Totals totals =
        job(rules, "many", "--context-distance=30", "--seed=5", "--partitions=3")
            .run(spark, path("lots.parquet"));

    assertThat(List.of(totals.built(), totals.failed(), totals.skipped()))
        .containsExactly(2L * PAIRS + 1, 1L, 1L);
    cga(
        "generate",
        rules.toString(),
        "--shapes",
        path("lots.parquet"),
        "--source-crs=EPSG:4326",
        "--context-distance=30",
        "--seed=5",
        "-o",
        path("one/tileset.json"));
    Map<String, String> expected = filesIn("one");
    assertThat(expected.keySet())
        .hasSizeGreaterThan(2 * PAIRS)
        .anyMatch(name -> name.endsWith(".png"));
    Map<String, String> written = filesIn("many");
    assertThat(written.keySet())
        .isEqualTo(expected.keySet())
        .allMatch(name -> written.get(name).equals(expected.get(name)));

    List<Row> table =
        reportsOf(
            "many", "row", "status", "reports['touches'].sum", "reports['near'].sum", "error");
    assertThat(table).hasSameSizeAs(rows);
    assertThat(table.subList(0, 2 * PAIRS))
        .allMatch(row -> row.getDouble(2) == 1 && row.getDouble(3) == 1);
    assertThat(table.get(2 * PAIRS).getDouble(2)).isZero();
    assertThat(table.get(2 * PAIRS + 1).getString(4)).contains("high");
    assertThat(table.get(2 * PAIRS + 2).getString(1)).isEqualTo("skipped");
  }

  @Test
  void eachAreaIsBuiltInASystemThatFitsIt() throws IOException, SettingsException {
    List<Row> rows =
        List.of(lot("a", 27, 0, "3"), lot("b", 27.01, 0, "3"), lot("far", -75, 0, "3"));

    job(rules, "wide", "--context-distance=30", "--partitions=1")
        .run(spark.createDataFrame(rows, COLUMNS));

    List<Row> table = reportsOf("wide", "row", "crs", "reports['area'].sum");
    assertThat(table)
        .extracting(row -> row.getString(1))
        .containsExactly("EPSG:32635", "EPSG:32635", "EPSG:32618");
    // A degree at the equator is 111,319 m wide and 110,574 m high; UTM's scale is 0.9996.
    double area = WIDTH * 111_319.5 * DEPTH * 110_574.3 * 0.9996 * 0.9996;
    assertThat(table).allMatch(row -> Math.abs(row.getDouble(2) - area) < 0.01);
  }

  @Test
  void queriesThatNoMarginCoversAreRefusedAndLeaveOlderFiles() throws IOException {
    Dataset<Row> lots = spark.createDataFrame(List.of(lot("a", 27, 0, "3")), COLUMNS);
    Files.writeString(Files.createDirectories(folder.resolve("kept")).resolve("tileset.json"), "A");
    Path far =
        packed("far", "version \"2024.0\"\nLot --> t(80, 0, 0) report(\"hit\", overlaps(inter))");

    assertThatThrownBy(() -> job(rules, "kept").run(lots))
        .hasMessageContaining("--context-distance");
    assertThatThrownBy(() -> job(far, "kept", "--partitions=1").run(lots))
        .hasMessageContainingAll("'a' reaches 80 m", "--overhang");
    assertThat(filesIn("kept")).isEqualTo(Map.of("tileset.json", "41"));
  }
}
