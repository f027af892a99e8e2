package org.cga.lang.ide.grips;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.runtime.debug.Step;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;

/**
 * The numbers of {@code t}, {@code s} and {@code r}. Those of the first two lie on the scope as it
 * is after all that follows them directly and changes only the scope, which is where it is seen.
 */
final class ScopeGrips {
  private static final Set<String> SCOPE_ONLY =
      Set.of("t", "s", "r", "center", "translate", "rotate");

  private final Making making;
  private final Site settled;

  private ScopeGrips(Making making, Site settled) {
    this.making = making;
    this.settled = settled;
  }

  /** The later operations are given in order. */
  static List<Grip.Draft> of(Making making, List<Making> later) {
    Site settled =
        later.stream()
            .takeWhile(it -> SCOPE_ONLY.contains(it.use().name()))
            .takeWhile(it -> it.step().node().equals(making.step().node()))
            .map(Making::site)
            .reduce(making.site(), (first, next) -> next);
    return Stream.of(Axis.values()).map(new ScopeGrips(making, settled)::draft).toList();
  }

  private Grip.Draft draft(Axis axis) {
    boolean isMinor = isIdle(axis) && !Stream.of(Axis.values()).allMatch(this::isIdle);
    return new Grip.Draft(
        axis.name().toLowerCase(Locale.ROOT),
        isMinor,
        making.argument(indexOf(axis)),
        model ->
            making
                .site()
                .in(model)
                .flatMap(step -> settled.in(model).map(last -> track(axis, step, last))));
  }

  private static int indexOf(Axis axis) {
    return List.of(Axis.values()).indexOf(axis);
  }

  private boolean isIdle(Axis axis) {
    double number = Making.numberOf(making.step(), indexOf(axis));
    return number == 0
        || (making.use().name().equals("s")
            && making.step().before().scopeSize().get(axis)
                == making.step().after().scopeSize().get(axis));
  }

  private Track track(Axis axis, Step step, Step last) {
    ScopeBox seen = ScopeBox.of(last.after());
    return switch (making.use().name()) {
      case "s" -> seen.farSide(axis, seen.middle());
      case "t" ->
          new Track.Line(
              seen.middle(), step.after().scope().rotation().axis(axis), List.of(), true);
      default -> turn(axis, step);
    };
  }

  /** The turns about the pivot's later axes carry the circle of an earlier one along. */
  private Track turn(Axis axis, Step step) {
    Vec3 later = Vec3.ZERO;
    for (Axis next = axis.next(); next != Axis.X; next = next.next()) {
      later = later.with(next, Making.numberOf(step, indexOf(next)));
    }
    Rotation carried = Rotation.ofEulerAngles(later).then(step.after().pivot().rotation());
    ScopeBox box = ScopeBox.of(step.after());
    return new Track.Arc(
        making.selector().equals("scopeCenter") ? box.middle() : box.frame().origin(),
        carried.axis(axis.next()),
        carried.axis(axis.next().next()),
        Making.numberOf(step, indexOf(axis)));
  }
}
