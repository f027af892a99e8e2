package org.cga.render.handles;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.render.handles.Figure.Drag;
import org.cga.render.handles.Figure.Knob;
import org.cga.render.handles.Figure.Mark;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;

/**
 * A colour handle: a triangle of that colour. Dragging opens a wheel round it, with red at the top,
 * the hues clockwise and grey in the middle. The brightness and the opacity stay.
 */
public final class ColourWheel {
  private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{6})(\\p{XDigit}{2})?");
  private static final double RADIUS = 60;
  private static final double UP = -Math.PI / 2;
  private static final int SECTORS = 36;
  private static final int RINGS = 6;

  /** A wheel that is darker shows no hues. */
  private static final double LEAST_BRIGHTNESS = 0.25;

  private ColourWheel() {}

  /** As {@code 0xRRGGBB}; white for a value that is no colour. */
  public static int rgbOf(Value colour) {
    Matcher hex = HEX.matcher(colour.text());
    return hex.matches() ? Integer.parseInt(hex.group(1), 16) : Sketch.WHITE;
  }

  /** A new colour with the opacity of an old one. */
  public static Value replace(Value old, int rgb) {
    Matcher hex = HEX.matcher(old.text());
    String opacity = hex.matches() ? Objects.requireNonNullElse(hex.group(2), "") : "";
    return Value.of("#%06x%s".formatted(rgb, opacity));
  }

  static void draw(Sketch sketch) {
    Handle handle = sketch.handle();
    Vec2 at = sketch.picture().pixel(sketch.mount().to());
    sketch.add(Sketch.plate(Sketch.polygon(at, 13, 3, UP), handle.info().color(), Sketch.WHITE));
    sketch.add(Sketch.plate(Sketch.polygon(at, 8, 3, UP), rgbOf(handle.value()), Sketch.WHITE));
    sketch.add(new Knob(at, grip -> opened(handle.value(), at), Optional.empty()));
  }

  private static Drag opened(Value old, Vec2 centre) {
    int rgb = rgbOf(old);
    double brightness =
        Math.max(
            LEAST_BRIGHTNESS, Math.max(rgb >> 16, Math.max((rgb >> 8) & 0xff, rgb & 0xff)) / 255.0);
    return new Drag() {
      @Override
      public Value moveTo(Vec2 mouse) {
        return replace(old, colourAt(mouse.minus(centre), brightness));
      }

      @Override
      public List<Mark> marks() {
        return wheel(centre, brightness);
      }
    };
  }

  /** Wedges, the longest first, so that the shorter ones cover them. */
  private static List<Mark> wheel(Vec2 centre, double brightness) {
    List<Mark> marks = new ArrayList<>();
    for (int ring = RINGS; ring > 0; ring--) {
      List<Vec2> rim = Sketch.polygon(centre, RADIUS * ring / RINGS, SECTORS, UP);
      for (int sector = 0; sector < SECTORS; sector++) {
        Vec2 middle = rim.get((sector + 1) % SECTORS);
        List<Vec2> wedge =
            List.of(centre, rim.get(sector), middle, rim.get((sector + 2) % SECTORS));
        marks.add(new Mark(wedge, colourAt(middle.minus(centre), brightness), 0, 1));
      }
    }
    return marks;
  }

  private static int colourAt(Vec2 offset, double brightness) {
    double sextant = (Math.atan2(offset.y(), offset.x()) - UP) * 3 / Math.PI + 6;
    double saturation = Math.min(1, offset.length() / RADIUS);
    int rgb = 0;
    for (int phase : new int[] {5, 3, 1}) {
      double turn = (phase + sextant) % 6;
      double lack = Math.max(0, Math.min(1, Math.min(turn, 4 - turn)));
      rgb = (rgb << 8) | (int) Math.round(255 * brightness * (1 - saturation * lack));
    }
    return rgb;
  }
}
