package org.cga.city.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds which of many things lie near a place. */
public final class BoxIndex<T> {
  private final List<T> items;
  private final STRtree tree = new STRtree();

  public BoxIndex(List<T> items, Function<T, ? extends Geometry> geometryOf) {
    this.items = List.copyOf(items);
    for (int index = 0; index < items.size(); index++) {
      tree.insert(geometryOf.apply(items.get(index)).getEnvelopeInternal(), index);
    }
    tree.build();
  }

  /** Those whose boxes come within a distance of the place's box, in their first order. */
  public List<T> near(Geometry place, double distance) {
    Envelope box = place.getEnvelopeInternal();
    box.expandBy(distance);
    List<Integer> found = new ArrayList<>();
    tree.query(box, index -> found.add((Integer) index));
    return found.stream().sorted().map(items::get).toList();
  }
}
