package org.cga.runtime.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * Prepared faces in flat arrays. The corners are counted through, ring after ring; a ring is a face
 * unless the {@link Preparation} allows holes. Each corner has a <em>wedge</em>: a vertex with a
 * normal and UVs, shared by the corners that agree in all three, as graphics cards want it.
 * Immutable.
 */
public final class IndexedMesh {
  /** The row of a wedge is its vertex, its normal, and two numbers for each UV set. */
  static final int NORMAL_COLUMN = 1;

  static final int UV_COLUMN = 4;

  private final List<Integer> uvSets;
  private final double[] positions;
  private final double[] wedges;
  private final int width;
  private final int[] wedgeOfCorner;
  private final int[] ringEnds;
  private final BitSet holes;
  private final Bounds bounds;

  /** Whether each wedge has a vertex, a normal and UVs of its own number. */
  private final boolean sharesIndices;

  /** Null until it is asked for. */
  private Mesh mesh;

  IndexedMesh(
      List<Integer> uvSets,
      double[] positions,
      double[] wedges,
      int[] wedgeOfCorner,
      int[] ringEnds,
      BitSet holes,
      boolean sharesIndices) {
    this.sharesIndices = sharesIndices;
    this.uvSets = uvSets;
    this.positions = positions;
    this.wedges = wedges;
    this.width = UV_COLUMN + 2 * uvSets.size();
    this.wedgeOfCorner = wedgeOfCorner;
    this.ringEnds = ringEnds;
    this.holes = holes;
    this.bounds = new Bounds(extreme(-1), extreme(1));
  }

  IndexedMesh withSharedIndices() {
    double[] ownPositions = new double[3 * wedgeCount()];
    double[] rows = wedges.clone();
    for (int wedge = 0; wedge < wedgeCount(); wedge++) {
      System.arraycopy(positions, 3 * vertexOf(wedge), ownPositions, 3 * wedge, 3);
      rows[wedge * width] = wedge;
    }
    return new IndexedMesh(uvSets, ownPositions, rows, wedgeOfCorner, ringEnds, holes, true);
  }

  /** The highest coordinates of the wedges, or for the sign -1 the lowest. */
  private Vec3 extreme(int sign) {
    double[] highest = new double[3];
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    for (int wedge = 0; wedge < wedgeCount(); wedge++) {
      for (int axis = 0; axis < 3; axis++) {
        highest[axis] = Math.max(highest[axis], sign * positions[3 * vertexOf(wedge) + axis]);
      }
    }
    return vectorAt(highest, 0).times(sign);
  }

  /** The sets in which every corner has coordinates, in rising order. */
  public List<Integer> uvSets() {
    return uvSets;
  }

  public int vertexCount() {
    return positions.length / 3;
  }

  public Vec3 position(int vertex) {
    return vectorAt(positions, 3 * vertex);
  }

  /** A new list, by vertex. */
  public List<Vec3> positions() {
    return listOf(vertexCount(), this::position);
  }

  /** The box round the corners. A vertex may be in no ring, if merging took its face away. */
  public Bounds bounds() {
    return bounds;
  }

  public int ringCount() {
    return ringEnds.length;
  }

  /** The first corner of a ring. */
  public int ringStart(int ring) {
    return ring == 0 ? 0 : ringEnds[ring - 1];
  }

  /** One more than its last corner. */
  public int ringEnd(int ring) {
    return ringEnds[ring];
  }

  public int ringSize(int ring) {
    return ringEnd(ring) - ringStart(ring);
  }

  /** Whether a ring is a hole in the last one before it that is none. */
  public boolean isHole(int ring) {
    return holes.get(ring);
  }

  public int cornerCount() {
    return wedgeOfCorner.length;
  }

  public int vertexAt(int corner) {
    return vertexOf(wedgeAt(corner));
  }

  /** Wedges are numbered in the order of their first use. */
  public int wedgeAt(int corner) {
    return wedgeOfCorner[corner];
  }

  public int wedgeCount() {
    return wedges.length / width;
  }

