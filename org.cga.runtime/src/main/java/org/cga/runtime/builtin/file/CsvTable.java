package org.cga.runtime.builtin.file;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.runtime.Flaw;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.supervision.Supervisor;
import org.cga.runtime.value.StringArray;

/**
 * Delimited text as an array. Cells may stand in double quotes, empty lines are passed over, and
 * short rows are filled with empty cells.
 */
public final class CsvTable {
  /** In order of preference: one that is rare in text is taken before one that is common. */
  private static final String DELIMITERS = "\t;,| ";

  /** The first line with which a spreadsheet may name the delimiter. */
  private static final Pattern DELIMITER_HINT = Pattern.compile("sep=([^\"\n])\n");

  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\s*[+-]?\\d+,\\d+\\s*");
  private static final int SAMPLE_CHARACTERS = 16_000;

  private CsvTable() {}

  /**
   * The cells of a file's text, whose lines end in line feeds; empty as soon as they are more than
   * a limit.
   */
  public static Optional<Decoded<StringArray>> parse(Resource file, String text, int mostCells)
      throws FormatException {
    Matcher hint = DELIMITER_HINT.matcher(text);
    boolean hinted = hint.lookingAt();
    String body = hinted ? text.substring(hint.end() - 1) : text;
    char delimiter = hinted ? hint.group(1).charAt(0) : delimiterOf(body);
    Row collector = new Row(delimiter, mostCells);
    List<List<String>> rows = new ArrayList<>();
    int width = 0;
    try {
      for (List<String> row : reader(delimiter).allowUnclosedQuote(false).build(collector, body)) {
        Supervisor.checkIn();
        if (!isBlank(row)) {
          rows.add(row);
          width = Math.max(width, row.size());
        }
        if ((long) width * rows.size() > mostCells) {
          return Optional.empty();
        }
      }
    } catch (CsvParseException malformed) {
      throw new FormatException(
          file, collector.line(), "a double quote is never closed, or text follows its closing");
    }
    return Optional.of(withDoubts(file, rows, delimiter, Decoded.of(filled(rows, width))));
  }

  private static CsvReader.CsvReaderBuilder reader(char delimiter) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(!Character.isWhitespace(delimiter))
        .maxBufferSize(Integer.MAX_VALUE / 2);
  }

  /** The delimiter that gives most of the first rows one width. */
  private static char delimiterOf(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    if (sample.length() < text.length() && sample.lastIndexOf('\n') > 0) {
      sample = sample.substring(0, sample.lastIndexOf('\n'));
    }
    char best = ',';
    long bestScore = 0;
    for (int index = 0; index < DELIMITERS.length(); index++) {
      char delimiter = DELIMITERS.charAt(index);
      long score = evenRows(sample, delimiter);
      // Blanks also occur within cells, so they separate only where nothing else does.
      if (score > bestScore && (delimiter != ' ' || bestScore == 0)) {
        best = delimiter;
        bestScore = score;
      }
    }
    return best;
  }

  /** How many rows have the commonest width above one; blanks must give all rows that width. */
  private static long evenRows(String sample, char delimiter) {
    List<Integer> widths = new ArrayList<>();
    try {
      reader(delimiter).build(new Row(delimiter, SAMPLE_CHARACTERS), sample).stream()
          .filter(row -> !isBlank(row))
          .forEach(row -> widths.add(row.size()));
    } catch (CsvParseException misfit) {
      // The rows so far count: reading in earnest reports the place.
    }
    long even =
        widths.stream()
            .filter(width -> width > 1)
            .collect(Collectors.groupingBy(width -> width, Collectors.counting()))
            .values()
            .stream()
            .reduce(0L, Math::max);
    return delimiter == ' ' && even < widths.size() ? 0 : even;
  }

  private static boolean isBlank(List<String> row) {
    return row.isEmpty() || (row.size() == 1 && row.get(0).isBlank());
  }

  private static StringArray filled(List<List<String>> rows, int width) {
    String[] cells = new String[width * rows.size()];
    for (int index = 0; index < cells.length; index++) {
      List<String> row = rows.get(index / width);
      cells[index] = index % width < row.size() ? row.get(index % width) : "";
    }
    return new StringArray(rows.size(), cells);
  }

  /** A row that is wider than the first has cells that may be pieces of one. */
  private static Decoded<StringArray> withDoubts(
      Resource file, List<List<String>> rows, char delimiter, Decoded<StringArray> table) {
    int[] wider =
        IntStream.range(1, rows.size())
            .filter(index -> rows.get(index).size() > rows.get(0).size())
            .toArray();
    if (wider.length == 0) {
      return table;
    }
    String place = file.displayName() + ": row " + (wider[0] + 1);
    if (delimiter == ','
        && IntStream.of(wider)
            .allMatch(
                index -> DECIMAL_COMMA.matcher(String.join(",", rows.get(index))).matches())) {
      return table.withFlaw(
          Flaw.CUT_NUMBERS,
          "%s, \"%s\", is read as two cells under a header of one; write numbers with a decimal point"
              .formatted(place, String.join(",", rows.get(wider[0]))));
    }
    return table.withWarning(
        "%s has %d cells, but the first row has %d; remove a title above the header, and put cells that hold '%s' in double quotes"
            .formatted(place, rows.get(wider[0]).size(), rows.get(0).size(), delimiter));
  }

  /** Collects the cells of a row, up to one past the limit. A run of blanks is one delimiter. */
  private static final class Row extends AbstractBaseCsvCallbackHandler<List<String>> {
    private final char delimiter;
    private final int mostCells;
    private List<String> cells = new ArrayList<>();

    Row(char delimiter, int mostCells) {
      this.delimiter = delimiter;
      this.mostCells = mostCells;
    }

    int line() {
      return (int) getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long line) {
      cells = new ArrayList<>();
    }

    @Override
    protected void handleField(int index, char[] text, int start, int length, boolean quoted) {
      if (cells.size() <= mostCells && (delimiter != ' ' || length > 0 || quoted)) {
        cells.add(new String(text, start, length));
      }
    }

    @Override
    protected List<String> buildRecord() {
      return cells;
    }
  }
}
