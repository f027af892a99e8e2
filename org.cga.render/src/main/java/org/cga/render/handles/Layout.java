package org.cga.render.handles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.info.HandleInfo;
import org.cga.runtime.info.HandleInfo.Slip;

/** Finds the places of handles in one picture, each clear of the model and of the earlier ones. */
final class Layout {
  /** The pixels between the silhouette and a handle, and between two handles. */
  private static final double GAP = 22;

  /** Further from its shape than this, a handle would seem to belong to something else. */
  private static final double FURTHEST = 140;

  private static final int MOST_LANES = 8;

  /** In the cost of a place, as pixels of distance. */
  private static final double COST_OF_WRONG_SIDE = 2000;

  private static final double COST_OF_CROWDING = 500;
  private static final double COST_OF_NO_KNOB = 5000;

  private record Stretch(Vec2 from, Vec2 to) {}

  private record Offer(Mount mount, double cost) {}

  private final Picture picture;
  private final Silhouette model;
  private final List<Stretch> taken = new ArrayList<>();

  Layout(Picture picture, Silhouette model) {
    this.picture = picture;
    this.model = model;
  }

  /** Empty if the handle would be out of the picture, or is seen end on. */
  Optional<Mount> place(HandleInfo info, Box box) {
    List<Offer> offers = new ArrayList<>();
    for (Anchor anchor : Anchor.of(info, box, picture)) {
      Mount inPlace = new Mount(box, anchor, Vec3.ZERO, 1);
      if (!canBeDragged(info, inPlace)) {
        continue;
      }
      if (info.slip() == Slip.INSIDE) {
        offers.add(offer(info, besideOthers(info, inPlace), 0));
        continue;
      }
      for (Vec3 direction : directions(info, inPlace)) {
        slipped(inPlace, direction, model).ifPresent(it -> offers.add(offer(info, it, 0)));
        slipped(inPlace, direction, new Silhouette(List.of()))
            .ifPresent(it -> offers.add(offer(info, it, FURTHEST)));
      }
    }
    return offers.stream()
        .filter(offer -> isInPicture(offer.mount) && Double.isFinite(offer.cost))
        .min(Comparator.comparingDouble(Offer::cost))
        .map(Offer::mount);
  }

  /** A line stays while its knob is dragged over the edge. */
  private boolean isInPicture(Mount mount) {
    Stretch ends = stretchOf(mount);
    return (picture.shows(ends.from) || picture.shows(ends.to))
        && Double.isFinite(ends.from.distanceTo(ends.to));
  }

  /** Keeps later handles away from one. */
  void take(Mount mount) {
    taken.add(stretchOf(mount));
  }

  private boolean canBeDragged(HandleInfo info, Mount mount) {
    Vec3 along = mount.anchor().along();
    return switch (info.type()) {
      case LINEAR, MOVE -> picture.heading(mount.to(), along).length() >= Picture.LEAST_SHARE;
      case ANGULAR -> Math.abs(along.dot(picture.towardsEye(mount.to()))) >= Picture.LEAST_SHARE;
      default -> true;
    };
  }

  /** The unit vectors along which a handle may leave its anchor. */
  private List<Vec3> directions(HandleInfo info, Mount mount) {
    boolean isLine = info.type() == HandleInfo.Type.LINEAR;
    Vec3 along = mount.anchor().along();
    Stream<Vec3> lines;
    if (info.slip() == Slip.SCOPE && (isLine || info.align().isEmpty())) {
      lines =
          Stream.of(Axis.values())
              .map(mount.box()::direction)
              .filter(axis -> !isLine || Math.abs(axis.dot(along)) < 1e-6);
    } else if (isLine) {
      lines = Stream.of(along.cross(picture.towardsEye(mount.to())).normalized());
    } else {
      lines =
          Stream.of(HandleInfo.Align.values())
              .map(HandleInfo.Align::direction)
              .map(picture::inWorld);
    }
    return lines.flatMap(line -> Stream.of(line, line.negated())).distinct().toList();
  }

