package org.cga.formats.gis;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cga.runtime.geometry.Vec3;

/** What the features of a layer have, noted during its first reading. */
final class Inventory {
  private final Set<String> properties = new TreeSet<>();
  private boolean hasPolygons;
  private int furtherPoints;

  /** Gives the positions that may become part of shapes. */
  List<Vec3> note(Feature feature) {
    properties.addAll(ShapeProperties.restored(feature).properties().keySet());
    hasPolygons |= !feature.polygons().isEmpty();
    furtherPoints += Math.max(0, feature.points().size() - 1);
    return feature.positions();
  }

  /** Those for which any feature has a value. */
  Set<String> properties() {
    return properties;
  }

  boolean hasPolygons() {
    return hasPolygons;
  }

  /** How many points are not the first of their feature. */
  int furtherPoints() {
    return furtherPoints;
  }
}
