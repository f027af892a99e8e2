package org.cga.preview.internal.view;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.cga.render.view.Display;
import org.cga.render.view.Sun;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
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
  private static final int COMMON_YEAR = 2025;
  private static final int QUARTERS_PER_HOUR = 4;
  private static final int POLE = 90;
  private static final int READING_WIDTH = 68;
  private static final int LEAST_SLIDER_WIDTH = 30;

  // This moment and place give the usual sun.
  private static final int USUAL_QUARTER = 55;
  private static final int USUAL_DAY = 93;
  private static final int USUAL_LATITUDE = 45;

  private final Appearance appearance;
  private final ViewStore store;
  private final Composite bar;
  private final Slider direction;
  private final Slider height;
  private final Slider time;
  private final Slider day;
  private final Slider latitude;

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
  SunBar(Composite parent, Appearance appearance, ViewStore store) {
    this.appearance = appearance;
    this.store = store;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(9).margins(6, 2).spacing(2, 0).applyTo(bar);
    GridDataFactory.fillDefaults().exclude(true).applyTo(bar);
    bar.setVisible(false);

    direction = slider("Direction", 0, 359, SunBar::bearing, this::placeByAngles);
    height =
        slider("Height", 0, POLE, angle -> angle < 0 ? "night" : angle + "°", this::placeByAngles);
    Button reset = new Button(bar, SWT.PUSH);
    reset.setText("Reset");
    GridDataFactory.swtDefaults().span(3, 1).applyTo(reset);
    reset.addListener(SWT.Selection, event -> reset());
    time = slider("Solar time", 0, 24 * QUARTERS_PER_HOUR, SunBar::clock, this::placeByMoment);
    day = slider("Day", 1, 365, SunBar::date, this::placeByMoment);
    latitude = slider("Latitude", -POLE, POLE, SunBar::parallel, this::placeByMoment);
  }

  void setVisible(boolean visible) {
    ((GridData) bar.getLayoutData()).exclude = !visible;
    bar.setVisible(visible);
    bar.getParent().layout();
  }

  /** Shows what is stored for the present file. */
  void update() {
    direction.show(appearance.sun().bearing());
    height.show(appearance.sun().elevation());
    time.show(store.number("sunQuarter", USUAL_QUARTER));
    day.show(store.number("sunDay", USUAL_DAY));
    latitude.show(store.number("latitude", USUAL_LATITUDE));
  }

  private void placeByAngles() {
    place(new Sun(direction.value(), height.value()));
  }

  private void placeByMoment() {
    keepMoment(time.value(), day.value(), latitude.value());
    place(Sun.at(latitude.value(), day.value(), (double) time.value() / QUARTERS_PER_HOUR));
  }

  private void reset() {
    keepMoment(USUAL_QUARTER, USUAL_DAY, USUAL_LATITUDE);
    place(Sun.of(Display.DEFAULT));
  }

  private void keepMoment(int quarter, int dayOfYear, int degrees) {
    store.put("sunQuarter", quarter);
    store.put("sunDay", dayOfYear);
    store.put("latitude", degrees);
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
    return String.format(
        Locale.ROOT, "%d:%02d", quarters / QUARTERS_PER_HOUR, quarters % QUARTERS_PER_HOUR * 15);
  }

  private static String date(int dayOfYear) {
    return DAY.format(LocalDate.ofYearDay(COMMON_YEAR, 1).plusDays(dayOfYear - 1));
  }

  private static String parallel(int degrees) {
    return Math.abs(degrees) + (degrees < 0 ? "° S" : "° N");
  }
}
