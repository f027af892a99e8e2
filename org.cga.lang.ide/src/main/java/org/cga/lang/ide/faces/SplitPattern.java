package org.cga.lang.ide.faces;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.text.NumberText;

/** The splits from which most facades are made. */
public enum SplitPattern {
  REPEAT("Equal parts, as many as fit"),
  TWO("Two parts"),
  MIDDLE("A middle of a fixed size"),
  ENDS("Ends of fixed sizes");

  private static final double FLOOR = 3.5;
  private static final double BAY = 3;
  private static final double OPENING = 1.4;

  private final String label;

  SplitPattern(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** What usually comes next: floors, then bays, then an opening and its sill. */
  public static Treatment.Split suggestedFor(Spot spot) {
    Optional<Axis> up = spot.upright();
    Axis across =
        spot.axes().stream()
            .filter(axis -> !up.equals(Optional.of(axis)))
            .findFirst()
            .or(() -> up)
            .orElse(Axis.X);
    double width = spot.size().get(across);
    if (up.isPresent() && spot.size().get(up.get()) > 1.5 * FLOOR) {
      return REPEAT.on(spot, up.get());
    }
    if (width > 1.5 * BAY) {
      return REPEAT.on(spot, across);
    }
    return width > 1.5 * OPENING || up.isEmpty()
        ? MIDDLE.on(spot, across)
        : ENDS.on(spot, up.get());
  }

  /** The pattern that a split follows. */
  public static SplitPattern of(Treatment.Split split) {
    if (split.parts().size() < 3) {
      return split.repeats() ? REPEAT : TWO;
    }
    return split.parts().get(0).size().startsWith("~") ? MIDDLE : ENDS;
  }

  /** With sizes that fit the shape. Two parts meet where the author pointed. */
  public Treatment.Split on(Spot spot, Axis axis) {
    double length = Math.abs(spot.size().get(axis));
    boolean isUp = spot.upright().equals(Optional.of(axis));
    List<Treatment.Part> parts =
        switch (this) {
          case REPEAT ->
              List.of(
                  part(
                      "~" + rounded(Math.min(isUp ? FLOOR : BAY, length / 2)),
                      isUp ? "Floor" : "Bay"));
          case TWO ->
              List.of(
                  part(rounded(Math.abs(spot.point().get(axis))), isUp ? "Lower" : "Left"),
                  part("~1", isUp ? "Upper" : "Right"));
          case MIDDLE ->
              List.of(
                  part("~1", "Wall"),
                  part(rounded(Math.min(OPENING, length / 2)), "Opening"),
                  part("~1", "Wall"));
          case ENDS ->
              List.of(
                  part(rounded(Math.min(1, length / 4)), "Wall"),
                  part("~1", "Glass"),
                  part(rounded(Math.min(0.6, length / 4)), "Wall"));
        };
    return new Treatment.Split(axis, parts, this == REPEAT);
  }

  private static Treatment.Part part(String size, String rule) {
    return new Treatment.Part(size, rule);
  }

  /** To tenths, or to one digit below that. */
  private static String rounded(double metres) {
    double least = Math.max(metres, Tolerances.CONTACT);
    return NumberText.format(
        least < 0.1
            ? BigDecimal.valueOf(least).round(new MathContext(1)).doubleValue()
            : Math.rint(least * 10) / 10);
  }
}
