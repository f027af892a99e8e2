package org.cga.preview.internal.view;

import java.util.stream.Stream;
import org.cga.render.scene.Highlight;
import org.cga.render.view.Display;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** How the user wants models drawn. It is kept in the workspace's preferences. */
final class Appearance {
  private static final String REST_KEY = "rest";
  private static final String HANDLES_KEY = "handles";

  private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.cga.preview");
  private final Runnable changed;

  Appearance(Runnable changed) {
    this.changed = changed;
  }

  Display display(boolean dark) {
    Display display = Display.DEFAULT;
    for (Display.Feature feature : Display.Feature.values()) {
      display = display.with(feature, has(feature));
    }
    return display.with(Display.Feature.DARK, dark);
  }

  boolean has(Display.Feature feature) {
    return preferences.getBoolean(feature.name(), Display.DEFAULT.has(feature));
  }

  void set(Display.Feature feature, boolean on) {
    preferences.putBoolean(feature.name(), on);
    changed.run();
  }

  /** What becomes of the model around a selected inner shape. */
  Highlight.Rest rest() {
    String stored = preferences.get(REST_KEY, "");
    return Stream.of(Highlight.Rest.values())
        .filter(rest -> rest.name().equals(stored))
        .findFirst()
        .orElse(Highlight.Rest.GHOSTED);
  }

  void setRest(Highlight.Rest rest) {
    preferences.put(REST_KEY, rest.name());
    changed.run();
  }

  boolean showsHandles() {
    return preferences.getBoolean(HANDLES_KEY, true);
  }

  void setShowsHandles(boolean on) {
    preferences.putBoolean(HANDLES_KEY, on);
    changed.run();
  }
}
