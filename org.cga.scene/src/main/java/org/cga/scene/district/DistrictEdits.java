package org.cga.scene.district;

import java.util.Optional;
import org.cga.city.district.Marks;
import org.cga.city.drawing.DrawingChanges;

/**
 * What was drawn over the streets of a district's map, or over those that it grows.
 *
 * @param crs the coordinate system that the scene was built in when it was drawn, if any
 */
public record DistrictEdits(Optional<String> crs, DrawingChanges changes, Marks marks) {
  public static final DistrictEdits NONE =
      new DistrictEdits(Optional.empty(), DrawingChanges.NONE, Marks.NONE);
}
