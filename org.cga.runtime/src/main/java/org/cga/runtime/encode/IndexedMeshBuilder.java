package org.cga.runtime.encode;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * Collects an {@link IndexedMesh} face by face: first the corners of a face are set, and then rings
 * are made of them.
 */
final class IndexedMeshBuilder {
  private static final int FIRST_CAPACITY = 16;
  private static final int NO_WEDGE = -1;

  private final List<Integer> uvSets;
  private final int width;
  private final DistinctRows vertexKeys = new DistinctRows(3);
  private final Wedges wedges;
  private final BitSet holes = new BitSet();
  private final double[] key = new double[3];
  private double[] positions = new double[3 * FIRST_CAPACITY];
  private int[] wedgeOfCorner = new int[FIRST_CAPACITY];
  private int cornerCount;
  private int[] ringEnds = new int[FIRST_CAPACITY];
  private int ringCount;

  /** The corners of the current face as rows. One gets its wedge when a ring first keeps it. */
  private double[] face = new double[0];

  private int[] faceWedges = new int[0];

  IndexedMeshBuilder(List<Integer> uvSets) {
    this.uvSets = uvSets;
    this.width = IndexedMesh.UV_COLUMN + 2 * uvSets.size();
    this.wedges = new Wedges(width);
  }

  /** The vertex that three numbers stand for. If it is new, it gets the position. */
  int vertex(double first, double second, double third, Vec3 position) {
    key[0] = first;
    key[1] = second;
    key[2] = third;
    int known = vertexKeys.count();
    int vertex = vertexKeys.numberOf(key, 0);
    if (vertex == known) {
      if (3 * vertex == positions.length) {
        positions = Arrays.copyOf(positions, 2 * positions.length);
      }
      put(position, positions, 3 * vertex);
    }
    return vertex;
  }

  void startFace(int corners) {
    if (corners > faceWedges.length) {
      faceWedges = new int[corners];
      face = new double[corners * width];
    }
  }

  void setCorner(int corner, int vertex, Vec3 normal) {
    faceWedges[corner] = NO_WEDGE;
    face[corner * width] = vertex;
    put(normal, face, corner * width + IndexedMesh.NORMAL_COLUMN);
  }

  /** A channel is a place among the UV sets. */
  void setUv(int corner, int channel, Vec2 uv) {
    int start = corner * width + IndexedMesh.UV_COLUMN + 2 * channel;
    face[start] = uv.x();
    face[start + 1] = uv.y();
  }

  /**
   * Adds the ring of the face's corners that a stretch of an array lists, without the edges that
   * merging has shrunk to nothing. Returns false if no ring is left.
   */
  boolean addRing(int[] corners, int from, int to, boolean isHole) {
    int start = cornerCount;
    if (start + to - from > wedgeOfCorner.length) {
      wedgeOfCorner = Arrays.copyOf(wedgeOfCorner, 2 * (start + to - from));
    }
    // Until the ring is known to stay, its places hold corners of the face.
    int end = start;
    for (int index = from; index < to; index++) {
      if (end == start || !shareVertex(wedgeOfCorner[end - 1], corners[index])) {
        wedgeOfCorner[end++] = corners[index];
      }
    }
    if (end - start > 1 && shareVertex(wedgeOfCorner[start], wedgeOfCorner[end - 1])) {
      end--;
    }
    if (end - start < 3) {
      return false;
    }
    for (int place = start; place < end; place++) {
      wedgeOfCorner[place] = wedgeOf(wedgeOfCorner[place]);
    }
    endRing(end, isHole);
    return true;
  }

  private boolean shareVertex(int corner, int other) {
    return face[corner * width] == face[other * width];
  }

  private int wedgeOf(int corner) {
    if (faceWedges[corner] == NO_WEDGE) {
      faceWedges[corner] = wedges.numberOf(face, corner * width);
    }
    return faceWedges[corner];
  }

  private void endRing(int end, boolean isHole) {
    if (ringCount == ringEnds.length) {
      ringEnds = Arrays.copyOf(ringEnds, 2 * ringCount);
    }
    if (isHole) {
      holes.set(ringCount);
    }
    ringEnds[ringCount++] = end;
    cornerCount = end;
  }

  boolean isEmpty() {
    return ringCount == 0;
  }

  IndexedMesh build() {
    return new IndexedMesh(
        uvSets,
        Arrays.copyOf(positions, 3 * vertexKeys.count()),
        wedges.toArray(),
        Arrays.copyOf(wedgeOfCorner, cornerCount),
        Arrays.copyOf(ringEnds, ringCount),
        holes,
        false);
  }

  private static void put(Vec3 vector, double[] numbers, int start) {
    numbers[start] = vector.x();
    numbers[start + 1] = vector.y();
    numbers[start + 2] = vector.z();
  }
}
