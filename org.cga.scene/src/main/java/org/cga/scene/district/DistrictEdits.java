package org.cga.scene.district;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cga.city.district.Mark;
import org.cga.city.drawing.DrawingChanges;

/**
 * What was drawn over the streets of a district's map, or over those that it grows.
 *
 * @param crs the coordinate system that the scene was built in when it was drawn, if any
 * @param marks by which blocks and shapes keep their names and seeds
 */
public record DistrictEdits(Optional<String> crs, DrawingChanges changes, Map<String, Mark> marks) {
  public static final DistrictEdits NONE =
      new DistrictEdits(Optional.empty(), DrawingChanges.NONE, Map.of());

  public DistrictEdits {
    marks = Collections.unmodifiableMap(new TreeMap<>(marks));
  }
}
