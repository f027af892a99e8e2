package org.cga.city.district;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.cga.city.internal.street.Roadway;
import org.cga.city.internal.street.Sidewalks;
import org.cga.city.plane.Memo;
import org.cga.city.plane.Patch;
import org.cga.runtime.geometry.GeometryException;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;

/**
 * The streets, crossings and sidewalks of a roadway, and the blocks that they leave.
 *
 * @param losses the land whose sidewalks could not be laid out
 */
record Paving(List<Patch> patches, List<Polygon> blocks, List<Loss> losses) {
  /** Land that is missing from a district. */
  record Loss(Polygon land, String cause) {}

  static Paving of(Roadway roadway, double narrowestBlock, Memo memo) {
    Paving paving =
        new Paving(new ArrayList<>(roadway.patches()), new ArrayList<>(), new ArrayList<>());
    for (Polygon island : roadway.islands()) {
      paving.add(island, () -> Sidewalks.within(island, narrowestBlock, roadway.kerbside(), memo));
    }
    Polygon outside = roadway.surroundings();
    paving.add(outside, () -> Sidewalks.around(outside, narrowestBlock, roadway.kerbside(), memo));
    return paving;
  }

  private void add(Polygon land, Supplier<Sidewalks> sidewalks) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    try {
      Sidewalks paved = sidewalks.get();
      patches.addAll(paved.patches());
      blocks.addAll(paved.blocks());
    } catch (GeometryException | TopologyException failure) {
      losses.add(new Loss(land, "its sidewalks cannot be laid out: " + failure.getMessage()));
    }
  }
}
