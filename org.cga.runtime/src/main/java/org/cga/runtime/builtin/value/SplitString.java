package org.cga.runtime.builtin.value;

import static org.cga.runtime.catalog.Parameter.string;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.text.UserPatterns;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** {@code splitString}. */
final class SplitString {
  private SplitString() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .function(
            "splitString",
            "The pieces of a text between its delimiters, empty ones too. A delimiter that starts with $ is a regular expression.")
        .example("splitString(\"shop,office,flat\", \",\")")
        .gives(ValueType.STRING_ARRAY, SplitString::split, string("text"), string("delimiter"));
  }

  private static Value split(Call call) {
    String text = call.string(0);
    String delimiter = call.string(1);
    Pattern pattern =
        delimiter.startsWith("$")
            ? UserPatterns.compile(delimiter.substring(1), 0)
            : Pattern.compile(delimiter, Pattern.LITERAL);
    Matcher matcher = UserPatterns.matcher(pattern, text);
    List<String> pieces = new ArrayList<>();
    int start = 0;
    while (!text.isEmpty() && matcher.find()) {
      pieces.add(text.substring(start, matcher.start()));
      call.derivation().budget().checkArraySize(pieces.size(), call.span());
      start = matcher.end();
    }
    pieces.add(text.substring(start));
    return StringArray.of(pieces.toArray(String[]::new));
  }
}
