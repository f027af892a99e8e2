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

    public Strokes build() {
      return new Strokes(origin, words.toArray());
    }
  }
}
