package org.cga.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.MapSample;

/**
 * What all footprints together say of their map. It does not depend on how they are partitioned.
 */
final class Census implements Serializable {
  private static final long serialVersionUID = 1;

  private final TreeMap<Integer, Footprint> sample = new TreeMap<>();
  private final TreeSet<String> properties = new TreeSet<>();
  private long count;
  private boolean hasPolygons;

  Census add(Footprint footprint) {
    Feature feature = footprint.feature(warning -> {});
    count++;
    hasPolygons |= !feature.polygons().isEmpty();
    properties.addAll(feature.properties().keySet());
    MapSample.rankOf(feature).ifPresent(rank -> keep(rank, footprint));
    return this;
  }

  Census add(Census other) {
    count += other.count;
    hasPolygons |= other.hasPolygons;
    properties.addAll(other.properties);
    other.sample.forEach(this::keep);
    return this;
  }

  /** Of several with one rank, the last counts, as it does for a reader of the whole. */
  private void keep(int rank, Footprint footprint) {
    sample.merge(
        rank,
        new Footprint(footprint.number(), footprint.wkb(), "{}", false),
        (one, other) -> one.number() > other.number() ? one : other);
    if (sample.size() > MapSample.SIZE) {
      sample.pollLastEntry();
    }
  }

  long count() {
    return count;
  }

  boolean hasPolygons() {
    return hasPolygons;
  }

  Set<String> properties() {
    return properties;
  }

  List<Feature> sample() {
    return sample.values().stream().map(Footprint::geometry).toList();
  }
}
