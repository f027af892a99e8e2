package org.cga.scene.analysis.surface;

import org.cga.runtime.geometry.Vec3;

/**
 * Follows rays through {@link Surfaces}, in their coordinates. Each face stops a ray from either
 * side. One thread at a time may use it.
 */
public final class Tracer {
  /** In place of a triangle. */
  public static final int NONE = -1;

  private static final double MISS = Double.POSITIVE_INFINITY;

  /** So that no ray slips between two triangles. */
  private static final double SLACK = 1e-9;

  /** Stands for 0 in a direction, whose reciprocal must be finite. */
  private static final double TINY = 1e-30;

  private final float[] corners;
  private final float[] boxes;
  private final int[] links;
  private final int[] order;
  private final int[] waiting = new int[TriangleTree.DEEPEST];
  private Vec3 from = Vec3.ZERO;
  private Vec3 way = Vec3.ZERO;
  private double perX;
  private double perY;
  private double perZ;
  private double distance;

  Tracer(TriangleTree tree) {
    corners = tree.corners;
    boxes = tree.boxes;
    links = tree.links;
    order = tree.order;
  }

  /**
   * Any triangle that a ray meets within a distance.
   *
   * @param suspect is tried first: what stopped a ray beside this one mostly stops it too
   */
  public int obstacle(Vec3 start, Vec3 direction, double reach, int suspect) {
    from = start;
    way = direction;
    return suspect != NONE && distanceTo(suspect) < reach ? suspect : walk(reach, true);
  }

  /** The first triangle that a ray meets; {@link #distance} then tells how far off. */
  public int first(Vec3 start, Vec3 direction) {
    from = start;
    way = direction;
    return walk(MISS, false);
  }

  public double distance() {
    return distance;
  }

  private int walk(double reach, boolean takesAny) {
    perX = 1 / (way.x() == 0 ? TINY : way.x());
    perY = 1 / (way.y() == 0 ? TINY : way.y());
    perZ = 1 / (way.z() == 0 ? TINY : way.z());
    distance = reach;
    int found = NONE;
    int count = 1;
    waiting[0] = 0;
    while (count > 0) {
      int node = waiting[--count];
      int first = links[2 * node];
      int size = links[2 * node + 1];
      count = size == 0 ? putChildren(first, count) : count;
      for (int index = first; index < first + size; index++) {
        double hit = distanceTo(order[index]);
        if (hit < distance) {
          distance = hit;
          found = order[index];
        }
      }
      if (takesAny && found != NONE) {
        break;
      }
    }
    return found;
  }

  /** Lets those of two nodes wait that the ray enters, the nearer on top. */
  private int putChildren(int first, int count) {
    double toFirst = entryInto(first);
    double toSecond = entryInto(first + 1);
    boolean isFirstNearer = toFirst <= toSecond;
    int next = count;
    if ((isFirstNearer ? toSecond : toFirst) < MISS) {
      waiting[next++] = isFirstNearer ? first + 1 : first;
    }
    if ((isFirstNearer ? toFirst : toSecond) < MISS) {
      waiting[next++] = isFirstNearer ? first : first + 1;
    }
    return next;
  }

  private double entryInto(int node) {
    int at = 6 * node;
    double entry = (boxes[at + (perX < 0 ? 3 : 0)] - from.x()) * perX;
    double exit = (boxes[at + (perX < 0 ? 0 : 3)] - from.x()) * perX;
    entry = later(entry, (boxes[at + (perY < 0 ? 4 : 1)] - from.y()) * perY);
    exit = earlier(exit, (boxes[at + (perY < 0 ? 1 : 4)] - from.y()) * perY);
    entry = later(entry, (boxes[at + (perZ < 0 ? 5 : 2)] - from.z()) * perZ);
    exit = earlier(exit, (boxes[at + (perZ < 0 ? 2 : 5)] - from.z()) * perZ);
    return entry <= exit + SLACK && exit >= 0 && entry < distance ? entry : MISS;
  }

  // Quicker than Math's, which must mind NaN and the sign of zero.
  private static double later(double one, double other) {
    return one > other ? one : other;
  }

  private static double earlier(double one, double other) {
    return one < other ? one : other;
  }

  /** After Möller and Trumbore. It is written out, since this is where the time goes. */
  private double distanceTo(int triangle) {
    int at = 9 * triangle;
    double x = corners[at];
    double y = corners[at + 1];
    double z = corners[at + 2];
    double firstX = corners[at + 3] - x;
    double firstY = corners[at + 4] - y;
    double firstZ = corners[at + 5] - z;
    double secondX = corners[at + 6] - x;
    double secondY = corners[at + 7] - y;
    double secondZ = corners[at + 8] - z;
    double acrossX = way.y() * secondZ - way.z() * secondY;
    double acrossY = way.z() * secondX - way.x() * secondZ;
    double acrossZ = way.x() * secondY - way.y() * secondX;
    double scale = 1 / (firstX * acrossX + firstY * acrossY + firstZ * acrossZ);
    x = from.x() - x;
    y = from.y() - y;
    z = from.z() - z;
    double alongFirst = (x * acrossX + y * acrossY + z * acrossZ) * scale;
    if (!(alongFirst >= -SLACK && alongFirst <= 1 + SLACK)) {
      return MISS;
    }
    acrossX = y * firstZ - z * firstY;
    acrossY = z * firstX - x * firstZ;
    acrossZ = x * firstY - y * firstX;
    double alongSecond = (way.x() * acrossX + way.y() * acrossY + way.z() * acrossZ) * scale;
    double along = (secondX * acrossX + secondY * acrossY + secondZ * acrossZ) * scale;
    return alongSecond >= -SLACK && alongFirst + alongSecond <= 1 + SLACK && along > 0
        ? along
        : MISS;
  }
}
