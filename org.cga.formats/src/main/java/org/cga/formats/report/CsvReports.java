package org.cga.formats.report;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.formats.internal.write.Spool;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/**
 * One table of reports being written. Any row may bring a new column, so the rows wait in a spool,
 * each cell with the number of its column. The order of the columns comes from their names.
 */
final class CsvReports implements Encoding {
  private final EncodeContext context;
  private final Spool spool;
  private final DataOutputStream rows;
  private final Map<Column, Integer> columns = new LinkedHashMap<>();
  private final Map<Integer, String> cells = new HashMap<>();
  private final Set<String> oldResults = new HashSet<>();
  private long rowCount;

  /** The kinds of columns, in their order. Several may have one name. */
  private enum Kind {
    SHAPE,
    ATTRIBUTE,
    PROPERTY,
    COUNT,
    SUM,
    MIN,
    MAX,
    AVERAGE,
    TEXTS;

    boolean isReport() {
      return compareTo(PROPERTY) > 0;
    }
  }

  private record Column(Kind kind, String key, String title) {
    Column(Kind kind, String key) {
      this(kind, key, key);
    }
  }

  /** Attributes tie, and so stay in the order of the rule file. */
  private static final Comparator<Column> ORDER =
      Comparator.<Column, Kind>comparing(it -> it.kind.isReport() ? Kind.COUNT : it.kind)
          .thenComparing(it -> it.kind.compareTo(Kind.PROPERTY) < 0 ? "" : it.key)
          .thenComparing(Column::kind);

  CsvReports(EncodeContext context) {
    this.context = context;
    this.spool = new Spool(context.spooling());
    this.rows = new DataOutputStream(spool);
    Stream.of("name", "failed")
        .forEach(title -> columns.put(new Column(Kind.SHAPE, title), columns.size()));
  }

  @Override
  public void add(Model model) throws IOException {
    cells.clear();
    set(new Column(Kind.SHAPE, "name"), CsvCells.text(model.initialShape().name()));
    set(new Column(Kind.SHAPE, "failed"), String.valueOf(model.failed()));
    if (context.options().flag(CsvReportEncoder.ATTRIBUTES)) {
      model
          .attributes()
          .forEach((name, value) -> set(new Column(Kind.ATTRIBUTE, name), cell(value)));
      Map<String, Value> properties = GivenValues.of(model.initialShape());
      properties.remove("name", Value.of(model.initialShape().name()));
      properties.forEach((name, value) -> set(new Column(Kind.PROPERTY, name), cell(value)));
      oldResults.addAll(GivenValues.oldResultsOf(model.initialShape()));
    }
    model.reports().forEach(this::setReport);
    rows.writeInt(cells.size());
    for (Map.Entry<Integer, String> cell : cells.entrySet()) {
      byte[] text = cell.getValue().getBytes(StandardCharsets.UTF_8);
      rows.writeInt(cell.getKey());
      rows.writeInt(text.length);
      rows.write(text);
    }
    rowCount++;
  }

  private void setReport(String key, Report report) {
    boolean all = context.options().text(CsvReportEncoder.STATISTICS).equals("all");
    if (all) {
      set(new Column(Kind.COUNT, key, key + ".n"), Long.toString(report.count()));
    }
    if (report.numbers().isPresent()) {
      Report.Statistics numbers = report.numbers().get();
      set(new Column(Kind.SUM, key, all ? key + ".sum" : key), CsvCells.number(numbers.sum()));
      if (all) {
        set(new Column(Kind.MIN, key, key + ".min"), CsvCells.number(numbers.min()));
        set(new Column(Kind.MAX, key, key + ".max"), CsvCells.number(numbers.max()));
        set(new Column(Kind.AVERAGE, key, key + ".avg"), CsvCells.number(numbers.average()));
      }
    }
    if (!report.texts().isEmpty()) {
      set(new Column(Kind.TEXTS, key), CsvCells.text(String.join(";", report.texts().keySet())));
    }
  }

  private void set(Column column, String cell) {
    cells.put(columns.computeIfAbsent(column, unused -> columns.size()), cell);
  }

  private static String cell(Value value) {
    return value instanceof FloatValue number
        ? CsvCells.number(number.value())
        : CsvCells.text(value.text());
  }

  @Override
  public void finish() throws IOException {
    List<Column> shown =
        columns.keySet().stream()
            .filter(
                it ->
                    it.kind != Kind.PROPERTY
                        || !columns.containsKey(new Column(Kind.ATTRIBUTE, it.key)))
            .sorted(ORDER)
            .toList();
    DataInputStream waiting = new DataInputStream(spool.read());
    try (Writer table = context.createText(context.fileName())) {
      table.write(String.join(",", headerOf(shown)) + "\r\n");
      for (long row = 0; row < rowCount; row++) {
        cells.clear();
        for (int left = waiting.readInt(); left > 0; left--) {
          cells.put(
              waiting.readInt(),
              new String(waiting.readNBytes(waiting.readInt()), StandardCharsets.UTF_8));
        }
        table.write(
            shown.stream()
                .map(column -> cellIn(column))
                .collect(Collectors.joining(",", "", "\r\n")));
      }
    }
  }

  /** A shape that failed has no attributes, so there its properties stand in for them. */
  private String cellIn(Column column) {
    Column standIn = column.kind == Kind.ATTRIBUTE ? new Column(Kind.PROPERTY, column.key) : column;
    return cells.getOrDefault(columns.get(column), cells.getOrDefault(columns.get(standIn), ""));
  }

  /** A property gives way to any other column, and so does a result of an earlier run. */
  private List<String> headerOf(List<Column> shown) {
    Set<String> properties = new HashSet<>();
    Set<String> taken = new HashSet<>(oldResults);
    shown.forEach(column -> (column.kind == Kind.PROPERTY ? properties : taken).add(column.title));
    Map<String, String> renamed = GivenValues.titles(properties, taken);
    UniqueNames titles = new UniqueNames(UnaryOperator.identity());
    return shown.stream()
        .map(
            it ->
                CsvCells.text(
                    titles.claim(it.kind == Kind.PROPERTY ? renamed.get(it.key) : it.title)))
        .toList();
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
