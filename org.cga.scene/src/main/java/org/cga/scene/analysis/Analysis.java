package org.cga.scene.analysis;

import org.cga.scene.live.SceneMonitor;

/** A question about a scene. Equal ones give equal answers. */
public sealed interface Analysis permits SunHours, Visibility, StreetAnalysis {
  /**
   * Works on all processors.
   *
   * @param monitor is called from several threads
   * @throws IllegalArgumentException with a message for the user, if it cannot be answered
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  Findings of(Plan plan, SceneMonitor monitor);
}
