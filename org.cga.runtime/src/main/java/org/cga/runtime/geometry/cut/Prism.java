package org.cga.runtime.geometry.cut;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;

/**
 * A mesh that fills the unit box and looks the same all along one axis: a rectangle, a box, any
 * extruded polygon. A slice of it, stretched to the unit box, has the same positions, so it needs
 * no cutting. It is what {@link MeshCut} would give, and is often the mesh itself.
 */
public final class Prism {
  private final Mesh mesh;
  private final Axis axis;
  private boolean hasUvs;
  private boolean losesTags;

  /** The slice between two cuts, once it has been made and if all of them are alike. */
  private Mesh middle;

  private Prism(Mesh mesh, Axis axis) {
    this.mesh = mesh;
    this.axis = axis;
  }

  /** Empty for any other mesh, and for one with normals or vertex tags. */
  public static Optional<Prism> of(Mesh unitMesh, Axis axis) {
    Prism prism = new Prism(unitMesh, axis);
    return prism.recognise() ? Optional.of(prism) : Optional.empty();
  }

  /** Recognises prisms, and remembers the last few: most parts of a facade hold the same mesh. */
  public static final class Finder {
    private final Prism[] recent = new Prism[8];
    private final Map<Axis, Prism> latestByAxis = new EnumMap<>(Axis.class);
    private int oldest;

    /** As {@link Prism#of}. */
    public Optional<Prism> find(Mesh unitMesh, Axis axis) {
      Prism latest = latestByAxis.get(axis);
      if (latest == null || !latest.mesh.equals(unitMesh)) {
        latest = search(unitMesh, axis).orElse(null);
        latestByAxis.put(axis, latest);
      }
      return Optional.ofNullable(latest);
    }

    private Optional<Prism> search(Mesh unitMesh, Axis axis) {
      for (Prism known : recent) {
        if (known != null && known.axis == axis && known.mesh.equals(unitMesh)) {
          return Optional.of(known);
        }
      }
      Optional<Prism> prism = of(unitMesh, axis);
      if (prism.isPresent()) {
        recent[oldest] = prism.get();
        oldest = (oldest + 1) % recent.length;
      }
      return prism;
    }
  }

  /** False if every slice is the mesh itself. */
  public boolean variesBySlice() {
    return hasUvs || losesTags;
  }

  /** The part between two coordinates from 0 to 1, stretched to the unit box. */
  public Mesh slice(double start, double end) {
    if (!variesBySlice()) {
      return mesh;
    }
    if (hasUvs || start == 0 || end == 1) {
      return mesh.mapFaces(face -> sliced(face, start, end));
    }
    if (middle == null) {
      middle = mesh.mapFaces(face -> sliced(face, start, end));
    }
    return middle;
  }

  private Face sliced(Face face, double start, double end) {
    List<Corner> outline = face.outline();
    if (isEnd(face)) {
      boolean isCutAway = isHigh(outline.get(0)) ? end < 1 : start > 0;
      return isCutAway ? Caps.asCap(face) : face;
    }
    Corner[] corners = new Corner[4];
    for (int index = 0; index < 4; index++) {
      Corner corner = outline.get(index);
      Corner next = outline.get((index + 1) % 4);
      boolean leavesAcross = isHigh(corner) == isHigh(next);
      Corner opposite = leavesAcross ? outline.get((index + 3) % 4) : next;
      double share = isHigh(corner) ? 1 - end : start;
      corners[index] =
          share == 0
              ? corner
              : new Corner(
                  corner.vertex(),
                  corner.uvs().towards(opposite.uvs(), share),
                  Vec3.ZERO,
                  leavesAcross ? Tags.NONE : corner.edgeTags());
    }
    return new Face(List.of(corners), List.of(), face.surface());
  }

  private boolean recognise() {
    if (!mesh.looseEdges().isEmpty() || !mesh.loosePoints().isEmpty() || !liesAtEnds()) {
      return false;
    }
    List<Face> faces = mesh.faces();
    if (faces.size() == 1) {
      return mesh.positions().size() == 4 && isSide(faces.get(0)) && noteCorners(faces.get(0));
    }
    return isClosedBySides();
  }

