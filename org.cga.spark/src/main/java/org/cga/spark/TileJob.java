package org.cga.spark;

import com.google.common.collect.Iterators;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function0;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.storage.StorageLevel;
import org.cga.formats.gis.FeatureShapes;
import org.cga.formats.gis.RequiredProperties;
import org.cga.formats.gis.parquet.GeoMetadata;
import org.cga.formats.tiles.TileSummary;
import org.cga.formats.tiles.Tileset;
import org.cga.runtime.Generator;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.link.NeighbourQueries;
import org.cga.runtime.program.ProgramTree;
import org.cga.scene.SettingsException;
import picocli.CommandLine;
import scala.Tuple2;

/**
 * Applies a rule package to footprints, and writes 3D Tiles and a table of reports and failures.
 * Where {@code cga generate} can build the footprints, the tiles have its bytes.
 */
public final class TileJob {
  private static final int ROWS_PER_PARTITION = 10_000;

  /** Coarser levels are written by the executors until so few tiles are left for the driver. */
  private static final int MOST_TILES_COLLECTED = 32;

  /**
   * How many shapes were built or failed, and how many rows gave none.
   *
   * @param errors those of the first few that failed; the table has all
   */
  public record Totals(long built, long failed, long skipped, List<String> errors) {}

  private final Path rulePackage;
  private final String tileset;
  private final JobFlags flags;
  private final Consumer<String> warnings;

  TileJob(Path rulePackage, String tileset, JobFlags flags, Consumer<String> warnings) {
    flags.check();
    this.rulePackage = rulePackage;
    this.tileset = tileset;
    this.flags = flags;
    this.warnings = warnings;
  }

  /**
   * A job with the flags of {@code cga-spark}.
   *
   * @param tileset the path or URI of {@code tileset.json}, on a file system that executors share
   * @throws IllegalArgumentException with a message for the user, if a flag is wrong
   */
  public static TileJob of(
      Path rulePackage, String tileset, Consumer<String> warnings, String... flags) {
    try {
      return new TileJob(
          rulePackage, tileset, CommandLine.populateCommand(new JobFlags(), flags), warnings);
    } catch (CommandLine.ParameterException wrong) {
      throw new IllegalArgumentException(wrong.getMessage(), wrong);
    }
  }

  /** Runs on a GeoParquet file, or on a folder of such files with one coordinate system. */
  public Totals run(SparkSession spark, String geoParquet) throws IOException, SettingsException {
    Dataset<Row> table = spark.read().option("mergeSchema", true).parquet(geoParquet);
    Configuration hadoop = spark.sessionState().newHadoopConf();
    Set<GeoMetadata> found = new HashSet<>();
    for (String file : table.inputFiles()) {
      org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(URI.create(file));
      try (ParquetFileReader reader =
          ParquetFileReader.open(HadoopInputFile.fromPath(path, hadoop))) {
        String json = reader.getFileMetaData().getKeyValueMetaData().get(GeoMetadata.KEY);
        found.add(json == null ? GeoMetadata.NONE : GeoMetadata.parse(json, file));
      }
    }
    if (found.size() != 1) {
      throw new FormatException(
          geoParquet + ": its files differ in their column of geometry or their coordinate system");
    }
    return run(table, new org.apache.hadoop.fs.Path(geoParquet).getName(), found.iterator().next());
  }

  /**
   * Runs on any table with well-known binary, whose system {@code --source-crs} names. Its rows
   * must be the same, in the same order, each time that Spark computes it.
   *
   * @throws FormatException if the job is refused; older files are then as they were
   */
  public Totals run(Dataset<Row> footprints) throws IOException, SettingsException {
    return run(footprints, "footprints", GeoMetadata.NONE);
  }

  private Totals run(Dataset<Row> table, String name, GeoMetadata geo)
      throws IOException, SettingsException {
    SparkSession session = table.sparkSession();
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    Rules rules = Rules.compile(rulePackage, warnings);
    flags.pipeline(rules.program(), Generator.builder(), warnings);
    Optional<Double> reach = reachOf(rules.program().tree().orElseThrow());
    try (Staging staging = new Staging(spark, session.sessionState().newHadoopConf(), tileset);
        Kept kept = new Kept()) {
      staging.protect(table.inputFiles());
      String column = flags.geometry.isEmpty() ? geo.column() : flags.geometry;
      String crs = geo.crs().filter(named -> column.equals(geo.column())).orElse("");
      JavaRDD<Footprint> rows = kept.add(footprintsOf(table, name, column));
      Census census = rows.treeAggregate(new Census(), Census::add, Census::add);
      Broadcast<MapPlan> plan = spark.broadcast(checked(new MapPlan(name, crs, census, flags)));
      int partitions =
          flags.partitions > 0
              ? flags.partitions
              : (int)
                  Math.max(2L * spark.defaultParallelism(), census.count() / ROWS_PER_PARTITION);
      Broadcast<Rules> program = spark.broadcast(rules);
      JavaRDD<Result> results =
          kept.add(
              Areas.of(markRepeatedIds(rows, plan, partitions, kept), plan, reach, partitions)
                  .mapPartitions(
                      areas -> new AreaBuilder(areas, plan.value(), program.value(), staging))
                  .flatMap(List::iterator));
      Totals totals = totalsOf(results.treeAggregate(new Tally(), Tally::add, Tally::add));
      Tileset tiles = new Tileset(staging.fileName(), flags.encoderOptions(), staging::create);
      tiles.finish(writeTiles(results, staging, flags, kept).iterator());
      JavaRDD<Row> lines =
          results.filter(Result.Line.class::isInstance).map(it -> ((Result.Line) it).row());
      session.createDataFrame(lines, ReportTable.SCHEMA).write().parquet(staging.table());
      staging.commit(tiles.folder());
      return totals;
    }
  }

