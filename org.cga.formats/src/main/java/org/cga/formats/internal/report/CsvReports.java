package org.cga.formats.internal.report;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.formats.internal.write.Spool;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.internal.text.NumberText;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/**
 * One table of reports being written. Any row may bring a new column, so the rows wait in a spool,
 * each with as many cells as there were columns in its time.
 */
final class CsvReports implements Encoding {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\r\n\t]");

  /** With such a start, a spreadsheet would take text as a formula. */
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\t\r]");

  private final EncodeContext context;
  private final Spool spool = new Spool();
  private final DataOutputStream rows = new DataOutputStream(spool);
  private final Map<Column, Integer> columns = new LinkedHashMap<>();
  private final List<String> cells = new ArrayList<>();
  private long rowCount;

  /** An attribute and a report may have the same name, so the kind tells them apart. */
  private record Column(String kind, String title) {}

  CsvReports(EncodeContext context) {
    this.context = context;
    Stream.of("name", "failed")
        .forEach(title -> columns.put(new Column("shape", title), columns.size()));
  }

  @Override
  public void add(Model model) throws IOException {
    cells.clear();
    cells.add(text(model.initialShape().name()));
    cells.add(String.valueOf(model.failed()));
    if (context.options().flag(CsvReportEncoder.ATTRIBUTES)) {
      model.attributes().forEach((name, value) -> set(new Column("attribute", name), cell(value)));
    }
    model.reports().forEach(this::setReport);
    byte[] line = String.join(",", cells).getBytes(StandardCharsets.UTF_8);
    rows.writeInt(cells.size());
    rows.writeInt(line.length);
    rows.write(line);
    rowCount++;
  }

  private void setReport(String key, Report report) {
    boolean all = context.options().text(CsvReportEncoder.STATISTICS).equals("all");
    if (all) {
      set(new Column("n", key + ".n"), Long.toString(report.count()));
    }
    if (report.numbers().isPresent()) {
      Report.Statistics numbers = report.numbers().get();
      set(new Column("sum", all ? key + ".sum" : key), number(numbers.sum()));
      if (all) {
        set(new Column("min", key + ".min"), number(numbers.min()));
        set(new Column("max", key + ".max"), number(numbers.max()));
        set(new Column("avg", key + ".avg"), number(numbers.average()));
      }
    }
    if (!report.texts().isEmpty()) {
      set(new Column("texts", key), text(String.join(";", report.texts().keySet())));
    }
  }

  private void set(Column column, String cell) {
    int index = columns.computeIfAbsent(column, unused -> columns.size());
    while (cells.size() <= index) {
      cells.add("");
    }
    cells.set(index, cell);
  }

  private static String cell(Value value) {
    return value instanceof FloatValue number ? number(number.value()) : text(value.text());
  }

  private static String number(double number) {
    return Double.isFinite(number) ? NumberText.format(number) : "";
  }

  private static String text(String text) {
    String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }

  @Override
  public void finish() throws IOException {
    UniqueNames titles = new UniqueNames(UnaryOperator.identity());
    List<String> header =
        columns.keySet().stream().map(it -> text(titles.claim(it.title))).toList();
    DataInputStream waiting = new DataInputStream(spool.read());
    try (Writer table = context.createText(context.fileName())) {
      table.write(String.join(",", header) + "\r\n");
      for (long row = 0; row < rowCount; row++) {
        int missingCells = columns.size() - waiting.readInt();
        table.write(new String(waiting.readNBytes(waiting.readInt()), StandardCharsets.UTF_8));
        table.write(",".repeat(missingCells) + "\r\n");
      }
    }
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
