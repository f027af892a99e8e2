package org.cga.formats.internal.gis.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.internal.text.NumberText;

/** A keyword of well-known text with what stands in its brackets: plain values, and other nodes. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final Pattern TOKEN =
      Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|([^\\s,\\[\\]()\"]++)(\\s*+[\\[(])?|[\\])]");
  private static final Set<String> COMPOUND =
      Set.of("COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS");
  private static final Set<String> HORIZONTAL =
      Set.of("PROJCS", "GEOGCS", "LOCAL_CS", "PROJCRS", "GEOGCRS", "GEODCRS", "ENGCRS");

  /** The first node of a text; empty if it has none that is complete. */
  static Optional<WktNode> parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group(3) != null) {
        open.push(
            new WktNode(
                token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
      } else if (open.isEmpty()) {
        return Optional.empty();
      } else if (token.group(1) != null || token.group(2) != null) {
        open.peek().values.add(Objects.requireNonNullElse(token.group(1), token.group(2)));
      } else if (open.size() == 1) {
        return Optional.of(open.pop());
      } else {
        WktNode closed = open.pop();
        open.element().children.add(closed);
      }
    }
    return Optional.empty();
  }

  /** A name in lower case and with nothing but its letters and digits, in which dialects agree. */
  static String simplified(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  /** This node, or its part that places points on the ground. */
  Optional<WktNode> horizontalSystem() {
    WktNode node = this;
    while (COMPOUND.contains(node.keyword) && !node.children.isEmpty()) {
      node = node.children.get(0);
    }
    return Optional.of(node).filter(it -> HORIZONTAL.contains(it.keyword));
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  double number(int index) {
    OptionalDouble number =
        index < values.size() ? NumberText.parse(values.get(index)) : OptionalDouble.empty();
    return number.orElseThrow(
        () -> new IllegalArgumentException("its " + keyword + " lacks a number"));
  }

  Optional<WktNode> child(String childKeyword) {
    return children.stream().filter(child -> child.keyword.equals(childKeyword)).findFirst();
  }

  WktNode required(String childKeyword) {
    return child(childKeyword)
        .orElseThrow(() -> new IllegalArgumentException("it has no " + childKeyword));
  }

  /** Such as {@code EPSG:2154}. */
  Optional<String> code() {
    return child("AUTHORITY")
        .or(() -> child("ID"))
        .filter(id -> id.values.size() > 1)
        .map(id -> id.name().toUpperCase(Locale.ROOT) + ":" + id.values.get(1))
        .filter(code -> code.matches("(EPSG|ESRI):\\d{1,7}"));
  }
}