  public int vertexOf(int wedge) {
    return (int) wedges[wedge * width];
  }

  public Vec3 normalOf(int wedge) {
    return vectorAt(wedges, wedge * width + NORMAL_COLUMN);
  }

  /** Zero in a set that is absent. */
  public Vec2 uvOf(int wedge, int set) {
    for (int channel = 0; channel < uvSets.size(); channel++) {
      if (uvSets.get(channel) == set) {
        int start = wedge * width + UV_COLUMN + 2 * channel;
        return new Vec2(wedges[start], wedges[start + 1]);
      }
    }
    return Vec2.ZERO;
  }

  /** Works out the distinct normals; with shared indices, there is one for each vertex. */
  public Indexed<Vec3> normals() {
    if (sharesIndices) {
      return new Indexed<>(listOf(wedgeCount(), this::normalOf), wedgeOfCorner);
    }
    DistinctRows distinct = new DistinctRows(3);
    int[] indices = numbered(distinct, NORMAL_COLUMN);
    double[] values = distinct.toArray();
    return new Indexed<>(listOf(distinct.count(), row -> vectorAt(values, 3 * row)), indices);
  }

  /** The same for the coordinates in one of the {@link #uvSets}. */
  public Indexed<Vec2> uvs(int set) {
    if (!uvSets.contains(set)) {
      throw new IllegalArgumentException("the mesh has no UV set " + set);
    }
    if (sharesIndices) {
      return new Indexed<>(listOf(wedgeCount(), wedge -> uvOf(wedge, set)), wedgeOfCorner);
    }
    DistinctRows distinct = new DistinctRows(2);
    int[] indices = numbered(distinct, UV_COLUMN + 2 * uvSets.indexOf(set));
    double[] values = distinct.toArray();
    return new Indexed<>(
        listOf(distinct.count(), row -> new Vec2(values[2 * row], values[2 * row + 1])), indices);
  }

  /** For each corner, the number of what its wedge holds from a column on. */
  private int[] numbered(DistinctRows distinct, int column) {
    int[] ofWedge = new int[wedgeCount()];
    for (int wedge = 0; wedge < ofWedge.length; wedge++) {
      ofWedge[wedge] = distinct.numberOf(wedges, wedge * width + column);
    }
    int[] ofCorner = new int[cornerCount()];
    for (int corner = 0; corner < ofCorner.length; corner++) {
      ofCorner[corner] = ofWedge[wedgeAt(corner)];
    }
    return ofCorner;
  }

  /** The same as objects, which take several times the room. They are made on first use. */
  public synchronized Mesh toMesh() {
    if (mesh == null) {
      MeshBuilder builder = new MeshBuilder();
      positions().forEach(builder::addVertex);
      List<Corner> ofWedge = listOf(wedgeCount(), this::cornerOf);
      List<List<Corner>> rings = new ArrayList<>();
      for (int ring = 0; ring < ringCount(); ring++) {
        int start = ringStart(ring);
        rings.add(listOf(ringSize(ring), step -> ofWedge.get(wedgeAt(start + step))));
        if (!isHole(ring + 1)) {
          builder.addFace(Face.ofRings(rings, Surface.PLAIN));
          rings.clear();
        }
      }
      mesh = builder.build();
    }
    return mesh;
  }

  private Corner cornerOf(int wedge) {
    Uvs uvs = Uvs.NONE;
    for (int set : uvSets) {
      uvs = uvs.with(set, uvOf(wedge, set));
    }
    return new Corner(vertexOf(wedge), uvs, normalOf(wedge), Tags.NONE);
  }

  private static Vec3 vectorAt(double[] numbers, int start) {
    return new Vec3(numbers[start], numbers[start + 1], numbers[start + 2]);
  }

  private static <T> List<T> listOf(int size, IntFunction<T> elementAt) {
    List<T> list = new ArrayList<>(size);
    for (int index = 0; index < size; index++) {
      list.add(elementAt.apply(index));
    }
    return list;
  }
}
