package org.cga.runtime.geometry.panel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.supervision.Supervisor;

/**
 * Makes faces of the panels on one base face. A point of height zero at a corner of the plan is
 * that corner's vertex.
 *
 * <p>Every face takes the material, group and tags of the base face, and the texture coordinates
 * below its corners. A face also takes the tags of the edge that it rises from, and a new edge
 * those of the vertex that it runs out of.
 */
public final class PanelMesher {
  /** What the heights of panels are measured from where the ground is not level. */
  public enum Datum {
    GROUND,
    LOWEST_CORNER
  }

  /** No skeleton merges corners that lie farther apart than this share of the face's size. */
  private static final double SAME_CORNER = 1e-4;

  private final BaseFace baseFace;
  private final MeshBuilder out;
  private final MeshBuilder.Copier copier;
  private final Datum datum;
  private final List<Corner> sourceCorners;
  private final Map<Vec3, Integer> cornerIndexAt = new HashMap<>();
  private final Map<Vec3, Corner> newCorners = new HashMap<>();
  private final List<Integer> taggedCorners = new ArrayList<>();

  /**
   * The faces get vertices of their own in {@code out}, shared with those of no other base face.
   */
  public PanelMesher(BaseFace baseFace, MeshBuilder out, Datum datum) {
    this.baseFace = baseFace;
    this.out = out;
    this.copier = out.copierFrom(baseFace.mesh());
    this.datum = datum;
    sourceCorners = baseFace.face().corners();
    for (int index = 0; index < sourceCorners.size(); index++) {
      Vec3 point = baseFace.corners().get(index);
      cornerIndexAt.putIfAbsent(Panel.above(Panel.below(point), 0), index);
      if (datum == Datum.LOWEST_CORNER) {
        cornerIndexAt.putIfAbsent(point, index);
      }
      if (!baseFace.mesh().vertexTags(sourceCorners.get(index).vertex()).isEmpty()) {
        taggedCorners.add(index);
      }
    }
  }

  /**
   * The panel as a face over the builder's vertices, with {@code tags} added and with the normals
   * of the base face; empty if fewer than three of its points differ.
   */
  public Optional<Face> face(Panel panel, Tags tags) {
    List<List<Corner>> rings = new ArrayList<>(panel.rings().size());
    for (List<Vec3> ring : panel.rings()) {
      List<Vec3> points = distinct(ring);
      if (points.size() >= 3) {
        rings.add(corners(points, panel.edge()));
      } else if (rings.isEmpty()) {
        return Optional.empty();
      }
    }
    Surface surface = baseFace.face().surface();
    Tags inherited = surface.tags().plus(edgeTags(panel.edge()));
    return Optional.of(Face.ofRings(rings, surface.withTags(inherited.plus(tags))));
  }

  /**
   * The base face's own face over the builder's vertices, with {@code tags} added. Where the panels
   * use one of two corners that all but coincide, so does this face, and the body is closed.
   */
  Face ground(List<Panel> panels, Tags tags) {
    BitSet used = new BitSet();
    for (Panel panel : panels) {
      for (Vec3 point : panel.outline()) {
        Integer index = cornerIndexAt.get(point);
        if (index != null) {
          used.set(index);
        }
      }
    }
    List<List<Corner>> rings = new ArrayList<>();
    int first = 0;
    for (List<Corner> sourceRing : baseFace.face().rings()) {
      List<Corner> ring = new ArrayList<>(sourceRing.size());
      for (int i = 0; i < sourceRing.size(); i++) {
        int index = standIn(first + i, used);
        if (index != standIn(first + (i + 1) % sourceRing.size(), used)) {
          ring.add(sourceRing.get(i).withVertex(sourceCorners.get(index).vertex()));
        }
      }
      if (ring.size() >= 3 || rings.isEmpty()) {
        rings.add(ring.size() >= 3 ? ring : sourceRing);
      }
      first += sourceRing.size();
    }
    Surface surface = baseFace.face().surface();
    return Face.ofRings(rings, surface.withTags(surface.tags().plus(tags)))
        .mapCorners(copier::corner);
  }

  /** The corner itself if it is used, else the nearest used one at all but the same place. */
  private int standIn(int index, BitSet used) {
    if (used.get(index)) {
      return index;
    }
    int nearest = index;
    double least = SAME_CORNER * baseFace.size();
    for (int other = used.nextSetBit(0); other >= 0; other = used.nextSetBit(other + 1)) {
      double distance = baseFace.corners().get(index).distanceTo(baseFace.corners().get(other));
      if (distance < least) {
        nearest = other;
        least = distance;
      }
    }
    return nearest;
  }

  private List<Vec3> distinct(List<Vec3> ring) {
    List<Vec3> points = new ArrayList<>(ring.size());
    for (int i = 0; i < ring.size(); i++) {
      Vec3 point = ring.get(i);
      Vec3 next = ring.get((i + 1) % ring.size());
      Integer corner = cornerIndexAt.get(point);
      boolean sameCorner = corner != null && corner.equals(cornerIndexAt.get(next));
      if (!sameCorner && !point.equals(next)) {
        points.add(point);
      }
    }
    return points;
  }

  private List<Corner> corners(List<Vec3> points, int edge) {
    List<Corner> ring = new ArrayList<>(points.size());
    for (int i = 0; i < points.size(); i++) {
      Vec3 point = points.get(i);
      Vec3 next = points.get((i + 1) % points.size());
      boolean original = cornerIndexAt.containsKey(point) && cornerIndexAt.containsKey(next);
      Tags tags = original && edge != Panel.NO_EDGE ? edgeTags(edge) : vertexTagsOn(point, next);
      ring.add(corner(point).withEdgeTags(tags));
    }
    return ring;
  }

  private Corner corner(Vec3 point) {
    Supervisor.checkIn();
    Integer index = cornerIndexAt.get(point);
    if (index != null) {
      return copier.corner(sourceCorners.get(index));
    }
    return newCorners.computeIfAbsent(point, this::newCorner);
  }

  private Corner newCorner(Vec3 point) {
    Vec2 place = Panel.below(point);
    double height = point.z() + (datum == Datum.GROUND ? baseFace.groundAt(place) : 0);
    return baseFace.field().cornerAt(place, out.addVertex(baseFace.toSpace(place, height)));
  }

  private Tags edgeTags(int edge) {
    return edge == Panel.NO_EDGE ? Tags.NONE : sourceCorners.get(edge).edgeTags();
  }

  /** The tags of the vertices on a side; with an overhang, a hip passes through its corner. */
  private Tags vertexTagsOn(Vec3 from, Vec3 to) {
    Tags tags = Tags.NONE;
    for (int index : taggedCorners) {
      Vec3 corner = Panel.above(Panel.below(baseFace.corners().get(index)), 0);
      double detour = from.distanceTo(corner) + corner.distanceTo(to) - from.distanceTo(to);
      if (detour < Tolerances.SAME_POINT) {
        tags = tags.plus(baseFace.mesh().vertexTags(sourceCorners.get(index).vertex()));
      }
    }
    return tags;
  }
}
