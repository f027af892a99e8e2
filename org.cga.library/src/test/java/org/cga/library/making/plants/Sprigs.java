package org.cga.library.making.plants;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Random;
import java.util.function.BiConsumer;
import org.cga.library.making.Canvas;

/** Paints foliage on a clear canvas of 256 pixels. Whatever has a stalk grows from the bottom. */
final class Sprigs {
  private static final int MIDDLE = 128;
  private static final int TWIG = 0x54462f;

  private Sprigs() {}

  /** A ragged round bunch of leaves of a length in pixels, with so many flowers or fruits. */
  static BiConsumer<Canvas, Integer> leaves(double length, int flowerColor, int flowers) {
    return (canvas, color) -> {
      Random chance = canvas.chance();
      for (int bunch = 0; bunch < 26; bunch++) {
        double reach = (108 - length - 10) * Math.sqrt((26 - bunch) / 26.0) + 6;
        double x = MIDDLE + reach * Math.cos(bunch * 2.4);
        double y = MIDDLE + reach * Math.sin(bunch * 2.4);
        line(canvas, MIDDLE, MIDDLE, x, y, 1.2, TWIG);
        int tone = canvas.varied(color, 0.16);
        for (int i = 0; i < 3600 / (length * length); i++) {
          double angle = chance.nextDouble(360);
          double atX = x + chance.nextDouble(-13, 13);
          double atY = y + chance.nextDouble(-13, 13);
          leaf(canvas, atX, atY, angle, length, length * 0.6, canvas.varied(tone, 0.24));
        }
      }
      for (int i = 0; i < flowers; i++) {
        double reach = 98 * Math.sqrt(chance.nextDouble());
        double x = MIDDLE + reach * Math.cos(i * 2.4);
        double y = MIDDLE + reach * Math.sin(i * 2.4);
        disk(canvas, x, y, length * 0.38, canvas.varied(flowerColor, 0.1));
      }
    };
  }

  /** Twigs that hang from the top, as a willow's do. */
  static void strands(Canvas canvas, int color) {
    Random chance = canvas.chance();
    for (int strand = 0; strand < 26; strand++) {
      double x = chance.nextDouble(16, 240);
      int tone = canvas.varied(color, 0.2);
      double end = chance.nextDouble(150, 244);
      for (double y = Math.abs(x - MIDDLE) * 0.5 + chance.nextDouble(20); y < end; y += 3) {
        x += chance.nextDouble(-0.8, 0.8);
        leaf(canvas, x, y, 180 + chance.nextDouble(-40, 40), 11, 4, canvas.varied(tone, 0.15));
      }
    }
  }

  /** A pine's brushes of long needles. */
  static void tufts(Canvas canvas, int color) {
    for (int tuft = 0; tuft < 48; tuft++) {
      double reach = 104 * Math.sqrt((48 - tuft) / 48.0) * canvas.chance().nextDouble(0.85, 1);
      double x = MIDDLE + reach * Math.cos(tuft * 2.4);
      double y = MIDDLE + reach * Math.sin(tuft * 2.4);
      int tone = canvas.varied(color, 0.2);
      for (int i = 0; i < 26; i++) {
        leaf(canvas, x, y, canvas.chance().nextDouble(360), 19, 2.8, canvas.varied(tone, 0.25));
      }
    }
  }

  /** A spruce's flat branch. */
  static void bough(Canvas canvas, int color) {
    Random chance = canvas.chance();
    line(canvas, MIDDLE, 256, MIDDLE, 14, 4, TWIG);
    for (double y = 246; y > 14; y -= 7) {
      int side = (int) y % 2 == 0 ? 1 : -1;
      double length = Math.min(y * 0.85, 130 - (y - 150) * 0.4) * chance.nextDouble(0.7, 1);
      double angle = side * chance.nextDouble(42, 58);
      int tone = canvas.varied(color, 0.14);
      for (double along = 0; along < length; along += 1.2) {
        double x = MIDDLE + along * Math.sin(Math.toRadians(angle));
        double at = y - along * Math.cos(Math.toRadians(angle));
        int needle = canvas.varied(Canvas.shade(tone, 0.82 + 0.45 * along / length), 0.15);
        leaf(canvas, x, at, angle + chance.nextDouble(-75, 75), 13, 3.5, needle);
      }
    }
  }

  /** A feathery leaf of a palm or fern. */
  static void frond(Canvas canvas, int color) {
    for (double y = 232; y > 20; y -= 6.5) {
      double length = 128 * Math.pow(Math.sin(Math.PI * (y + 10) / 275), 0.6);
      for (int side = -1; side <= 1; side += 2) {
        double angle = side * (66 + y * 0.05 + canvas.chance().nextDouble(-3, 3));
        leaf(canvas, MIDDLE, y, angle, length, 6, canvas.varied(color, 0.2));
      }
    }
    line(canvas, MIDDLE, 256, MIDDLE, 10, 6, 0x93a355);
  }

  /** A fan palm's leaf on its stalk. */
  static void fan(Canvas canvas, int color) {
    line(canvas, MIDDLE, 256, MIDDLE, 130, 6, 0x8a9c50);
    for (double angle = -125; angle <= 125; angle += 7.5) {
      double length = 126 - Math.abs(angle) * 0.2 - canvas.chance().nextDouble(12);
      leaf(canvas, MIDDLE, 130, angle, length, 12, canvas.varied(color, 0.2));
    }
  }

  /** One broad leaf with veins. */
  static void blade(Canvas canvas, int color) {
    for (double y = 4; y < 220; y += 3) {
      double half = 120 * Math.pow(Math.sin(Math.PI * y / 222), 0.55);
      line(canvas, MIDDLE, y + 6, MIDDLE - half, y, 4.5, canvas.varied(color, 0.1));
      line(canvas, MIDDLE, y + 6, MIDDLE + half, y, 4.5, canvas.varied(color, 0.1));
    }
    line(canvas, MIDDLE, 256, MIDDLE, 12, 9, 0x9db862);
  }

  static void flower(Canvas canvas, int color) {
    for (int angle = 0; angle < 360; angle += 15) {
      leaf(canvas, MIDDLE, MIDDLE, angle, 126, 34, canvas.varied(color, 0.1));
    }
    disk(canvas, MIDDLE, MIDDLE, 56, 0x4d331c);
  }

  /** A pointed leaf, at an angle in degrees clockwise from straight up. */
  private static void leaf(
      Canvas canvas, double x, double y, double angle, double length, double width, int color) {
    Path2D outline = new Path2D.Double();
    outline.moveTo(0, 0);
    outline.quadTo(width, -length * 0.45, 0, -length);
    outline.quadTo(-width, -length * 0.45, 0, 0);
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.rotate(Math.toRadians(angle));
    canvas.pen().setColor(new Color(color));
    canvas.pen().fill(place.createTransformedShape(outline));
  }

  private static void line(
      Canvas canvas, double x, double y, double toX, double toY, double width, int color) {
    canvas.pen().setColor(new Color(color));
    canvas.pen().setStroke(new BasicStroke((float) width));
    canvas.pen().draw(new Line2D.Double(x, y, toX, toY));
  }

  private static void disk(Canvas canvas, double x, double y, double radius, int color) {
    canvas.pen().setColor(new Color(color));
    canvas.pen().fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }
}