  /** Moved out of a silhouette and of its own scope, into the first free lane. */
  private Optional<Mount> slipped(Mount start, Vec3 direction, Silhouette outline) {
    Vec3 middle = start.from().towards(start.to(), 0.5);
    Vec2 heading = picture.heading(middle, direction);
    Vec2 outwards = heading.normalized();
    if (start.length() > 0) {
      Vec2 across = picture.heading(middle, start.anchor().along()).normalized().turnedLeft();
      outwards = across.times(Math.signum(across.dot(heading)));
    }
    if (!(heading.dot(outwards) > 0.3)) {
      return Optional.empty();
    }
    Vec2 pixel = picture.pixel(middle);
    double reach =
        Math.max(
            outline.reach(picture, pixel, outwards),
            new Silhouette(start.box().corners()).reach(picture, pixel, outwards));
    Mount mount = start;
    for (int lane = 1; lane <= MOST_LANES && (lane == 1 || isCrowded(mount)); lane++) {
      double pixels = reach + lane * GAP;
      double metres =
          picture.metresAlong(middle, direction, heading.times(pixels / heading.dot(outwards)));
      mount = new Mount(start.box(), start.anchor(), direction.times(metres), reach / pixels);
    }
    return Optional.of(mount);
  }

  /** Switches on one point stand in a row. Lines may cross there. */
  private Mount besideOthers(HandleInfo info, Mount start) {
    boolean isSwitch =
        !Set.of(HandleInfo.Type.LINEAR, HandleInfo.Type.MOVE, HandleInfo.Type.ANGULAR)
            .contains(info.type());
    Vec3 step = picture.inWorld(new Vec2(1, 0)).times(GAP * picture.metresPerPixel(start.to()));
    Mount mount = start;
    for (int lane = 1; isSwitch && lane <= MOST_LANES && isCrowded(mount); lane++) {
      mount = new Mount(start.box(), start.anchor(), step.times(lane), 1);
    }
    return mount;
  }

  private Offer offer(HandleInfo info, Mount mount, double penalty) {
    Vec3 middle = mount.from().towards(mount.to(), 0.5);
    Vec3 centre = mount.box().at(Box.MIDDLE);
    double distance = picture.pixel(middle).distanceTo(picture.pixel(middle.minus(mount.shift())));
    Vec2 away = picture.pixel(middle).minus(picture.pixel(centre));
    double misalignment =
        info.align()
            .filter(any -> away.length() > 1)
            .map(align -> 1 - align.direction().dot(away.normalized()))
            .orElse(0.0);
    // Of places that are as good, the nearer to the eye is the likelier to be on an edge in sight.
    double behind =
        (picture.depth(middle) - picture.depth(centre)) / picture.metresPerPixel(centre);
    return new Offer(
        mount,
        penalty
            + distance
            + 0.1 * behind
            + COST_OF_WRONG_SIDE * misalignment
            + (isCrowded(mount) ? COST_OF_CROWDING : 0)
            + (picture.shows(picture.pixel(mount.to())) ? 0 : COST_OF_NO_KNOB));
  }

  /** Whether its knob or its middle lies on an earlier handle, or such a knob on it. */
  private boolean isCrowded(Mount mount) {
    Stretch own = stretchOf(mount);
    return taken.stream()
        .anyMatch(
            other ->
                isNear(own.to, other)
                    || isNear(own.from.towards(own.to, 0.5), other)
                    || isNear(other.to, own));
  }

  private static boolean isNear(Vec2 point, Stretch stretch) {
    Vec2 line = stretch.to.minus(stretch.from);
    double share = line.length() == 0 ? 0 : point.minus(stretch.from).dot(line) / line.dot(line);
    return stretch.from.towards(stretch.to, Math.max(0, Math.min(1, share))).distanceTo(point)
        < 0.9 * GAP;
  }

  private Stretch stretchOf(Mount mount) {
    return new Stretch(picture.pixel(mount.from()), picture.pixel(mount.to()));
  }
}
