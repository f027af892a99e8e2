package org.cga.formats.gis.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.text.NumberText;

/** A keyword of well-known text with what stands in its brackets: plain values, and other nodes. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final Pattern TOKEN =
      Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|([^\\s,\\[\\]()\"]++)(\\s*+[\\[(])?|[\\])]");
  private static final String CONTAINERS = "|COMPD_CS|COMPOUNDCRS|BOUNDCRS|SOURCECRS";

  /** No system nests half as deep. */
  private static final int DEEPEST = 32;

  /**
   * A node without a keyword that holds those of a text, since Esri lists a vertical system after
   * the horizontal one. Empty if the brackets do not match.
   */
  static Optional<WktNode> parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>();
    open.push(new WktNode("", new ArrayList<>(), new ArrayList<>()));
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group(3) != null) {
        String keyword = token.group(2).toUpperCase(Locale.ROOT);
        WktNode node = new WktNode(keyword, new ArrayList<>(), new ArrayList<>());
        open.element().children.add(node);
        open.push(node);
      } else if (token.group(1) != null || token.group(2) != null) {
        open.element().values.add(Objects.requireNonNullElse(token.group(1), token.group(2)));
      } else {
        open.pop();
      }
      if (open.isEmpty() || open.size() > DEEPEST) {
        return Optional.empty();
      }
    }
    return open.size() == 1 ? Optional.of(open.pop()) : Optional.empty();
  }

  /** A name in lower case and with nothing but its letters and digits, in which dialects agree. */
  static String simplified(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  /** Here and below, keywords are given as a regular expression. */
  boolean is(String keywords) {
    return keyword.matches(keywords);
  }

  /** This node, or the first such part of a compound system. */
  Optional<WktNode> part(String keywords) {
    if (is(keywords)) {
      return Optional.of(this);
    }
    return is(CONTAINERS)
        ? children.stream().flatMap(child -> child.part(keywords).stream()).findFirst()
        : Optional.empty();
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

  List<WktNode> children(String keywords) {
    return children.stream().filter(child -> child.is(keywords)).toList();
  }

  Optional<WktNode> child(String keywords) {
    return children(keywords).stream().findFirst();
  }

  WktNode required(String keywords) {
    String first = keywords.replaceAll("\\|.*|\\(\\w*\\)\\?", "");
    return child(keywords).orElseThrow(() -> new IllegalArgumentException("it has no " + first));
  }

  /** Such as {@code EPSG:2154}. */
  Optional<String> code() {
    return child("AUTHORITY|ID")
        .filter(id -> id.values.size() > 1)
        .map(id -> id.name().toUpperCase(Locale.ROOT) + ":" + id.values.get(1))
        .filter(code -> code.matches("(EPSG|ESRI):\\d{1,7}"));
  }
}
