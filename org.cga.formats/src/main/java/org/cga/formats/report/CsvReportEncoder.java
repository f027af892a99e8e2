package org.cga.formats.report;

import java.util.List;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.extension.Option;

/** Writes a table with a row for each initial shape and a column for each key that was reported. */
public final class CsvReportEncoder implements Encoder {
  static final Option STATISTICS =
      Option.choice(
          "statistics",
          "Give each key its sum alone, or columns for n, sum, min, max and avg.",
          "sum",
          "all");

  static final Option ATTRIBUTES =
      Option.flag(
          "attributes",
          "Add a column for each attribute of the rules, and for each other property of the shapes.",
          false);

  @Override
  public String name() {
    return "Reports as CSV";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("csv");
  }

  @Override
  public List<Option> options() {
    return List.of(STATISTICS, ATTRIBUTES);
  }

  @Override
  public Encoding start(EncodeContext context) {
    return new CsvReports(context);
  }
}
