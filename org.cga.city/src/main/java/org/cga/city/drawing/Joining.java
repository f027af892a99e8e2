package org.cga.city.drawing;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cga.city.network.Level;
import org.cga.city.plane.Edge;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.geom.LineSegment;

/**
 * Gives the streets that an edit has touched a node wherever they meet others, and none where they
 * pass at another level. It decides as the layout of a district does.
 */
final class Joining {
  private final Sketch sketch;
  private final Deque<String> waiting;

  private Joining(Sketch sketch) {
    this.sketch = sketch;
    waiting = new ArrayDeque<>(sketch.touched());
  }

  static void join(Sketch sketch) {
    Joining joining = new Joining(sketch);
    while (!joining.waiting.isEmpty()) {
      String street = joining.waiting.remove();
      if (sketch.streetsNear(street).stream().anyMatch(other -> joining.joins(street, other))) {
        joining.waiting.add(street);
      }
    }
    sketch.touched().forEach(street -> joining.endsOf(street).forEach(joining::separateLevels));
  }

  /** Another street that runs between the same nodes in the same way. */
  static Optional<String> twinOf(Sketch sketch, String id) {
    DrawnStreet street = sketch.street(id);
    Vec2 middle = sketch.lineOf(id).at(0.5);
    return sketch.streetsAt(street.from()).stream()
        .filter(other -> !other.equals(id))
        .filter(other -> sketch.street(other).otherEnd(street.from()).equals(street.to()))
        .filter(other -> sketch.lineOf(other).distanceTo(middle) <= Places.JOIN)
        .findFirst();
  }

  private List<String> endsOf(String street) {
    return List.of(sketch.street(street).from(), sketch.street(street).to());
  }

  /** Makes one joint, if the two lack any. */
  private boolean joins(String one, String other) {
    return endsOf(one).stream().anyMatch(node -> attaches(node, other))
        || endsOf(other).stream().anyMatch(node -> attaches(node, one))
        || crosses(one, other);
  }

  private boolean attaches(String node, String street) {
    Vec2 place = sketch.node(node);
    Polyline line = sketch.lineOf(street);
    if (sketch.street(street).endsAt(node) || line.distanceTo(place) > Places.JOIN) {
      return false;
    }
    List<String> arms = sketch.streetsAt(node);
    for (String end : endsOf(street)) {
      if (sketch.node(end).distanceTo(place) <= Places.JOIN) {
        List<String> others = sketch.streetsAt(end);
        boolean meets = others.size() == 1 || others.stream().anyMatch(it -> meet(arms, it, place));
        if (meets) {
          merge(node, end);
        }
        return meets;
      }
    }
    // Both parts must be shorter than the whole, or nodes could be threaded on for ever.
    boolean splits =
        meet(arms, street, place)
            && endsOf(street).stream()
                .allMatch(end -> sketch.node(end).distanceTo(place) < line.length());
    if (splits) {
      waiting.add(sketch.split(street, node));
    }
    return splits;
  }

  /** The end of a bridge joins whatever it touches. */
  private boolean meet(List<String> arms, String street, Vec2 place) {
    return arms.size() == 1 || arms.stream().anyMatch(arm -> areLevel(arm, street, place));
  }

  private boolean areLevel(String one, String other, Vec2 place) {
    return sketch.street(one).style().level() == sketch.street(other).style().level()
        && Math.abs(sketch.heightOf(one, place) - sketch.heightOf(other, place))
            < Level.LEAST_CLEARANCE;
  }

  private void merge(String one, String other) {
    String gone = sketch.isLoose(one) ? one : other;
    List<String> streets = sketch.streetsAt(gone);
    sketch.reattach(streets, gone, gone.equals(one) ? other : one);
    waiting.addAll(streets);
  }

  private boolean crosses(String one, String other) {
    List<Vec2> ends =
        Stream.concat(endsOf(one).stream(), endsOf(other).stream()).map(sketch::node).toList();
    List<Edge> others = sketch.lineOf(other).edges();
    Optional<Vec2> crossing =
        sketch.lineOf(one).edges().stream()
            .flatMap(edge -> others.stream().flatMap(it -> contactOf(edge, it).stream()))
            .map(Places::rounded)
            .filter(place -> ends.stream().allMatch(end -> end.distanceTo(place) > Places.JOIN))
            .filter(place -> areLevel(one, other, place))
            .findFirst();
    crossing.ifPresent(
        place -> {
          String node = sketch.addNode(place);
          waiting.add(sketch.split(one, node));
          waiting.add(sketch.split(other, node));
        });
    return crossing.isPresent();
  }

  private static Optional<Vec2> contactOf(Edge one, Edge other) {
    return Optional.ofNullable(segmentOf(one).intersection(segmentOf(other)))
        .map(JtsPolygons::fromJts);
  }

  private static LineSegment segmentOf(Edge edge) {
    return new LineSegment(JtsPolygons.toJts(edge.start()), JtsPolygons.toJts(edge.end()));
  }

  /** Two or more streets that pass over two or more get a node of their own. */
  private void separateLevels(String node) {
    ToIntFunction<String> level = street -> sketch.street(street).style().level();
    List<String> arms =
        sketch.streetsAt(node).stream().sorted(Comparator.comparingInt(level)).toList();
    for (int above = 2; above + 1 < arms.size(); above++) {
      if (level.applyAsInt(arms.get(above)) > level.applyAsInt(arms.get(above - 1))) {
        String upper = sketch.addNode(sketch.node(node));
        sketch.reattach(arms.subList(above, arms.size()), node, upper);
        separateLevels(upper);
        return;
      }
    }
  }
}
