package org.cga.runtime.builtin.split;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.closure.SplitPattern;
import org.cga.runtime.derive.Budget;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.text.NumberText;

/**
 * Lays the pattern of a split out along a length, which may also be an area or a range of texture
 * coordinates.
 *
 * <p>Floating parts are all stretched by one factor. The repeats of a pattern take turns in getting
 * another round for as long as that brings the factor nearer to one, so an earlier repeat may have
 * one round more than a later one. With no floating part, repeats fill the room that the other
 * parts leave and are cut at its end. A repeat within a repeat floats, with the size of one round.
 * What passes the end is cut short, and parts without size are left out.
 */
public final class SplitLayout {
  private static final double[] NO_SIZES = {};

  private final Call call;
  private final double length;
  private final double[] sizes;
  private final List<Slot> slots = new ArrayList<>();
  private int sizesUsed;

  /** Where one part lies, measured from the start of the length. */
  public record Slot(SplitPattern.Part part, double start, double end) {
    public double size() {
      return end - start;
    }
  }

  /** An element of the pattern with its sizes evaluated. A repeat has those of one round. */
  private sealed interface Item {
    double fixed();

    double floating();
  }

  private record Single(SplitPattern.Part part, double fixed, double floating) implements Item {}

  private record Repeat(List<Item> round, double fixed, double floating) implements Item {}

  /** The sums of the sizes outside the repeats of a row, and of one round of all its repeats. */
  private record Sums(double fixed, double floating, double roundFixed, double roundFloating) {
    double round() {
      return roundFixed + roundFloating;
    }
  }

  /**
   * How a row fills its room.
   *
   * @param rounds how often each repeat runs
   * @param extra how many of the first repeats run once more
   * @param stretch the factor on floating sizes; negative if none floats, or the rest is too long
   */
  private record Fit(double rounds, int extra, double stretch) {}

  private SplitLayout(Call call, double length, double[] sizes) {
    this.call = call;
    this.length = length;
    this.sizes = sizes;
  }

  /** The parts in order. Each size is evaluated once, and relative ones refer to the length. */
  public static SplitIntervals of(Call call, SplitPattern.Group pattern, double length) {
    double[] variables = pattern.hasConstantSizes() ? NO_SIZES : sizesOf(call, pattern, length);
    RecentLayouts recent =
        call.derivation().shared(RecentLayouts.class, unused -> new RecentLayouts());
    Optional<SplitIntervals> known = recent.find(pattern, length, variables);
    if (known.isPresent()) {
      return known.get();
    }
    SplitIntervals layout = laidOut(call, pattern, length, variables);
    recent.remember(pattern, length, variables, layout);
    return layout;
  }

  private static SplitIntervals laidOut(
      Call call, SplitPattern.Group pattern, double length, double[] variables) {
    double[] sizes = pattern.hasConstantSizes() ? sizesOf(call, pattern, length) : variables;
    return new SplitLayout(call, length, sizes).layOut(pattern);
  }

  private static double[] sizesOf(Call call, SplitPattern.Group pattern, double length) {
    double[] sizes = new double[pattern.parts().size()];
    for (int index = 0; index < sizes.length; index++) {
      sizes[index] = sizeOf(call, pattern.parts().get(index), length);
    }
    return sizes;
  }

  private SplitIntervals layOut(SplitPattern.Group pattern) {
    List<Item> row = new ArrayList<>(pattern.elements().size());
    addItems(pattern, row);
    if (length > 0) {
      placeRow(row, 0, length);
    }
    return SplitIntervals.of(slots);
  }

  private void addItems(SplitPattern element, List<Item> row) {
    if (element instanceof SplitPattern.Part part) {
      double size = sizes[sizesUsed++];
      boolean floats = part.mode() == SizeMode.FLOATING;
      row.add(new Single(part, floats ? 0 : size, floats ? size : 0));
    } else if (element instanceof SplitPattern.Group group) {
      List<SplitPattern> elements = group.elements();
      List<Item> target = group.repeats() ? new ArrayList<>(elements.size()) : row;
      for (int index = 0; index < elements.size(); index++) {
        addItems(elements.get(index), target);
      }
      if (group.repeats()) {
        Sums sums = sumsOf(target);
        row.add(new Repeat(target, sums.fixed, sums.floating + sums.round()));
      }
    }
  }

