package org.cga.runtime.builtin.value;

import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cga.runtime.derive.Call;
import org.cga.runtime.message.RunCode;

/** An sRGB colour, each component held between 0 and 1. */
public record Color(double red, double green, double blue, OptionalDouble opacity) {
  private static final Color BLACK = of(0, 0, 0);

  public Color {
    red = clamped(red);
    green = clamped(green);
    blue = clamped(blue);
    opacity = opacity.isPresent() ? OptionalDouble.of(clamped(opacity.getAsDouble())) : opacity;
  }

  public static Color of(double red, double green, double blue) {
    return new Color(red, green, blue, OptionalDouble.empty());
  }

  /** The colour for {@code #rrggbb} or {@code #rrggbboo}. */
  public static Optional<Color> parse(String text) {
    String stripped = text.strip();
    String digits = stripped.startsWith("#") ? stripped.substring(1) : stripped;
    if (digits.length() != 6 && digits.length() != 8) {
      return Optional.empty();
    }
    for (int index = 0; index < digits.length(); index++) {
      if (!HexFormat.isHexDigit(digits.charAt(index))) {
        return Optional.empty();
      }
    }
    Color color = ofBits(HexFormat.fromHexDigits(digits, 0, 6));
    return Optional.of(
        digits.length() == 6
            ? color
            : color.withOpacity(HexFormat.fromHexDigits(digits, 6, 8) / 255.0));
  }

  /** As {@link #parse}, with a warning for text that is no colour. */
  public static Optional<Color> parse(Call call, String text) {
    Optional<Color> color = parse(text);
    if (color.isEmpty()) {
      call.warn(
          RunCode.BAD_COLOR,
          "\"" + text + "\" is no colour; write it as \"#rrggbb\" or \"#rrggbboo\"");
    }
    return color;
  }

  static Color parseOrBlack(Call call, String text) {
    return parse(call, text).orElse(BLACK);
  }

  static Color ofBits(int rgb) {
    return of((rgb >> 16) / 255.0, ((rgb >> 8) & 0xFF) / 255.0, (rgb & 0xFF) / 255.0);
  }

  /** The hue is in degrees, and wraps round. */
  static Color ofHsv(double hue, double saturation, double value) {
    double sixths = (hue / 60 % 6 + 6) % 6;
    double top = clamped(value);
    double span = top * clamped(saturation);
    return of(
        top - span * dimming(sixths + 5),
        top - span * dimming(sixths + 3),
        top - span * dimming(sixths + 1));
  }

  /** How far a component is below the brightest, by its place in sixths of the colour wheel. */
  private static double dimming(double sixths) {
    double place = sixths % 6;
    return clamped(Math.min(place, 4 - place));
  }

  private static double clamped(double component) {
    return component > 0 ? Math.min(component, 1) : 0;
  }

  public Color withOpacity(double newOpacity) {
    return new Color(red, green, blue, OptionalDouble.of(newOpacity));
  }

  double value() {
    return Math.max(red, Math.max(green, blue));
  }

  double saturation() {
    return value() == 0 ? 0 : span() / value();
  }

  double hue() {
    if (span() == 0) {
      return 0;
    }
    if (value() == red) {
      return (60 * (green - blue) / span() + 360) % 360;
    }
    return value() == green ? 120 + 60 * (blue - red) / span() : 240 + 60 * (red - green) / span();
  }

  private double span() {
    return value() - Math.min(red, Math.min(green, blue));
  }

  /** {@code #RRGGBB}, and two more digits if there is an opacity. */
  public String hex() {
    return "#"
        + digits(red)
        + digits(green)
        + digits(blue)
        + (opacity.isPresent() ? digits(opacity.getAsDouble()) : "");
  }

  private static String digits(double component) {
    return HexFormat.of().withUpperCase().toHexDigits((byte) Math.round(component * 255));
  }
}
