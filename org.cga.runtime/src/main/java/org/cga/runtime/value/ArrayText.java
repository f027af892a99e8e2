package org.cga.runtime.value;

import java.util.List;

/** The layout of arrays in rows, and their text. */
final class ArrayText {
  /** The blanks before the widest cell of each column. */
  private static final int GAP = 3;

  private ArrayText() {}

  /** The number of rows that an array of this size has when it is asked to have {@code rows}. */
  static int checkedRows(int rows, int size) {
    if (size == 0) {
      return 0;
    }
    if (rows < 1 || size % rows != 0) {
      throw new IllegalArgumentException(size + " elements do not fill " + rows + " rows");
    }
    return rows;
  }

  static String literal(ArrayValue array) {
    StringBuilder text = new StringBuilder("[");
    for (int index = 0; index < array.size(); index++) {
      String separator = index % array.columns() == 0 ? "; " : ", ";
      text.append(index == 0 ? "" : separator).append(array.element(index).literal());
    }
    return text.append(']').toString();
  }

  /** One row reads {@code (2)[a,b]}; more are a table with aligned columns below their size. */
  static String format(ArrayValue array) {
    List<String> cells = array.elements().stream().map(Value::text).toList();
    if (array.rows() <= 1) {
      return "(" + array.size() + ")[" + String.join(",", cells) + "]";
    }
    int columns = array.columns();
    int[] widths = new int[columns];
    for (int index = 0; index < cells.size(); index++) {
      widths[index % columns] = Math.max(widths[index % columns], cells.get(index).length());
    }
    StringBuilder table = new StringBuilder("(" + array.rows() + "x" + columns + ")");
    for (int index = 0; index < cells.size(); index++) {
      String cell = cells.get(index);
      table.append(index % columns == 0 ? "\n" : "");
      table.append(" ".repeat(GAP + widths[index % columns] - cell.length())).append(cell);
    }
    return table.toString();
  }
}
