package org.cga.runtime.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.runtime.text.NumberText;

/** Converts values that come from outside the rules: flags, settings and properties of features. */
final class ValueConversion {
  private ValueConversion() {}

  static Optional<Value> convert(Value value, ValueType target) {
    if (target.isArray()) {
      return toArray(rowsOf(value), target);
    }
    if (value instanceof ArrayValue) {
      return Optional.empty();
    }
    return switch (target) {
      case FLOAT -> toNumber(value);
      case BOOL -> toTruth(value.text());
      default -> Optional.of(Value.of(value.text()));
    };
  }

  private static Optional<Value> toNumber(Value value) {
    if (value instanceof BoolValue truth) {
      return Optional.of(Value.of(truth.value() ? 1 : 0));
    }
    return NumberText.parse(value.text()).stream().mapToObj(Value::of).findFirst();
  }

  private static Optional<Value> toTruth(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> Optional.of(Value.of(true));
      case "false", "no", "0" -> Optional.of(Value.of(false));
      default -> Optional.empty();
    };
  }

  private static Optional<Value> toArray(List<List<Value>> rows, ValueType target) {
    List<Value> elements = new ArrayList<>();
    for (List<Value> row : rows) {
      List<Value> converted =
          row.stream().flatMap(cell -> cell.convertTo(target.elementType()).stream()).toList();
      if (converted.size() != row.size() || row.size() != rows.get(0).size()) {
        return Optional.empty();
      }
      elements.addAll(converted);
    }
    return Optional.of(ArrayValue.of(target, rows.size(), elements.size(), elements::get));
  }

  private static List<List<Value>> rowsOf(Value value) {
    if (value instanceof StringValue text) {
      return parseRows(text.value().strip());
    }
    if (value instanceof ArrayValue array) {
      List<List<Value>> rows = new ArrayList<>();
      for (int start = 0; start < array.size(); start += array.columns()) {
        rows.add(IntStream.range(start, start + array.columns()).mapToObj(array::element).toList());
      }
      return rows;
    }
    return List.of(List.of(value));
  }

  private static List<List<Value>> parseRows(String text) {
    boolean bracketed = text.startsWith("[") && text.endsWith("]");
    String content = bracketed ? text.substring(1, text.length() - 1) : text;
    List<List<Value>> rows = new ArrayList<>();
    if (!content.isBlank()) {
      for (String row : splitOutsideQuotes(content, ';')) {
        rows.add(splitOutsideQuotes(row, ',').stream().map(ValueConversion::unquoted).toList());
      }
    }
    return rows;
  }

  private static List<String> splitOutsideQuotes(String text, char separator) {
    List<String> pieces = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int index = 0; index < text.length(); index++) {
      quoted ^= text.charAt(index) == '"';
      if (!quoted && text.charAt(index) == separator) {
        pieces.add(text.substring(start, index));
        start = index + 1;
      }
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  private static Value unquoted(String piece) {
    String text = piece.strip();
    boolean quoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
    return Value.of(quoted ? text.substring(1, text.length() - 1) : text);
  }
}
