package org.cga.preview.internal.view;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.cga.preview.internal.analysis.LiveAnalysis;
import org.cga.preview.internal.analysis.PlaceFields;
import org.cga.preview.internal.analysis.SunChoice;
import org.cga.render.view.Display;
import org.cga.render.view.Sun;
import org.cga.scene.sun.Clock;
import org.cga.scene.sun.Place;
import org.cga.scene.sun.SunDay;
import org.cga.scene.sun.SunPosition;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/** Sliders that place the sun, by its direction and height or by a place and a moment. */
final class SunBar {
  private static final List<String> WINDS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
  private static final int QUARTERS_PER_HOUR = 4;
  private static final int POLE = 90;
  private static final int READING_WIDTH = 68;
  private static final int LEAST_SLIDER_WIDTH = 30;

  private static final int USUAL_QUARTER = 55;
  private static final String QUARTER = "sunQuarter";
  private static final String DATE = "sunDate";
  private static final String ZONE = "timeZone";
  private static final String PLACE = "place";

  private final Appearance appearance;
  private final ViewStore store;
  private final LiveAnalysis analysis;
  private final Composite bar;
  private final Slider direction;
  private final Slider height;
  private final Slider time;
  private final Slider day;
  private final PlaceFields place;

  /** That which the store has for the present file. */
  private SunChoice stored = SunChoice.USUAL;

  /** A scale from {@code least}, which the window systems want not to be negative. */
  private record Slider(Scale scale, int least, Label reading, IntFunction<String> wording) {
    int value() {
      return scale.getSelection() + least;
    }

    void show(double value) {
      scale.setSelection((int) Math.round(value) - least);
      reading.setText(wording.apply((int) Math.round(value)));
    }
  }

  /** It is hidden at first. The parent has a grid layout. */
  SunBar(Composite parent, Appearance appearance, ViewStore store, LiveAnalysis analysis) {
    this.analysis = analysis;
    this.appearance = appearance;
    this.store = store;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(6).margins(6, 2).spacing(2, 0).applyTo(bar);
    GridDataFactory.fillDefaults().exclude(true).applyTo(bar);
    bar.setVisible(false);

    direction = slider("Direction", 0, 359, SunBar::bearing, this::placeByAngles);
    height =
        slider("Height", 0, POLE, angle -> angle < 0 ? "night" : angle + "°", this::placeByAngles);
    time = slider("Time", 0, 24 * QUARTERS_PER_HOUR, SunBar::clock, this::placeByTime);
    day = slider("Day", 1, 366, number -> DAY.format(dateOf(number)), this::placeByDay);
    Composite fields = new Composite(bar, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(fields);
    GridDataFactory.fillDefaults()
        .span(6, 1)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(fields);
    place = new PlaceFields(fields, analysis, this::placeByMoment);
    Button reset = new Button(fields, SWT.PUSH);
    reset.setText("Reset");
    reset.setToolTipText("Goes back to the usual light");
    reset.addListener(SWT.Selection, event -> place(Sun.of(Display.DEFAULT)));
    analysis.attach(bar, this::keep);
  }

  void setVisible(boolean visible) {
    ((GridData) bar.getLayoutData()).exclude = !visible;
    bar.setVisible(visible);
    update();
    bar.getParent().layout();
  }

  /** Takes up what is stored for the present file. */
  void restore() {
    stored =
        new SunChoice(
            store.text(DATE).map(SunDay::parseDate).orElse(SunChoice.USUAL.date()),
            store.text(ZONE).map(Clock::parse).orElse(SunChoice.USUAL.clock()),
            store.text(PLACE).filter(text -> !text.isEmpty()).map(Place::parse));
    analysis.choose(choice -> choice.with(stored));
    update();
  }

  private void keep() {
    SunChoice sun = analysis.choice().sun();
    if (!sun.equals(stored)) {
      stored = sun;
      store.put(DATE, sun.date());
      store.put(ZONE, sun.clock());
      store.put(
          PLACE,
          sun.place()
              .map(it -> String.format(Locale.ROOT, "%f,%f", it.latitude(), it.longitude()))
              .orElse(""));
    }
    update();
  }

  private void update() {
    if (bar.getVisible()) {
      direction.show(appearance.sun().bearing());
      height.show(appearance.sun().elevation());
      time.show(quarter());
      day.show(stored.date().getDayOfYear());
      place.update();
    }
  }

  private int quarter() {
    return (int) store.number(QUARTER, USUAL_QUARTER);
  }

  private LocalDate dateOf(int dayOfYear) {
    return stored.date().withDayOfYear(Math.min(dayOfYear, stored.date().lengthOfYear()));
  }

  private void placeByAngles() {
    place(new Sun(direction.value(), height.value()));
  }

  private void placeByTime() {
    store.put(QUARTER, time.value());
    placeByMoment();
  }

  private void placeByDay() {
    LocalDate date = dateOf(day.value());
    analysis.choose(choice -> choice.with(choice.sun().on(date)));
    placeByMoment();
  }

  private void placeByMoment() {
    SunDay chosen = stored.over(analysis.models());
    SunPosition sun = chosen.positionAt(quarter() * 60 / QUARTERS_PER_HOUR);
    place(new Sun(sun.gridBearing(chosen.place()), sun.elevation()));
  }

  private void place(Sun sun) {
    appearance.setSun(sun);
    update();
  }

  private Slider slider(
      String name, int least, int most, IntFunction<String> wording, Runnable moved) {
    new Label(bar, SWT.NONE).setText(name);
    Scale scale = new Scale(bar, SWT.HORIZONTAL);
    scale.setMaximum(most - least);
    scale.setToolTipText(name);
    scale.addListener(SWT.Selection, event -> moved.run());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(LEAST_SLIDER_WIDTH, SWT.DEFAULT)
        .applyTo(scale);
    Label reading = new Label(bar, SWT.NONE);
    GridDataFactory.swtDefaults().hint(READING_WIDTH, SWT.DEFAULT).applyTo(reading);
    return new Slider(scale, least, reading, wording);
  }

  private static String bearing(int degrees) {
    return degrees % 360 + "° " + WINDS.get(Math.round(degrees / 45f) % WINDS.size());
  }

  private static String clock(int quarters) {
    return SunDay.timeText(quarters * 60 / QUARTERS_PER_HOUR);
  }
}
