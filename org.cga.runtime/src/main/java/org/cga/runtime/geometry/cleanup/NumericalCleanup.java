package org.cga.runtime.geometry.cleanup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.FaceRings;
import org.cga.runtime.geometry.topology.DisjointSets;

/** Removes from a mesh what is too small to compute with: edges, spikes and faces. */
public final class NumericalCleanup {
  /**
   * A clean mesh, which is the given one if that had no fault.
   *
   * @param formerEdges for each of its face edges, the index of the one that it is, or is part of
   */
  public record Result(Mesh mesh, List<Integer> formerEdges) {}

  /** A corner, with the former index of the edge that leaves it. */
  private record Side(Corner start, int edge) {}

  private final Mesh mesh;
  private final double shortEdge;
  private final double spike;
  private final double noise;
  private final DisjointSets merged;
  private int edgeCount;

  private NumericalCleanup(Mesh mesh, double shortEdge, double spike) {
    double diagonal = mesh.bounds().size().length();
    this.mesh = mesh;
    this.shortEdge = Math.min(shortEdge, Tolerances.SLIVER_SHARE * diagonal);
    this.spike = spike;
    this.noise = Tolerances.NEGLIGIBLE_SHARE * diagonal;
    this.merged = new DisjointSets(mesh.positions().size());
  }

  public static Result of(Mesh mesh) {
    return new NumericalCleanup(mesh, Tolerances.SHORT_EDGE, Tolerances.SPIKE).run();
  }

  /** Removes only what has no size at all. */
  public static Mesh withoutDegenerates(Mesh mesh) {
    return new NumericalCleanup(mesh, 0, 0).run().mesh;
  }

  private Result run() {
    List<List<List<Side>>> outlines = new ArrayList<>();
    mesh.faces().forEach(face -> outlines.add(face.rings().stream().map(this::sidesOf).toList()));
    // Where a spike goes, its two feet merge, and that may reach the faces beside it.
    for (int pass = 0; pass < 2; pass++) {
      outlines.forEach(rings -> rings.forEach(this::clean));
    }
    List<Face> faces = new ArrayList<>();
    List<Integer> formerEdges = new ArrayList<>();
    BitSet used = new BitSet();
    for (int index = 0; index < outlines.size(); index++) {
      if (hasArea(outlines.get(index).get(0))) {
        List<List<Side>> rings = outlines.get(index).stream().filter(this::hasArea).toList();
        rings.forEach(ring -> ring.forEach(side -> formerEdges.add(side.edge)));
        rings.forEach(ring -> ring.forEach(side -> used.set(vertex(side))));
        faces.add(
            Face.ofRings(
                rings.stream().map(ring -> ring.stream().map(this::corner).toList()).toList(),
                mesh.faces().get(index).surface()));
      }
    }
    boolean isUnchanged =
        formerEdges.size() == edgeCount && used.cardinality() == mesh.positions().size();
    return new Result(isUnchanged ? mesh : rebuilt(faces, used), formerEdges);
  }

  private Mesh rebuilt(List<Face> faces, BitSet used) {
    MeshBuilder builder = new MeshBuilder();
    MeshBuilder.Copier copier = builder.copierFrom(mesh);
    // Vertices keep their order, which a component split shows.
    used.stream().forEach(copier::vertex);
    faces.forEach(copier::addFace);
    mesh.looseEdges().forEach(edge -> builder.addLooseEdge(edge.mapCorners(copier::corner)));
    mesh.loosePoints().forEach(point -> builder.addLoosePoint(copier.corner(point)));
    return builder.build();
  }

  /** The sides of a ring, whose short edges are merged. */
  private List<Side> sidesOf(List<Corner> ring) {
    List<Side> sides = new ArrayList<>(ring.size());
    ring.forEach(corner -> sides.add(new Side(corner, edgeCount++)));
    for (int index = 0; index < sides.size(); index++) {
      mergeIfNear(sides.get(index), sides.get((index + 1) % sides.size()));
    }
    return sides;
  }

  /** Measuring between what is merged already keeps a fine mesh from collapsing edge by edge. */
  private void mergeIfNear(Side one, Side other) {
    if (position(one).distanceTo(position(other)) <= shortEdge) {
      merged.join(vertex(one), vertex(other));
    }
  }

  private void clean(List<Side> ring) {
    int unchanged = 0;
    int index = 0;
    while (ring.size() >= 3 && unchanged < ring.size()) {
      index = Math.floorMod(index, ring.size());
      if (removeIfNeedless(ring, index)) {
        unchanged = 0;
        index--;
      } else {
        unchanged++;
        index++;
      }
    }
  }

  private boolean removeIfNeedless(List<Side> ring, int index) {
    int previous = Math.floorMod(index - 1, ring.size());
    Side before = ring.get(previous);
    Side side = ring.get(index);
    Side after = ring.get((index + 1) % ring.size());
    if (vertex(side) == vertex(after) || vertex(before) == vertex(after)) {
      ring.remove(index);
      return true;
    }
    Vec3 back = position(before).minus(position(side));
    Vec3 on = position(after).minus(position(side));
    // A thin triangle stays, because a closed surface needs it.
    if (ring.size() == 3 || back.cross(on).length() >= spike * back.dot(on) || back.dot(on) <= 0) {
      return false;
    }
    mergeIfNear(before, after);
    if (on.length() > back.length()) {
      ring.set(index, new Side(before.start.withEdgeTags(side.start.edgeTags()), side.edge));
      ring.remove(previous);
    } else {
      ring.remove(index);
    }
    return true;
  }

  private boolean hasArea(List<Side> ring) {
    return ring.size() >= 3
        && FaceRings.areaVector(ring.stream().map(this::corner).toList(), mesh::position).length()
            > noise * noise;
  }

  private int vertex(Side side) {
    return merged.find(side.start.vertex());
  }

  private Corner corner(Side side) {
    return side.start.withVertex(vertex(side));
  }

  private Vec3 position(Side side) {
    return mesh.positions().get(vertex(side));
  }
}
