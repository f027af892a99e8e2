package org.cga.preview.internal.analysis;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.Model;
import org.cga.scene.sun.Clock;
import org.cga.scene.sun.Place;
import org.cga.scene.sun.SunDay;

/**
 * The day and the place of the sun, for the preview's light and for hours of sun.
 *
 * @param place one that the user has typed
 */
public record SunChoice(LocalDate date, Clock clock, Optional<Place> place) {
  public static final SunChoice USUAL =
      new SunChoice(LocalDate.of(2025, 3, 20), Clock.SOLAR, Optional.empty());

  /** For models that come from no map. */
  private static final Place USUAL_PLACE = new Place(45, 0, 0);

  public SunChoice on(LocalDate day) {
    return new SunChoice(day, clock, place);
  }

  public SunDay over(List<Model> models) {
    return new SunDay(Place.of(models, place).orElse(USUAL_PLACE), date, clock);
  }

  /** Sentences on why the sun may not be the one that the user means. */
  List<String> doubtsOver(List<Model> models) {
    if (Place.of(models, place).isEmpty()) {
      return List.of(
          "The shapes come from no map, so this is for " + USUAL_PLACE + ". Type a place.");
    }
    return over(models).doubt().map(Labels::sentence).stream().toList();
  }
}
