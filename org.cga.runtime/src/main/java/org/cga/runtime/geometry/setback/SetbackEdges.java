package org.cga.runtime.geometry.setback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.partition.FacePiece;
import org.cga.runtime.geometry.partition.FlatFace;
import org.cga.runtime.geometry.partition.Straightener;
import org.cga.runtime.geometry.planar.PlaneIndex;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;

/**
 * Makes pieces of the polygons of a setback: it tags their edges and drops needless points.
 *
 * <p>An edge is a front (it was set back), a back (where to), part of the remainder's old border,
 * or else a side. Old edges keep their tags, a back takes those of its front, and a side those of
 * the vertex that it starts from. Points in line stay where the face had them, also on backs.
 */
final class SetbackEdges {
  private static final int NO_EDGE = -1;

  private enum Role {
    FRONT,
    BACK,
    SIDE,
    REMAINDER;

    Tags tag() {
      return Tags.of("setback." + name().toLowerCase(Locale.ROOT));
    }
  }

  /** An edge of a piece. If it lies on an edge of the face or on its back, that is its source. */
  private record Border(Vec2 start, Role role, int source) {}

  private final FlatFace face;
  private final List<Strip> strips;
  private final PlaneIndex<Strip> stripIndex;
  private final boolean isRemainder;

  private SetbackEdges(FlatFace face, List<Strip> strips, boolean isRemainder) {
    this.face = face;
    this.strips = strips;
    this.stripIndex = new PlaneIndex<>(strips, Strip::corners);
    this.isRemainder = isRemainder;
  }

  /** For the part that these strips make up. */
  static SetbackEdges ofStrips(FlatFace face, List<Strip> strips) {
    return new SetbackEdges(face, strips, false);
  }

  /** For what all these strips leave. */
  static SetbackEdges ofRemainder(FlatFace face, List<Strip> strips) {
    return new SetbackEdges(face, strips, true);
  }

  /** Empty if the polygon has no width. */
  Optional<FacePiece> pieceOf(Polygon polygon) {
    Set<Vec2> touches = Straightener.pointsWhereRingsTouch(polygon);
    BiPredicate<Border, Border> mayJoin =
        (first, second) -> !touches.contains(second.start) && areAlike(first, second);
    List<List<FacePiece.Side>> rings = new ArrayList<>();
    for (List<Vec2> ring : polygon.rings()) {
      List<Border> borders = Segment.ofRing(ring).stream().map(this::classify).toList();
      borders = Straightener.straightened(borders, Border::start, mayJoin, face.nearness());
      if (borders.size() >= 3) {
        rings.add(sidesOf(borders));
      } else if (rings.isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(new FacePiece(face, rings));
  }

  boolean isFront(Segment edge) {
    return Arrays.stream(stripsAt(edge.middle()))
        .mapToObj(strip -> strips.get(strip).base().line())
        .anyMatch(line -> line.distanceTo(edge.middle()) <= face.nearness());
  }

  private int[] stripsAt(Vec2 point) {
    return stripIndex.near(List.of(point), face.nearness());
  }

  private Border classify(Segment edge) {
    OptionalInt under = face.edgeUnder(edge);
    if (under.isPresent()) {
      Role role = isRemainder ? Role.REMAINDER : isFront(edge) ? Role.FRONT : Role.SIDE;
      return new Border(edge.start(), role, under.getAsInt());
    }
    for (int position : stripsAt(edge.start())) {
      Strip strip = strips.get(position);
      if (strip.backCovers(edge, face.nearness())) {
        return new Border(edge.start(), Role.BACK, strip.base().edge());
      }
    }
    return new Border(edge.start(), Role.SIDE, NO_EDGE);
  }

  private boolean areAlike(Border first, Border second) {
    if (first.role != second.role || !inheritedTags(first).equals(inheritedTags(second))) {
      return false;
    }
    if (first.source == second.source || first.source == NO_EDGE || second.source == NO_EDGE) {
      return true;
    }
    Segment one = face.edges().get(first.source);
    Segment other = face.edges().get(second.source);
    return !one.end().equals(other.start()) && !other.end().equals(one.start());
  }

  private List<FacePiece.Side> sidesOf(List<Border> ring) {
    List<FacePiece.Side> sides = new ArrayList<>();
    for (int index = 0; index < ring.size(); index++) {
      Border border = ring.get(index);
      Tags inherited = inheritedTags(border);
      if (border.source == NO_EDGE) {
        Vec2 end = ring.get((index + 1) % ring.size()).start;
        inherited = vertexTagsAt(border.start).plus(vertexTagsAt(end));
      }
      sides.add(new FacePiece.Side(border.start, inherited.plus(border.role.tag())));
    }
    return sides;
  }

  private Tags inheritedTags(Border border) {
    if (border.source == NO_EDGE) {
      return Tags.NONE;
    }
    return face.corner(border.source).edgeTags().without(tag -> tag.startsWith("setback."));
  }

  private Tags vertexTagsAt(Vec2 point) {
    OptionalInt corner = face.cornerNear(point, face.tolerance());
    if (corner.isEmpty()) {
      return Tags.NONE;
    }
    return face.mesh().vertexTags(face.corner(corner.getAsInt()).vertex());
  }
}