  private static double sizeOf(Call call, SplitPattern.Part part, double length) {
    double size = part.size().number(call.activation());
    if (!Double.isFinite(size)) {
      String problem = "a size in '" + call.name() + "' is " + NumberText.format(size);
      call.warn(RunCode.NOT_FINITE, problem + "; 0 is used instead");
      return 0;
    }
    double scaled = part.mode() == SizeMode.RELATIVE ? size * length : size;
    // The upper bound keeps sums finite.
    return scaled < 0 ? 0 : Math.min(scaled, Float.MAX_VALUE);
  }

  private static Sums sumsOf(List<Item> row) {
    double fixed = 0;
    double floating = 0;
    double roundFixed = 0;
    double roundFloating = 0;
    for (int index = 0; index < row.size(); index++) {
      Item item = row.get(index);
      if (item instanceof Repeat) {
        roundFixed += item.fixed();
        roundFloating += item.floating();
      } else {
        fixed += item.fixed();
        floating += item.floating();
      }
    }
    return new Sums(fixed, floating, roundFixed, roundFloating);
  }

  private void placeRow(List<Item> row, double start, double end) {
    Sums sums = sumsOf(row);
    double room = end - start;
    Fit fit = bestFit(row, sums, room);
    double position = start;
    int repeatsSeen = 0;
    for (int index = 0; index < row.size(); index++) {
      Item item = row.get(index);
      if (!(item instanceof Repeat repeat)) {
        position = place(item, position, Math.max(0, fit.stretch), end);
      } else if (fit.stretch >= 0) {
        double rounds = repeatsSeen++ < fit.extra ? fit.rounds + 1 : fit.rounds;
        position = placeRounds(repeat, rounds, position, fit.stretch, end);
      } else if (repeat.fixed > 0 && room > sums.fixed) {
        double share = (room - sums.fixed) * (repeat.fixed / sums.roundFixed);
        double shareEnd = snapped(position + share, end);
        position = placeRounds(repeat, Math.ceil(share / repeat.fixed), position, 0, shareEnd);
      }
    }
  }

  private static Fit bestFit(List<Item> row, Sums sums, double room) {
    double spare = room - sums.fixed - sums.floating;
    double rounds =
        sums.round() > 0 && spare > 0
            ? Math.min(Math.floor(spare / sums.round()), Long.MAX_VALUE)
            : 0;
    double free = room - sums.fixed - rounds * sums.roundFixed;
    double floating = sums.floating + rounds * sums.roundFloating;
    int extra = 0;
    for (int index = 0; index < row.size(); index++) {
      if (row.get(index) instanceof Repeat repeat) {
        double lessFree = free - repeat.fixed;
        double moreFloating = floating + repeat.floating;
        boolean fitsBetter =
            floating == 0
                || Math.abs(1 - lessFree / moreFloating)
                    <= free / floating - 1 + Tolerances.NEGLIGIBLE_SHARE;
        if (lessFree < 0 || !fitsBetter) {
          break;
        }
        free = lessFree;
        floating = moreFloating;
        extra++;
      }
    }
    return new Fit(rounds, extra, floating > 0 ? free / floating : -1);
  }

  private double placeRounds(
      Repeat repeat, double rounds, double start, double stretch, double end) {
    if (repeat.fixed + repeat.floating == 0) {
      return start;
    }
    Budget budget = call.derivation().budget();
    budget.checkShapeCount(slots.size() + rounds, call.span());
    double position = start;
    for (long round = 0; round < rounds && position < end; round++) {
      for (int index = 0; index < repeat.round.size(); index++) {
        position = place(repeat.round.get(index), position, stretch, end);
      }
    }
    return position;
  }

  /** Places a part, or a repeat within a repeat, and returns where it ends. */
  private double place(Item item, double start, double stretch, double limit) {
    if (item instanceof Single single) {
      double end = snapped(start + single.fixed + single.floating * stretch, limit);
      if (end - start <= Tolerances.EMPTY_SHARE * length) {
        return start;
      }
      slots.add(new Slot(single.part, start, end));
      return end;
    }
    double end = snapped(start + (item.fixed() + item.floating()) * stretch, limit);
    placeRow(List.of(item), start, end);
    return end;
  }

  private double snapped(double position, double limit) {
    return position > limit - Tolerances.NEGLIGIBLE_SHARE * length ? limit : position;
  }
}
