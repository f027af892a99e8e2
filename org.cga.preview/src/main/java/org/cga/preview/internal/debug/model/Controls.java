package org.cga.preview.internal.debug.model;

import org.cga.runtime.debug.Step;

/** What the platform's elements ask of their session. Each call returns at once, on any thread. */
public interface Controls {
  void move(DebugMove move);

  /** Shows the source and the shape of a frame; if they are shown already, only when told again. */
  void lookAt(Step frame, boolean again);

  void terminate();
}
