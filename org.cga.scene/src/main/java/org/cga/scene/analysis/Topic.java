package org.cga.scene.analysis;

import java.util.Locale;

/** The analyses that a user can choose from. */
public enum Topic {
  SUN_HOURS("Hours of sun"),
  VIEW("View from a point"),
  INTEGRATION("Integration"),
  LOCAL_INTEGRATION("Local integration"),
  BETWEENNESS("Betweenness");

  private final String title;

  Topic(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Whether its colours take the place of the models' own. */
  public boolean coloursSurfaces() {
    return this == SUN_HOURS || this == VIEW;
  }

  /** Its word on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
