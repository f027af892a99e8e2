package org.cga.city.block;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import org.cga.city.plane.Shapes2d;
import org.locationtech.jts.geom.Polygon;

/**
 * Gives each piece that is no proper lot to the neighbour with which it shares the longest border,
 * if possible one with which it can make lots within the limits of area.
 */
final class Remnants {
  /** A piece that has no neighbour and is smaller than this is rounding, in square metres. */
  private static final double LEAST_AREA = 0.01;

  private record Merger(Polygon neighbour, Polygon whole, double sharedBorder) {}

  private final LotSettings settings;
  private final Predicate<Polygon> isRemnant;

  Remnants(LotSettings settings, Predicate<Polygon> isRemnant) {
    this.settings = settings;
    this.isRemnant = isRemnant;
  }

  List<Polygon> mergedInto(List<Polygon> pieces) {
    List<Polygon> lots = new ArrayList<>(pieces);
    Queue<Polygon> remnants = new PriorityQueue<>(Comparator.comparingDouble(Polygon::getArea));
    pieces.stream().filter(isRemnant).forEach(remnants::add);
    while (!remnants.isEmpty()) {
      Polygon remnant = remnants.remove();
      Optional<Merger> best = bestMerger(remnant, lots);
      if (best.isPresent()) {
        lots.set(lots.indexOf(best.get().neighbour), best.get().whole);
        lots.remove(remnant);
        remnants.remove(best.get().neighbour);
        Optional.of(best.get().whole).filter(isRemnant).ifPresent(remnants::add);
      }
    }
    lots.removeIf(lot -> lot.getArea() < LEAST_AREA);
    return lots;
  }

  private Optional<Merger> bestMerger(Polygon remnant, List<Polygon> lots) {
    List<Merger> mergers = new ArrayList<>();
    for (Polygon other : lots) {
      if (remnant.isWithinDistance(other, Shapes2d.TOLERANCE) && !other.equalsExact(remnant)) {
        Shapes2d.joined(other, remnant)
            .ifPresent(
                whole ->
                    mergers.add(
                        new Merger(
                            other,
                            whole,
                            (other.getLength() + remnant.getLength() - whole.getLength()) / 2)));
      }
    }
    return mergers.stream()
        .max(
            Comparator.<Merger, Boolean>comparing(
                    merger -> settings.canBeFilled(merger.whole.getArea()))
                .thenComparingDouble(Merger::sharedBorder));
  }
}
