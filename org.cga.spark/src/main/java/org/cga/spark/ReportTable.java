package org.cga.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import scala.jdk.javaapi.CollectionConverters;

/** The table with a row for each shape, and for each footprint that gave none. */
final class ReportTable {
  static final String BUILT = "built";
  static final String FAILED = "failed";
  static final String SKIPPED = "skipped";

  private static final StructType REPORT =
      new StructType()
          .add("count", LongType)
          .add("sum", DoubleType)
          .add("min", DoubleType)
          .add("max", DoubleType)
          .add("texts", DataTypes.createMapType(StringType, LongType));

  static final StructType SCHEMA =
      new StructType()
          .add("row", LongType)
          .add("status", StringType)
          .add("error", StringType)
          .add("id", StringType)
          .add("name", StringType)
          .add("crs", StringType)
          .add("warnings", DataTypes.createArrayType(StringType))
          .add("printed", DataTypes.createArrayType(StringType))
          .add("reports", DataTypes.createMapType(StringType, REPORT));

  private ReportTable() {}

  static Row of(long number, Model model, String crs) {
    Map<String, Row> reports = new TreeMap<>();
    model.reports().forEach((key, report) -> reports.put(key, rowOf(report)));
    return RowFactory.create(
        number,
        model.failed() ? FAILED : BUILT,
        model.diagnostics().stream()
            .filter(Diagnostic::isError)
            .findFirst()
            .map(Diagnostic::toString)
            .orElse(null),
        model.initialShape().id().orElse(null),
        model.initialShape().name(),
        crs,
        model.diagnostics().stream()
            .filter(it -> !it.isError())
            .map(Diagnostic::toString)
            .toArray(String[]::new),
        model.printed().stream().map(Model.Printed::text).toArray(String[]::new),
        CollectionConverters.asScala(reports));
  }

  static Row skipped(long number, Optional<String> id, String reason) {
    return RowFactory.create(
        number, SKIPPED, reason, id.orElse(null), null, null, null, null, null);
  }

  /** The value of a column of text, in a row that this class made. */
  static String text(Row row, String column) {
    return row.getString(SCHEMA.fieldIndex(column));
  }

  static List<String> warningsOf(Row row) {
    return row.get(SCHEMA.fieldIndex("warnings")) instanceof String[] warnings
        ? List.of(warnings)
        : List.of();
  }

  private static Row rowOf(Report report) {
    Optional<Report.Statistics> numbers = report.numbers();
    return RowFactory.create(
        report.count(),
        numbers.map(Report.Statistics::sum).orElse(null),
        numbers.map(Report.Statistics::min).orElse(null),
        numbers.map(Report.Statistics::max).orElse(null),
        CollectionConverters.asScala(new TreeMap<>(report.texts())));
  }
}
