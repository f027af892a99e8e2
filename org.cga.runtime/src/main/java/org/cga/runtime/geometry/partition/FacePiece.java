package org.cga.runtime.geometry.partition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;

/** A part of a flat face: its outline and then its holes, with the tags that their edges get. */
public record FacePiece(FlatFace source, List<List<Side>> rings) {
  /** An edge of a piece, from {@code start} to the start of the next one. */
  public record Side(Vec2 start, Tags tags) {}

  /** The piece of this form. Edges that lie on edges of the face keep their tags. */
  public static FacePiece of(FlatFace source, Polygon polygon) {
    List<List<Side>> rings = new ArrayList<>();
    for (List<Vec2> ring : polygon.rings()) {
      List<Side> sides = new ArrayList<>();
      for (Segment edge : Segment.ofRing(ring)) {
        OptionalInt under = source.edgeUnder(edge);
        Tags tags = under.isPresent() ? source.corner(under.getAsInt()).edgeTags() : Tags.NONE;
        sides.add(new Side(edge.start(), tags));
      }
      rings.add(sides);
    }
    return new FacePiece(source, rings);
  }

  /** The pieces, each starting with its edge of the lowest rank, in the order of those edges. */
  public static List<FacePiece> ordered(List<FacePiece> pieces, ToDoubleFunction<Segment> rank) {
    record Ranked(FacePiece piece, double rank) {}
    return pieces.stream()
        .map(piece -> piece.startingWithLowest(rank))
        .map(piece -> new Ranked(piece, rank.applyAsDouble(edgesOf(piece.rings.get(0)).get(0))))
        .sorted(Comparator.comparingDouble(Ranked::rank))
        .map(Ranked::piece)
        .toList();
  }

  public Polygon polygon() {
    return Polygon.ofRings(rings.stream().map(FacePiece::pointsOf).toList());
  }

  /** This piece with each ring starting at its edge of the lowest rank. */
  public FacePiece startingWithLowest(ToDoubleFunction<Segment> rank) {
    List<List<Side>> turned = new ArrayList<>();
    for (List<Side> ring : rings) {
      double[] ranks = edgesOf(ring).stream().mapToDouble(rank).toArray();
      int first = 0;
      for (int index = 1; index < ranks.length; index++) {
        first = ranks[index] < ranks[first] ? index : first;
      }
      List<Side> sides = new ArrayList<>(ring);
      Collections.rotate(sides, -first);
      turned.add(sides);
    }
    return new FacePiece(source, turned);
  }

  private static List<Vec2> pointsOf(List<Side> ring) {
    return ring.stream().map(Side::start).toList();
  }

  private static List<Segment> edgesOf(List<Side> ring) {
    return Segment.ofRing(pointsOf(ring));
  }
}
