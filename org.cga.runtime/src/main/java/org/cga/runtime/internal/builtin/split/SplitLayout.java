package org.cga.runtime.internal.builtin.split;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.internal.derive.Budget;
import org.cga.runtime.internal.derive.Call;
import org.cga.runtime.internal.program.SizeMode;
import org.cga.runtime.internal.program.SplitPattern;
import org.cga.runtime.internal.text.NumberText;

/**
 * Lays the pattern of a split out along a length, which may also be an area or a range of texture
 * coordinates.
 *
 * <p>Floating parts are all stretched by one factor. The repeats of a pattern all run equally
 * often: as often as brings that factor nearest to one. With no floating part, repeats fill the
 * room that the other parts leave and are cut at its end. A repeat within a repeat floats, with the
 * size of one round. What passes the end is cut short, and parts without size are left out.
 */
public final class SplitLayout {
  /** The share of the length below which a part has no size, and a rest is no part. */
  private static final double NEGLIGIBLE = 1e-8;

  /** The share of the length by which parts may miss its end and still reach it. */
  private static final double SNAP = 1e-7;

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

    /** The factor on floating sizes with which so many rounds fill the room. */
    double stretch(double room, double rounds) {
      return (room - fixed - rounds * roundFixed) / (floating + rounds * roundFloating);
    }
  }

  private SplitLayout(Call call, double length, double[] sizes) {
    this.call = call;
    this.length = length;
    this.sizes = sizes;
  }

  /** The parts in order. Each size is evaluated once, and relative ones refer to the length. */
  public static List<Slot> of(Call call, SplitPattern.Group pattern, double length) {
    double[] sizes = new double[pattern.parts().size()];
    for (int index = 0; index < sizes.length; index++) {
      sizes[index] = sizeOf(call, pattern.parts().get(index), length);
    }
    RecentLayouts recent =
        call.derivation().shared(RecentLayouts.class, unused -> new RecentLayouts());
    Optional<List<Slot>> known = recent.find(pattern, length, sizes);
    if (known.isPresent()) {
      return known.get();
    }
    List<Slot> slots = new SplitLayout(call, length, sizes).layOut(pattern);
    recent.remember(pattern, length, sizes, slots);
    return slots;
  }

  private List<Slot> layOut(SplitPattern.Group pattern) {
    List<Item> row = new ArrayList<>(pattern.elements().size());
    addItems(pattern, row);
    if (length > 0) {
      placeRow(row, 0, length);
    }
    return List.copyOf(slots);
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
      call.warn("not-finite", problem + "; 0 is used instead");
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
    double rounds = sums.round() > 0 ? bestRounds(sums, room) : 0;
    boolean floats = sums.floating + rounds * sums.roundFloating > 0;
    double stretch = floats ? sums.stretch(room, rounds) : -1;
    double position = start;
    for (int index = 0; index < row.size(); index++) {
      Item item = row.get(index);
      if (!(item instanceof Repeat repeat)) {
        position = place(item, position, Math.max(0, stretch), end);
      } else if (stretch >= 0) {
        position = placeRounds(repeat, rounds, position, stretch, end);
      } else if (repeat.fixed > 0 && room > sums.fixed) {
        double share = (room - sums.fixed) * (repeat.fixed / sums.roundFixed);
        double shareEnd = snapped(position + share, end);
        position = placeRounds(repeat, Math.ceil(share / repeat.fixed), position, 0, shareEnd);
      }
    }
  }

  private static double bestRounds(Sums sums, double room) {
    double unstretched = (room - sums.fixed - sums.floating) / sums.round();
    double fewer = Math.max(sums.floating > 0 ? 0 : 1, Math.floor(unstretched));
    if (sums.floating + sums.roundFloating == 0) {
      return fewer;
    }
    double squeezed = sums.stretch(room, fewer + 1);
    boolean moreFitBetter =
        squeezed >= 0 && Math.abs(1 - squeezed) <= sums.stretch(room, fewer) - 1 + SNAP;
    return moreFitBetter ? fewer + 1 : fewer;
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
      if (end - start <= NEGLIGIBLE * length) {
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
    return position > limit - SNAP * length ? limit : position;
  }
}