  private Optional<Double> reachOf(ProgramTree tree) throws FormatException {
    boolean asksForContext = NeighbourQueries.askForContextIn(tree);
    if (asksForContext && Double.isInfinite(flags.contextDistance)) {
      throw new FormatException(
          "the rules use minimumDistance, contextCount or contextCompare, which by default see all footprints; say how far with --context-distance METRES");
    }
    double distance = Math.max(flags.neighbourDistance, asksForContext ? flags.contextDistance : 0);
    return NeighbourQueries.occurIn(tree)
        ? Optional.of(distance + flags.overhang)
        : Optional.empty();
  }

  private JavaRDD<Footprint> footprintsOf(Dataset<Row> table, String name, String column)
      throws FormatException {
    int geometry = List.of(table.columns()).indexOf(column);
    if (geometry < 0 || !table.schema().apply(geometry).dataType().equals(DataTypes.BinaryType)) {
      throw new FormatException(
          name
              + ": it has no column '"
              + column
              + "' with geometry as well-known binary (WKB); name one with --geometry");
    }
    Footprint.warnOfBinary(table.schema(), column, "", warnings);
    return table.javaRDD().zipWithIndex().map(it -> Footprint.of(it._1(), it._2() + 1, geometry));
  }

  private MapPlan checked(MapPlan plan) throws IOException {
    plan.common(warnings);
    if (!flags.id.isEmpty()) {
      RequiredProperties.require(flags.id, "--id", plan.census().properties());
    }
    for (String property : flags.connections.values()) {
      RequiredProperties.require(property, "--map", plan.census().properties());
    }
    return plan;
  }

  /** No area can tell by itself that an id is taken. */
  private static JavaRDD<Footprint> markRepeatedIds(
      JavaRDD<Footprint> rows, Broadcast<MapPlan> plan, int partitions, Kept kept) {
    JavaRDD<Long> repeated =
        kept.add(
            rows.mapPartitionsToPair(
                    part -> {
                      FeatureShapes shapes = plan.value().shapes(Optional.empty(), warning -> {});
                      return Iterators.transform(
                          part,
                          it ->
                              new Tuple2<>(
                                  shapes.idOf(it.feature(warning -> {})).orElse(""), it.number()));
                    })
                .filter(it -> !it._1().isEmpty())
                .groupByKey(partitions)
                .flatMap(
                    id ->
                        StreamSupport.stream(id._2().spliterator(), false)
                            .sorted()
                            .skip(1)
                            .iterator()));
    return repeated.count() == 0
        ? rows
        : rows.keyBy(Footprint::number)
            .leftOuterJoin(repeated.keyBy(number -> number), partitions)
            .map(it -> it._2()._2().isPresent() ? it._2()._1().asRepeated() : it._2()._1());
  }

  private Totals totalsOf(Tally tally) throws FormatException {
    tally.warnings.forEach(warnings);
    if (!tally.refusals.isEmpty()) {
      throw new FormatException(tally.refusals.first());
    }
    if (tally.count(ReportTable.BUILT) == 0) {
      throw new FormatException(
          tally.errors.isEmpty()
              ? "there is no initial shape to derive"
              : "nothing is written, since every initial shape failed: " + tally.errors.first());
    }
    return new Totals(
        tally.count(ReportTable.BUILT),
        tally.count(ReportTable.FAILED),
        tally.count(ReportTable.SKIPPED),
        List.copyOf(tally.errors));
  }

  /** Gives the tiles of the last level that it wrote, in order. */
  private static List<TileSummary> writeTiles(
      JavaRDD<Result> results, Staging staging, JobFlags flags, Kept kept) {
    Function0<Tileset> writer =
        () -> new Tileset(staging.fileName(), flags.encoderOptions(), staging::create);
    JavaRDD<TileSummary> level =
        kept.add(
            results
                .filter(Result.Part.class::isInstance)
                .map(it -> ((Result.Part) it).contribution())
                .groupBy(it -> it.tile().code(), results.getNumPartitions())
                .map(tile -> writer.call().writeTile(tile._2())));
    for (long count = level.count(); count > MOST_TILES_COLLECTED; count = level.count()) {
      int partitions = (int) Math.min(level.getNumPartitions(), count / MOST_TILES_COLLECTED);
      level =
          kept.add(
              level
                  .groupBy(it -> it.key().parent().code(), partitions)
                  .map(tile -> writer.call().writeParent(tile._2())));
    }
    return level.collect().stream()
        .sorted(Comparator.comparingLong(it -> it.key().code()))
        .toList();
  }

  /**
   * Results on the executors' disks, so that nothing is derived twice unless one of them is lost.
   */
  private static final class Kept implements Closeable {
    private final List<JavaRDD<?>> all = new ArrayList<>();

    <T> JavaRDD<T> add(JavaRDD<T> data) {
      all.add(data);
      return data.persist(StorageLevel.DISK_ONLY());
    }

    @Override
    public void close() {
      all.forEach(data -> data.unpersist(false));
    }
  }
}