  private boolean liesAtEnds() {
    List<Vec3> positions = mesh.positions();
    for (int vertex = 0; vertex < positions.size(); vertex++) {
      double along = positions.get(vertex).get(axis);
      boolean atEnd =
          Math.abs(along) <= Tolerances.ROUNDING_SHARE
              || Math.abs(along - 1) <= Tolerances.ROUNDING_SHARE;
      if (!atEnd || !mesh.vertexTags(vertex).isEmpty()) {
        return false;
      }
    }
    return fillsBox(axis.next()) && fillsBox(axis.next().next());
  }

  /** Whether the mesh runs from 0 to 1 along an axis, or is flat at 0. */
  private boolean fillsBox(Axis across) {
    List<Vec3> positions = mesh.positions();
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int vertex = 0; vertex < positions.size(); vertex++) {
      double coordinate = positions.get(vertex).get(across);
      min = coordinate < min ? coordinate : min;
      max = coordinate > max ? coordinate : max;
    }
    return Math.abs(min) <= Tolerances.ROUNDING_SHARE
        && (max <= Tolerances.ROUNDING_SHARE || Math.abs(max - 1) <= Tolerances.ROUNDING_SHARE);
  }

  /** Whether there is one face at each end, and each of their edges has its side face. */
  private boolean isClosedBySides() {
    int vertexCount = mesh.positions().size();
    if (vertexCount != 2 * (mesh.faces().size() - 2)) {
      return false;
    }
    int[] nextInEnd = new int[vertexCount];
    int[] nextInSide = new int[vertexCount];
    Arrays.fill(nextInEnd, -1);
    int ends = 0;
    for (Face face : mesh.faces()) {
      boolean isEnd = isEnd(face);
      if (!(isEnd || isSide(face)) || !noteCorners(face)) {
        return false;
      }
      ends += isEnd ? 1 : 0;
      losesTags |= isEnd && !face.surface().tags().isEmpty();
      for (List<Corner> ring : face.rings()) {
        Corner start = ring.get(ring.size() - 1);
        for (Corner end : ring) {
          if (isEnd) {
            nextInEnd[start.vertex()] = end.vertex();
          } else if (isHigh(start) == isHigh(end)) {
            nextInSide[end.vertex()] = start.vertex();
          }
          start = end;
        }
      }
    }
    return ends == 2 && Arrays.equals(nextInEnd, nextInSide);
  }

  /** Notes what slices must change. False if a corner has a normal. */
  private boolean noteCorners(Face face) {
    List<Corner> corners = face.corners();
    for (int index = 0; index < corners.size(); index++) {
      Corner corner = corners.get(index);
      if (corner.hasNormal()) {
        return false;
      }
      hasUvs |= !corner.uvs().isEmpty();
      losesTags |= !corner.edgeTags().isEmpty();
    }
    return true;
  }

  private boolean isEnd(Face face) {
    List<Corner> corners = face.corners();
    boolean high = isHigh(corners.get(0));
    for (int index = 1; index < corners.size(); index++) {
      if (isHigh(corners.get(index)) != high) {
        return false;
      }
    }
    return true;
  }

  /** Whether the face is a quad with two opposite edges that run along the axis. */
  private boolean isSide(Face face) {
    List<Corner> outline = face.outline();
    if (outline.size() != 4 || !face.holes().isEmpty()) {
      return false;
    }
    int first = isHigh(outline.get(0)) == isHigh(outline.get(1)) ? 1 : 0;
    return isHigh(outline.get(first)) != isHigh(outline.get(first + 2))
        && runsAlong(outline.get(first), outline.get(first + 1))
        && runsAlong(outline.get(first + 2), outline.get((first + 3) % 4));
  }

  private boolean runsAlong(Corner start, Corner end) {
    Vec3 from = mesh.position(start);
    Vec3 to = mesh.position(end);
    Axis across = axis.next();
    return isHigh(start) != isHigh(end)
        && Math.abs(from.get(across) - to.get(across)) <= Tolerances.ROUNDING_SHARE
        && Math.abs(from.get(across.next()) - to.get(across.next())) <= Tolerances.ROUNDING_SHARE;
  }

  private boolean isHigh(Corner corner) {
    return mesh.position(corner).get(axis) > 0.5;
  }
}
