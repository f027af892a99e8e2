package org.cga.city.block;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cga.city.plane.Shapes2d;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Divides one block into lots, which cover all of it that no obstacle takes. */
public final class Division {
  /** Twice the area over the perimeter, as a share of the least width: it finds thin arms. */
  private static final double LEAST_THICKNESS = 0.35;

  /** A lot can be reached if this share of the least width is on a street. */
  private static final double LEAST_FRONTAGE = 0.5;

  private final Block block;
  private final LotSettings settings;
  private final SplittableRandom random;
  private final List<Polygon> kept = new ArrayList<>();

  private final List<Cut> earlier;
  private final List<Cut> made = new ArrayList<>();

  /** The earlier cuts are made again, in their order, as far as they give proper lots. */
  public Division(Block block, LotSettings settings, long seed, List<Cut> earlier) {
    this.earlier = new ArrayList<>(earlier);
    this.block = block;
    this.settings = settings;
    random = new SplittableRandom(seed);
  }

  /** Only a courtyard that is to be kept, or land that no cut helps, is over the greatest area. */
  public List<Polygon> lots(Geometry obstacles) {
    Halving anywhere = new Halving(this, true);
    List<Polygon> pieces = new ArrayList<>();
    if (settings.method() == LotSettings.Method.RECURSIVE) {
      pieces.addAll(anywhere.divide(block.land()));
    } else {
      Strips strips = strips();
      Halving onStreets = new Halving(this, false);
      strips.slices().forEach(slice -> pieces.addAll(onStreets.divide(slice)));
      for (Polygon courtyard : strips.courtyards()) {
        if (settings.keepsCourtyards()) {
          kept.add(courtyard);
          pieces.add(courtyard);
        } else {
          pieces.addAll(anywhere.divide(courtyard));
        }
      }
    }
    Oversized oversized = new Oversized(this);
    return new Remnants(settings, this::isRemnant)
        .mergedInto(without(obstacles, pieces)).stream()
            .flatMap(lot -> isKept(lot) ? Stream.of(lot) : oversized.divide(lot).stream())
            .toList();
  }

  /** Whether one of the lots breaks the greatest area, since the limits allow no other. */
  public boolean isTooLarge(Polygon lot) {
    return settings.isTooLarge(lot.getArea()) && !isKept(lot);
  }

  private boolean isKept(Polygon lot) {
    return kept.stream().anyMatch(courtyard -> courtyard.contains(lot.getInteriorPoint()));
  }

  private boolean isRemnant(Polygon piece) {
    boolean needsAccess = settings.method() == LotSettings.Method.SKELETON;
    return !isLargeEnough(piece) || (needsAccess && !hasAccess(piece));
  }

  /** Where there is no room for a courtyard, the lots of the offset method meet in the middle. */
  private Strips strips() {
    if (settings.method() == LotSettings.Method.OFFSET) {
      Strips strips = new Strips(this, settings.depth());
      if (strips.courtyards().stream().anyMatch(this::isLargeEnough)) {
        return strips;
      }
    }
    return new Strips(this, Double.POSITIVE_INFINITY);
  }

  private List<Polygon> without(Geometry obstacles, List<Polygon> lots) {
    if (!obstacles.intersects(block.land())) {
      return lots;
    }
    Geometry near =
        Shapes2d.union(Shapes2d.intersection(obstacles, block.land().getEnvelope().buffer(1)));
    return lots.stream().flatMap(lot -> Shapes2d.difference(lot, near).stream()).toList();
  }

  /** Those that made the lots, but for what had to be mended afterwards. */
  public List<Cut> cuts() {
    return List.copyOf(made);
  }

  /** Those that are not made again yet. */
  List<Cut> earlierCuts() {
    return List.copyOf(earlier);
  }

  void note(Cut cut) {
    made.add(cut);
  }

  void note(Cut old, Cut again) {
    earlier.remove(old);
    made.add(again);
  }

  Block block() {
    return block;
  }

  LotSettings settings() {
    return settings;
  }

  /** A random number up to the irregularity, of either sign. */
  double jitter() {
    return settings.irregularity() * random.nextDouble(-1, 1);
  }

  boolean isLargeEnough(Polygon lot) {
    double width = settings.minWidth() - Shapes2d.TOLERANCE;
    return lot.getArea() >= settings.minArea()
        && 2 * lot.getArea() / lot.getLength() >= LEAST_THICKNESS * width
        && new MinimumDiameter(lot).getLength() >= width;
  }

  boolean hasAccess(Polygon lot) {
    return block.frontageOf(lot) >= LEAST_FRONTAGE * settings.minWidth();
  }
}
