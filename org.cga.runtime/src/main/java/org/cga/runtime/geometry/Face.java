package org.cga.runtime.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A polygon with holes. Seen from the front, the outline runs counter-clockwise and the holes run
 * clockwise. No ring repeats its first corner, and the first edge leaves the outline's first
 * corner.
 */
public record Face(List<Corner> outline, List<List<Corner>> holes, Surface surface) {
  public Face {
    outline = List.copyOf(outline);
    holes = Lists.map(holes, List::copyOf);
  }

  /** A plain face without holes. */
  public static Face of(int... vertices) {
    return new Face(IntStream.of(vertices).mapToObj(Corner::at).toList(), List.of(), Surface.PLAIN);
  }

  /** A face whose first ring is the outline and whose other rings are holes. */
  public static Face ofRings(List<List<Corner>> rings, Surface surface) {
    return new Face(rings.get(0), rings.subList(1, rings.size()), surface);
  }

  /** The outline, then the holes. */
  public List<List<Corner>> rings() {
    if (holes.isEmpty()) {
      return List.of(outline);
    }
    return Stream.concat(Stream.of(outline), holes.stream()).toList();
  }

  /** The corners of all rings, ring by ring. */
  public List<Corner> corners() {
    return holes.isEmpty() ? outline : rings().stream().flatMap(List::stream).toList();
  }

  public Face withSurface(Surface newSurface) {
    return new Face(outline, holes, newSurface);
  }

  public Face mapRings(UnaryOperator<List<Corner>> change) {
    List<List<Corner>> newHoles = Lists.map(holes, change);
    return new Face(change.apply(outline), newHoles, surface);
  }

  public Face mapCorners(UnaryOperator<Corner> change) {
    return mapRings(ring -> Lists.map(ring, change));
  }

  /** This face turned over. The first edge stays first, and every edge keeps its tags. */
  public Face reversed() {
    return mapRings(Face::reversedRing);
  }

  private static List<Corner> reversedRing(List<Corner> ring) {
    List<Corner> reversed = new ArrayList<>(ring.size());
    for (int step = 0; step < ring.size(); step++) {
      Corner corner = ring.get(Math.floorMod(1 - step, ring.size()));
      Corner before = ring.get(Math.floorMod(-step, ring.size()));
      Vec3 normal = corner.hasNormal() ? corner.normal().negated() : Vec3.ZERO;
      reversed.add(new Corner(corner.vertex(), corner.uvs(), normal, before.edgeTags()));
    }
    return reversed;
  }
}
