package org.cga.city.internal.block;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.cga.city.internal.plane.Shapes2d;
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

  public Division(Block block, LotSettings settings, long seed) {
    this.block = block;
    this.settings = settings;
    random = new SplittableRandom(seed);
  }

  public List<Polygon> lots(Geometry obstacles) {
    Halving halving = new Halving(this);
    List<Polygon> lots = new ArrayList<>();
    if (settings.method() == LotSettings.Method.RECURSIVE) {
      lots.addAll(halving.divide(block.land()));
    } else {
      Strips strips = strips();
      strips.slices().forEach(slice -> lots.addAll(halving.divide(slice)));
      lots.addAll(strips.courtyards());
    }
    return new Remnants(this).mergedInto(without(obstacles, lots));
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
