package org.cga.render.scene;

import org.cga.runtime.geometry.Vec3;

/**
 * Lines with round ends whose width is given in pixels; one without length is a dot. Each is its
 * two ends, its colour, its width, and its opacity where something hides it.
 */
public final class Strokes {
  public static final int WORDS_PER_STROKE = 9;

  /** How a stroke is drawn. */
  record Pen(int color, double width, double opacityIfHidden) {
    Pen withWidth(double newWidth) {
      return new Pen(color, newWidth, opacityIfHidden);
    }
  }

  private final Vec3 origin;
  private final int[] words;

  private Strokes(Vec3 origin, int[] words) {
    this.origin = origin;
    this.words = words;
  }

  /** The world position from which the ends are measured. */
  public Vec3 origin() {
    return origin;
  }

  public int[] words() {
    return words;
  }

  public int count() {
    return words.length / WORDS_PER_STROKE;
  }

  private Vec3 point(int start) {
    return new Vec3(
        Float.intBitsToFloat(words[start]),
        Float.intBitsToFloat(words[start + 1]),
        Float.intBitsToFloat(words[start + 2]));
  }

  /** Collects strokes in world coordinates. Later ones are drawn over earlier ones. */
  public static final class Builder {
    private final WordBuffer words = new WordBuffer();
    private Vec3 origin = Vec3.ZERO;

    void add(Vec3 from, Vec3 to, Pen pen) {
      if (!from.isFinite() || !to.isFinite()) {
        return;
      }
      if (words.size() == 0) {
        origin = from;
      }
      words.addFloats(from.minus(origin));
      words.addFloats(to.minus(origin));
      words.add(pen.color());
      words.addFloat(pen.width());
      words.addFloat(pen.opacityIfHidden());
    }

    void addAll(Strokes strokes) {
      if (words.size() == 0) {
        origin = strokes.origin;
      }
      Vec3 shift = strokes.origin.minus(origin);
      for (int start = 0; start < strokes.words.length; start += WORDS_PER_STROKE) {
        words.addFloats(strokes.point(start).plus(shift));
        words.addFloats(strokes.point(start + 3).plus(shift));
        for (int word = 6; word < WORDS_PER_STROKE; word++) {
          words.add(strokes.words[start + word]);
        }
      }
    }

    public Strokes build() {
      return new Strokes(origin, words.toArray());
    }
  }
}
