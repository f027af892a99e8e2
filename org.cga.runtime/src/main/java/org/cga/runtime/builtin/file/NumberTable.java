package org.cga.runtime.builtin.file;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.runtime.Flaw;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.text.NumberText;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * A table as floats. As in {@code floatArray}, a cell gives the number with which it starts, so
 * those that hold more are reported.
 */
final class NumberTable {
  private static final int MOST_NAMED = 5;

  /** Digits of any script, with the signs, brackets and separators that spreadsheets add. */
  private static final Pattern FORMATTED =
      Pattern.compile("(?=\\P{Nd}*+\\p{Nd})[\\p{Nd}\\p{Z}\\p{Sc}\\s.,'’．()%+−-]++");

  /** A number that goes on after a separator, whatever follows, such as a unit. */
  private static final Pattern INTERRUPTED =
      Pattern.compile("\\s*+[+-]?\\d++(\\.\\d++)?+[\\p{Z},'’_/.]\\d");

  private static final Pattern DATE =
      Pattern.compile("\\s*+(\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4})(?!\\d)");

  private final StringArray cells;
  private final int columns;

  private NumberTable(StringArray cells) {
    this.cells = cells;
    this.columns = cells.size() / Math.max(1, cells.rows());
  }

  static Decoded<ArrayValue> of(Resource file, Decoded<StringArray> table) {
    NumberTable reading = new NumberTable(table.content());
    Decoded<ArrayValue> numbers =
        table.map(
            cells ->
                cells.map(ValueType.FLOAT, cell -> Value.of(NumberText.parseStart(cell.text()))));
    List<Integer> partial =
        IntStream.range(0, table.content().size()).filter(reading::isNoNumber).boxed().toList();
    List<Integer> cut = partial.stream().filter(reading::isCut).toList();
    if (!cut.isEmpty()) {
      String count = cut.size() == 1 ? "1 number is" : cut.size() + " numbers are";
      numbers =
          numbers.withFlaw(
              Flaw.CUT_NUMBERS,
              "%s: %s cut short: %s; write numbers with a decimal point, and no other marks than a sign"
                  .formatted(file.displayName(), count, reading.list(cut)));
    }
    List<Integer> texts = partial.stream().filter(reading::isTextAfterNumber).toList();
    return texts.isEmpty()
        ? numbers
        : numbers.withWarning(
            file.displayName() + ": text after a number is ignored: " + reading.list(texts));
  }

  private boolean isNoNumber(int index) {
    return NumberText.parse(cells.get(index)).isEmpty();
  }

  private boolean isCut(int index) {
    String cell = cells.get(index);
    boolean heading = index < columns && Double.isNaN(NumberText.parseStart(cell));
    return !heading
        && (FORMATTED.matcher(cell).matches() || INTERRUPTED.matcher(cell).lookingAt())
        && !DATE.matcher(cell).lookingAt();
  }

  private boolean isTextAfterNumber(int index) {
    return Double.isFinite(NumberText.parseStart(cells.get(index))) && !isCut(index);
  }

  private String list(List<Integer> indices) {
    String named =
        indices.stream().limit(MOST_NAMED).map(this::describe).collect(Collectors.joining(", "));
    int more = indices.size() - MOST_NAMED;
    return more > 0 ? named + " and " + more + " more" : named;
  }

  private String describe(int index) {
    String cell = cells.get(index);
    return "\"%s\" in row %d is read as %s"
        .formatted(cell, 1 + index / columns, NumberText.format(NumberText.parseStart(cell)));
  }
}
