package org.cga.city.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** What an edit does to the land between the streets: where it changes it, and how that moves. */
public final class Deformation {
  /** Rounded kerbs and tapers reach this far beyond a street's sidewalk, in metres. */
  private static final double MARGIN = 3;

  /** The border of a block is asked how it moves every so many metres. */
  private static final double SAMPLE = 10;

  /** Land within a distance of a line or a polygon. */
  private record Change(Geometry place, double reach) {}

  private final Drawing before;
  private final Drawing after;
  private final BoxIndex<String> streets;
  private final BoxIndex<Change> changes;
  private final double widest;

  /** The width of a sidewalk is that of a street which has none of its own. */
  public Deformation(Drawing before, Drawing after, double sidewalkWidth) {
    this.before = before;
    this.after = after;
    streets =
        new BoxIndex<>(
            List.copyOf(before.streets().keySet()), id -> Shapes2d.line(before.courseOf(id)));
    List<DrawnStreet> all =
        Stream.of(before, after).flatMap(it -> it.streets().values().stream()).toList();
    double sidewalk =
        all.stream()
            .mapToDouble(it -> it.style().sidewalk().orElse(0))
            .reduce(sidewalkWidth, Math::max);
    widest =
        MARGIN + sidewalk + all.stream().mapToDouble(it -> it.style().width() / 2).max().orElse(0);
    List<Change> found = changesOf(before, after, sidewalk);
    found.addAll(changesOf(after, before, sidewalk));
    changes = new BoxIndex<>(found, Change::place);
  }

  /** A street is straightened as one with those that continue it, so these change too. */
  private static List<Change> changesOf(Drawing own, Drawing other, double sidewalk) {
    Map<String, List<String>> arms = new HashMap<>();
    Deque<String> waiting = new ArrayDeque<>();
    own.streets()
        .forEach(
            (id, street) -> {
              arms.computeIfAbsent(street.from(), node -> new ArrayList<>()).add(id);
              arms.computeIfAbsent(street.to(), node -> new ArrayList<>()).add(id);
              if (!other.streets().containsKey(id)
                  || !layoutOf(id, own).equals(layoutOf(id, other))) {
                waiting.add(id);
              }
            });
    // So do those whose node gains or loses a street.
    other
        .streets()
        .forEach(
            (id, street) -> {
              if (!own.streets().containsKey(id)) {
                Stream.of(street.from(), street.to())
                    .map(node -> arms.getOrDefault(node, List.of()))
                    .filter(at -> at.size() == 2)
                    .forEach(waiting::addAll);
              }
            });
    List<Change> changes = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String id = waiting.poll(); id != null; id = waiting.poll()) {
      if (seen.add(id)) {
        DrawnStreet street = own.streets().get(id);
        changes.add(
            new Change(
                Shapes2d.line(own.courseOf(id)), street.style().width() / 2 + sidewalk + MARGIN));
        Stream.of(street.from(), street.to())
            .map(arms::get)
            .filter(at -> at.size() == 2)
            .forEach(waiting::addAll);
      }
    }
    own.shapes().entrySet().stream()
        .filter(it -> !it.getValue().equals(other.shapes().get(it.getKey())))
        .forEach(it -> changes.add(new Change(it.getValue().polygon(), Places.JOIN)));
    return changes;
  }

  private static List<?> layoutOf(String id, Drawing drawing) {
    return List.of(drawing.courseOf(id), drawing.streets().get(id).style().withName(""));
  }

  /** Whether some land may be laid out otherwise after the edit. */
  public boolean touches(Geometry land) {
    return changes.near(land, widest).stream()
        .anyMatch(change -> change.place.isWithinDistance(land, change.reach));
  }

  /** Where a place on or beside a street goes. */
  public Vec2 besideStreet(Vec2 place) {
    return Drawing.nearest(
            streets.near(Shapes2d.point(place), 2 * widest),
            id -> before.lineOf(id).distanceTo(place),
            2 * widest)
        .map(id -> place.plus(shiftOf(id, before.lineOf(id).shareAt(place))))
        .orElse(place);
  }

  private Vec2 shiftOf(String id, double share) {
    DrawnStreet old = before.streets().get(id);
    DrawnStreet now = after.streets().get(id);
    return now != null && now.from().equals(old.from()) && now.to().equals(old.to())
        ? after.lineOf(id).at(share).minus(before.lineOf(id).at(share))
        : shiftOf(old.from()).towards(shiftOf(old.to()), share);
  }

  private Vec2 shiftOf(String node) {
    Vec2 old = before.nodes().get(node);
    return after.nodes().getOrDefault(node, old).minus(old);
  }

  /**
   * Where the places in a block go, by their mean value coordinates (Floater, 2003) in its outline.
   */
  public UnaryOperator<Vec2> within(Polygon block) {
    List<Vec2> border =
        Shapes2d.ringsOf((Polygon) Densifier.densify(block, SAMPLE).getGeometryN(0)).get(0);
    List<Vec2> shifts = border.stream().map(it -> besideStreet(it).minus(it)).toList();
    return place -> {
      Vec2 sum = Vec2.ZERO;
      double total = 0;
      for (int index = 0; index < border.size(); index++) {
        int next = (index + 1) % border.size();
        Vec2 one = border.get(index).minus(place);
        Vec2 other = border.get(next).minus(place);
        double tangent = one.cross(other) / (one.length() * other.length() + one.dot(other));
        sum = sum.plus(shifts.get(index).times(tangent / one.length()));
        sum = sum.plus(shifts.get(next).times(tangent / other.length()));
        total += tangent / one.length() + tangent / other.length();
      }
      Vec2 shift = sum.times(1 / total);
      return Double.isFinite(shift.length()) ? place.plus(shift) : besideStreet(place);
    };
  }
}
