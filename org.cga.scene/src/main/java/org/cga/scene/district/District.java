package org.cga.scene.district;

import java.util.List;
import java.util.Optional;
import org.cga.city.district.DistrictPlan;
import org.cga.city.district.Marks;
import org.cga.city.drawing.Drawing;
import org.cga.city.network.CentreLine;
import org.cga.runtime.extension.Options;

/**
 * A district as it was laid out, and what from.
 *
 * @param options those of {@link DistrictOptions}
 * @param edited its streets and shapes, if there are edits
 */
public record District(
    Options options,
    StreetSource source,
    DistrictEdits edits,
    Optional<Drawing> edited,
    DistrictPlan plan) {
  public Drawing drawing() {
    return edited.orElseGet(source::drawing);
  }

  /** Those that it was laid out with. */
  public Marks marks() {
    return edits.marks().over(source.marks());
  }

  public List<CentreLine> lines() {
    return edited.map(Drawing::centreLines).orElse(source.lines());
  }
}
