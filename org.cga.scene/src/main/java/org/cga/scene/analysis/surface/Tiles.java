package org.cga.scene.analysis.surface;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Vec3;

/** Coloured convex polygons, held compactly. Immutable. */
public final class Tiles {
  private final Vec3 origin;
  private final float[] corners;

  /** For each polygon the end of its corners, and its colour. */
  private final int[] words;

  private Tiles(Builder builder, Vec3 origin) {
    this.origin = origin;
    corners = builder.corners.toArray();
    words = builder.words.build().toArray();
  }

  /** Hands on each polygon, in world coordinates, with its colour as {@code 0xRRGGBB}. */
  public void forEach(ObjIntConsumer<List<Vec3>> taker) {
    int start = 0;
    for (int word = 0; word < words.length; word += 2) {
      Vec3[] polygon = new Vec3[words[word] - start];
      for (int corner = 0; corner < polygon.length; corner++) {
        polygon[corner] = Floats.pointOf(corners, start + corner).plus(origin);
      }
      taker.accept(List.of(polygon), words[word + 1]);
      start = words[word];
    }
  }

  static final class Builder {
    private final Floats corners = new Floats();
    private final IntStream.Builder words = IntStream.builder();

    void add(List<List<Vec3>> polygons, int colour) {
      for (List<Vec3> polygon : polygons) {
        polygon.forEach(corners::add);
        words.add(corners.points()).add(colour);
      }
    }

    /** The corners were measured from this origin. */
    Tiles build(Vec3 origin) {
      return new Tiles(this, origin);
    }
  }
}
