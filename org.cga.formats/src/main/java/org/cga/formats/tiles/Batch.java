package org.cga.formats.tiles;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/** Triangles with one paint, to which more can be added. */
final class Batch {
  /** The row of a vertex is its position, its normal, its linear colour and its UVs. */
  static final int NORMAL = 3;

  static final int COLOR = 6;
  static final int UV = 9;

  private final Paint paint;
  private final int width;
  private float[] rows;
  private int[] corners;
  private int vertexCount;
  private int cornerCount;

  Batch(Paint paint) {
    this(paint, new float[0], new int[0]);
  }

  Batch(Paint paint, float[] rows, int[] corners) {
    this.paint = paint;
    this.width = UV + 2 * paint.uvChannels();
    this.rows = rows;
    this.corners = corners;
    vertexCount = rows.length / width;
    cornerCount = corners.length;
  }

  Paint paint() {
    return paint;
  }

  int width() {
    return width;
  }

  int vertexCount() {
    return vertexCount;
  }

  int cornerCount() {
    return cornerCount;
  }

  int vertexAt(int corner) {
    return corners[corner];
  }

  float number(int vertex, int column) {
    return rows[vertex * width + column];
  }

  Vec3 position(int vertex) {
    return vector(vertex, 0);
  }

  /** The colour of a vertex with the mean of the colour map. */
  Vec3 shownColor(int vertex) {
    return vector(vertex, COLOR).times(paint.shade());
  }

  Vec3 vector(int vertex, int column) {
    int start = vertex * width + column;
    return new Vec3(rows[start], rows[start + 1], rows[start + 2]);
  }

  Bounds bounds() {
    return Bounds.of(IntStream.range(0, vertexCount).mapToObj(this::position).toList());
  }

  static int triangleCount(List<Batch> batches) {
    return batches.stream().mapToInt(batch -> batch.cornerCount / 3).sum();
  }

  /** Returns the index of the vertex. */
  int addVertex(Vec3 position, Vec3 normal, Vec3 color) {
    int start = Math.multiplyExact(vertexCount, width);
    if (start + width > rows.length) {
      rows = Arrays.copyOf(rows, start + start / 2 + 32 * width);
    }
    put(start, position);
    put(start + NORMAL, normal);
    put(start + COLOR, color);
    return vertexCount++;
  }

  private void put(int start, Vec3 vector) {
    rows[start] = (float) vector.x();
    rows[start + 1] = (float) vector.y();
    rows[start + 2] = (float) vector.z();
  }

  void set(int vertex, int column, double number) {
    rows[vertex * width + column] = (float) number;
  }

  void addCorner(int vertex) {
    if (cornerCount == corners.length) {
      corners = Arrays.copyOf(corners, cornerCount + cornerCount / 2 + 48);
    }
    corners[cornerCount++] = vertex;
  }

  /** Adds a batch with this paint; or, if this one has no textures, with any. */
  void add(Batch other, Transform transform) {
    int first = vertexCount;
    boolean isAlike = paint.equals(other.paint);
    for (int vertex = 0; vertex < other.vertexCount; vertex++) {
      int added =
          addVertex(
              transform.applyToPoint(other.position(vertex)),
              transform.applyToNormal(other.vector(vertex, NORMAL)),
              isAlike ? other.vector(vertex, COLOR) : other.shownColor(vertex));
      System.arraycopy(other.rows, vertex * other.width + UV, rows, added * width + UV, width - UV);
    }
    for (int corner = 0; corner < other.cornerCount; corner++) {
      addCorner(first + other.corners[corner]);
    }
  }

  void writeNumbers(ByteBuffer target) {
    target.asFloatBuffer().put(rows, 0, vertexCount * width);
    target.position(target.position() + vertexCount * width * Float.BYTES);
    target.asIntBuffer().put(corners, 0, cornerCount);
  }
}
