package org.cga.runtime.internal.builtin.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.internal.geometry.Supervisor;
import org.cga.runtime.value.StringArray;

/**
 * Reads delimited text. Cells may stand in double quotes, empty lines are passed over, and short
 * rows are filled with empty cells.
 */
public final class CsvTable {
  /** In order of preference: one that is rare in text is taken before one that is common. */
  private static final String DELIMITERS = "\t;,| ";

  /** The first line with which a spreadsheet may name the delimiter. */
  private static final Pattern DELIMITER_HINT = Pattern.compile("sep=(.)\n");

  private static final int MOST_CELLS = 20_000_000;

  private final char delimiter;
  private final List<List<String>> rows = new ArrayList<>();
  private final StringBuilder cell = new StringBuilder();
  private List<String> row = new ArrayList<>();
  private boolean quoted;

  private CsvTable(String text, char delimiter) {
    this.delimiter = delimiter;
    int position = 0;
    while (position < text.length()) {
      position += take(text, position);
    }
    endRow();
  }

  /** The lines of the text end in line feeds. */
  public static Decoded<StringArray> parse(String text) {
    Matcher hint = DELIMITER_HINT.matcher(text);
    if (hint.lookingAt()) {
      return new CsvTable(text.substring(hint.end()), hint.group(1).charAt(0)).toArray();
    }
    CsvTable best = new CsvTable(text, ',');
    long bestScore = 0;
    for (int index = 0; index < DELIMITERS.length(); index++) {
      CsvTable attempt = new CsvTable(text, DELIMITERS.charAt(index));
      long score = attempt.evenRows();
      // Blanks also occur within cells, so they separate only where nothing else does.
      if (score > bestScore && (attempt.delimiter != ' ' || bestScore == 0)) {
        best = attempt;
        bestScore = score;
      }
    }
    return best.toArray();
  }

  /** Takes in the character at a position, and returns how many it used. */
  private int take(String text, int position) {
    char next = text.charAt(position);
    if (quoted && text.startsWith("\"\"", position)) {
      cell.append('"');
      return 2;
    }
    if (next == '"' && (quoted || isBlank(cell))) {
      cell.setLength(quoted ? cell.length() : 0);
      quoted = !quoted;
    } else if (!quoted && next == '\n') {
      endRow();
    } else if (!quoted && next == delimiter) {
      endCell();
    } else {
      cell.append(next);
    }
    return 1;
  }

  private static boolean isBlank(CharSequence text) {
    return text.chars().allMatch(character -> character == ' ');
  }

  private void endCell() {
    Supervisor.checkIn();
    if (delimiter != ' ' || !cell.isEmpty()) {
      row.add(cell.toString());
    }
    cell.setLength(0);
  }

  private void endRow() {
    endCell();
    if (row.size() > 1 || (row.size() == 1 && !row.get(0).isBlank())) {
      rows.add(row);
    }
    row = new ArrayList<>();
  }

  /** How many rows have the commonest width above one; blanks must give all rows that width. */
  private long evenRows() {
    Map<Integer, Long> byWidth =
        rows.stream()
            .filter(cells -> cells.size() > 1)
            .collect(Collectors.groupingBy(List::size, Collectors.counting()));
    long even = byWidth.values().stream().max(Long::compare).orElse(0L);
    return delimiter == ' ' && even < rows.size() ? 0 : even;
  }

  private Decoded<StringArray> toArray() {
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    if ((long) width * rows.size() > MOST_CELLS) {
      return withWarnings(
          StringArray.EMPTY, List.of("it has more than " + MOST_CELLS + " cells and is not read"));
    }
    String[] cells = new String[width * rows.size()];
    Arrays.setAll(
        cells,
        index ->
            index % width < rows.get(index / width).size()
                ? rows.get(index / width).get(index % width)
                : "");
    return withWarnings(
        new StringArray(rows.size(), cells),
        quoted ? List.of("a double quote in its last row is never closed") : List.of());
  }

  private static Decoded<StringArray> withWarnings(StringArray table, List<String> warnings) {
    return new Decoded<>(table, warnings, List.of(), List.of(), List.of());
  }
}
