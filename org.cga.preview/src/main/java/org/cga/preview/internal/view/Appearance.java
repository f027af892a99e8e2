package org.cga.preview.internal.view;

import java.util.stream.Stream;
import org.cga.render.scene.Highlight;
import org.cga.render.view.Display;
import org.cga.render.view.Sun;

/** How the user wants the shown file's model drawn. */
final class Appearance {
  /** What is drawn over the picture. Each is on until it is switched off. */
  enum Overlay {
    HANDLES("handles"),
    AXES("axes"),
    NORTH("north");

    private final String key;

    Overlay(String key) {
      this.key = key;
    }
  }

  private static final String REST = "rest";
  private static final String SUN_BEARING = "sunBearing";
  private static final String SUN_ELEVATION = "sunElevation";

  private final ViewStore store;
  private final Runnable changed;

  Appearance(ViewStore store, Runnable changed) {
    this.store = store;
    this.changed = changed;
  }

  Display display(boolean dark) {
    Display display = Display.DEFAULT;
    for (Display.Feature feature : Display.Feature.values()) {
      display = display.with(feature, has(feature));
    }
    return sun().lighting(display.with(Display.Feature.DARK, dark));
  }

  boolean has(Display.Feature feature) {
    return store.flag(feature.name(), Display.DEFAULT.has(feature));
  }

  void set(Display.Feature feature, boolean on) {
    store.put(feature.name(), on);
    changed.run();
  }

  boolean has(Overlay overlay) {
    return store.flag(overlay.key, true);
  }

  void set(Overlay overlay, boolean on) {
    store.put(overlay.key, on);
    changed.run();
  }

  /** What becomes of the model around a selected inner shape. */
  Highlight.Rest rest() {
    String stored = store.text(REST).orElse("");
    return Stream.of(Highlight.Rest.values())
        .filter(rest -> rest.name().equals(stored))
        .findFirst()
        .orElse(Highlight.Rest.GHOSTED);
  }

  void setRest(Highlight.Rest rest) {
    store.put(REST, rest.name());
    changed.run();
  }

  Sun sun() {
    Sun usual = Sun.of(Display.DEFAULT);
    return new Sun(
        store.number(SUN_BEARING, usual.bearing()), store.number(SUN_ELEVATION, usual.elevation()));
  }

  void setSun(Sun sun) {
    store.put(SUN_BEARING, sun.bearing());
    store.put(SUN_ELEVATION, sun.elevation());
    changed.run();
  }

  /** Lets files look like this one, wherever the user has chosen nothing else for them. */
  void makeDefault() {
    Stream.of(Display.Feature.values()).forEach(feature -> store.share(feature.name()));
    Stream.of(Overlay.values()).forEach(overlay -> store.share(overlay.key));
    Stream.of(REST, SUN_BEARING, SUN_ELEVATION).forEach(store::share);
  }
}
