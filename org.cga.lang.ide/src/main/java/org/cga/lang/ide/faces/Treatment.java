package org.cga.lang.ide.faces;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.syntax.Literals;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.text.NumberText;

/**
 * What a new rule does with its shape. Sizes are text, as the author typed them; one that is none
 * gives a {@link RefusedException}.
 */
public sealed interface Treatment {
  /** The body of the rule. */
  String operations();

  /** One part of a split. Its size may begin with {@code ~} or {@code '}. */
  record Part(String size, String rule) {}

  /** Cuts along an axis. */
  record Split(Axis axis, List<Part> parts, boolean repeats) implements Treatment {
    @Override
    public String operations() {
      return parts.stream()
          .map(part -> sizeOf(part.size, "~'") + " : " + part.rule)
          .collect(
              Collectors.joining(" | ", "split(" + nameOf(axis) + ") { ", repeats ? " }*" : " }"));
    }
  }

  /** Pulls faces out, or with a negative distance pushes them in. */
  record Extrude(String distance) implements Treatment {
    @Override
    public String operations() {
      return "extrude(" + sizeOf(distance, "-") + ")";
    }
  }

  /** Puts a model in the shape's place. */
  record Insert(String path) implements Treatment {
    @Override
    public String operations() {
      return "i(" + Literals.quote(pathOf(path)) + ")";
    }
  }

  /** Lays a picture on the plane of two axes. Sizes that begin with {@code '} are shares. */
  record Texture(String path, List<Axis> plane, String width, String height) implements Treatment {
    @Override
    public String operations() {
      return setUp() + " " + withoutSetUp();
    }

    String setUp() {
      return "setupProjection(0, scope.%s%s, %s, %s)"
          .formatted(
              nameOf(plane.get(0)),
              nameOf(plane.get(1)),
              sizeOf(width, "~'"),
              sizeOf(height, "~'"));
    }

    String withoutSetUp() {
      return "projectUV(0) texture(" + Literals.quote(pathOf(path)) + ")";
    }

    /** Whether its tiles have one size, whatever the shape's. */
    boolean isAbsolute() {
      return Stream.of(width, height).allMatch(size -> NumberText.parse(size).isPresent());
    }
  }

  /** Paints with a colour such as {@code #b5705a}. */
  record Colour(String hex) implements Treatment {
    @Override
    public String operations() {
      if (!hex.matches("#\\p{XDigit}{6}")) {
        throw new RefusedException("'" + hex + "' is no colour. Write one like #b5705a.");
      }
      return "color(\"" + hex + "\")";
    }
  }

  private static String nameOf(Axis axis) {
    return axis.name().toLowerCase(Locale.ROOT);
  }

  private static String pathOf(String path) {
    if (path.isBlank()) {
      throw new RefusedException("Choose a file.");
    }
    return path;
  }

  private static String sizeOf(String typed, String signs) {
    String size = typed.strip();
    String sign =
        !size.isEmpty() && signs.contains(size.substring(0, 1)) ? size.substring(0, 1) : "";
    double number = NumberText.parse(size.substring(sign.length())).orElse(Double.NaN);
    if (!(number > 0 && Double.isFinite(number))) {
      throw new RefusedException("'" + size + "' is no size. Write a number above 0, like 1.5.");
    }
    return sign + NumberText.format(number);
  }
}
