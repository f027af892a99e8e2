package org.cga.preview.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.scene.sun.Clock;
import org.cga.scene.sun.Place;
import org.cga.scene.sun.SunDay;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The fields for the sun's date, place and time zone. */
public final class PlaceFields {
  private final LiveAnalysis analysis;
  private final EntryText date;
  private final EntryText place;
  private final Combo zone;
  private String shownZone = "";
  private long listedLongitude = Long.MIN_VALUE;

  /** It adds three controls to the parent. {@code typed} is run after the user's changes. */
  public PlaceFields(Composite parent, LiveAnalysis analysis, Runnable typed) {
    this.analysis = analysis;
    date =
        Fields.text(
            parent,
            "Date",
            80,
            "Year, month and day",
            text -> set(sun().on(SunDay.parseDate(text)), typed));
    place =
        Fields.text(
            parent,
            "Place",
            125,
            "Latitude and longitude. If it is empty, the place is that of the scene's maps.",
            text -> {
              Optional<Place> given =
                  Optional.of(text).filter(it -> !it.isEmpty()).map(Place::parse);
              set(new SunChoice(sun().date(), sun().clock(), given), typed);
            });
    zone = new Combo(Fields.holder(parent, "Zone"), SWT.DROP_DOWN);
    zone.setToolTipText(
        "The time zone: a name such as Helsinki, an offset such as UTC+2, or solar time");
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(zone);
    for (int event : List.of(SWT.Selection, SWT.DefaultSelection, SWT.FocusOut)) {
      zone.addListener(event, any -> takeZone(typed));
    }
  }

  private SunChoice sun() {
    return analysis.choice().sun();
  }

  private void set(SunChoice sun, Runnable typed) {
    analysis.choose(choice -> choice.with(sun));
    typed.run();
  }

  private void takeZone(Runnable typed) {
    if (!zone.getText().equals(shownZone)) {
      Fields.accepts(
          text -> set(new SunChoice(sun().date(), Clock.parse(text), sun().place()), typed),
          zone.getText());
      zone.setText(shownZone);
    }
  }

  /** Shows what is chosen. */
  public void update() {
    SunDay day = sun().over(analysis.models());
    date.show(day.date().toString());
    place.show(sun().place().map(Place::toString).orElse(""));
    place.control().setMessage(day.place().toString());
    if (listedLongitude != Math.round(day.place().longitude())) {
      listedLongitude = Math.round(day.place().longitude());
      zone.setItems(
          Clock.near(day.place(), day.date()).stream().map(Clock::toString).toArray(String[]::new));
      shownZone = "";
    }
    if (!shownZone.equals(day.clock().toString())) {
      shownZone = day.clock().toString();
      zone.setText(shownZone);
    }
  }
}
