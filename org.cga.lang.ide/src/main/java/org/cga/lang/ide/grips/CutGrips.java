package org.cga.lang.ide.grips;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.debug.Evaluation;
import org.cga.runtime.debug.Step;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.program.BlockContent;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.resource.SourceSpan;

/** The cuts of a split along an axis of the scope. */
final class CutGrips {
  /**
   * A drag may not make more parts than this, which no author wants and the preview would derive.
   */
  private static final int MOST_PARTS = 500;

  /** Cuts that are further than this many parts from the selected one get no grips. */
  private static final int REACH = 12;

  private final Making making;
  private final Axis axis;
  private final List<BlockContent.Slice> slices = new ArrayList<>();
  private final List<SourceSpan> bodies;

  /** One end of the part that a slice of the pattern gives after so many others. */
  private record End(SourceSpan body, int earlier, boolean isFar) {}

  private CutGrips(Making making, Axis axis) {
    this.making = making;
    this.axis = axis;
    bodies = making.step().partBodies();
    addSlices(((BlockContent.Sizes) making.use().block().orElseThrow()).pattern());
  }

  /** Of any split but the last, only the cuts at the selected shape's part are no minor ones. */
  static List<Grip.Draft> of(Making making, boolean isLast) {
    return Stream.of(Axis.values())
        .filter(axis -> axis.name().equalsIgnoreCase(making.selector()))
        .flatMap(axis -> new CutGrips(making, axis).drafts(isLast).stream())
        .toList();
  }

  private void addSlices(BlockContent.Piece piece) {
    if (piece instanceof BlockContent.Group group) {
      group.children().forEach(this::addSlices);
    } else {
      slices.add((BlockContent.Slice) piece);
    }
  }

  private List<Grip.Draft> drafts(boolean isLast) {
    int own = making.part().orElseThrow();
    Step step = making.step();
    double rest = step.before().scopeSize().get(axis) - distanceOf(step, bodies.size() - 1, true);
    int cuts = Math.abs(rest) > Tolerances.SNAP ? bodies.size() : bodies.size() - 1;
    return IntStream.range(Math.max(0, own - 1 - REACH), Math.min(cuts, own + 1 + REACH))
        .boxed()
        .sorted(Comparator.comparingDouble(cut -> Math.abs(cut + 0.5 - own)))
        .map(cut -> draft(cut, !isLast && cut != own && cut != own - 1))
        .toList();
  }

  /** A cut at the end of a repeat stays there, however many rounds come before it. */
  private Grip.Draft draft(int cut, boolean isMinor) {
    End before = endOf(cut, true);
    End end =
        cut + 1 < bodies.size() && endOf(cut + 1, false).earlier < before.earlier
            ? endOf(cut + 1, false)
            : before;
    return new Grip.Draft(
        "cut " + (cut + 1), isMinor, sizesAt(cut), making.gauge(step -> track(step, end)));
  }

  private End endOf(int part, boolean isFar) {
    SourceSpan body = bodies.get(part);
    return new End(body, Collections.frequency(bodies.subList(0, part), body), isFar);
  }

  /**
   * The two beside the cut come first, and of those one that does not float. Between the rounds of
   * a repeat it is the one that does, since the other moves the cut only by accident.
   */
  private List<Grip.Argument> sizesAt(int cut) {
    List<SourceSpan> written = slices.stream().map(slice -> slice.body().span()).toList();
    int before = written.indexOf(bodies.get(cut));
    int after = cut + 1 < bodies.size() ? written.indexOf(bodies.get(cut + 1)) : before;
    boolean isBetweenRounds = after < before;
    List<Evaluation> sizes = Making.numbersOf(making.step());
    return IntStream.range(0, slices.size())
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(it -> it != before && it != after)
                .thenComparing(
                    it -> (slices.get(it).size().mode() == SizeMode.FLOATING) != isBetweenRounds)
                .thenComparing(it -> Math.abs(it - before)))
        .map(
            it ->
                new Grip.Argument(sizes.get(it), slices.get(it).size().mode(), OptionalInt.empty()))
        .toList();
  }

  private Optional<Track> track(Step step, End end) {
    List<SourceSpan> now = step.partBodies();
    if (now.size() > Math.max(MOST_PARTS, 2 * bodies.size())) {
      return Optional.empty();
    }
    return IntStream.range(0, now.size())
        .filter(part -> now.get(part).equals(end.body))
        .skip(end.earlier)
        .mapToObj(part -> distanceOf(step, part, end.isFar))
        .<Track>map(distance -> ScopeBox.of(step.before()).section(axis, distance, making.near()))
        .findFirst();
  }

  /** From the origin of the scope that is split, which may have a negative size. */
  private double distanceOf(Step step, int part, boolean isFar) {
    ScopeBox whole = ScopeBox.of(step.before());
    ScopeBox box = ScopeBox.of(step.parts().get(part));
    double outwards = Math.copySign(box.size().get(axis), whole.size().get(axis));
    return whole.frame().toLocal(box.middle()).get(axis) + (isFar ? 0.5 : -0.5) * outwards;
  }
}
