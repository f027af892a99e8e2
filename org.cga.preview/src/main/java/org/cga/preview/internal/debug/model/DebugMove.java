package org.cga.preview.internal.debug.model;

import org.cga.scene.debug.DebugSession;

/** A way through the trace. */
public enum DebugMove {
  INTO,
  OVER,
  OUT,
  RESUME,
  BACK,
  BACK_INTO,
  BACK_TO_SCOPE_CHANGE,
  RESUME_BACKWARDS;

  public boolean isBackwards() {
    return this != INTO && this != OVER && this != OUT && this != RESUME;
  }

  public void apply(DebugSession session) {
    switch (this) {
      case INTO -> session.stepInto();
      case OVER -> session.stepOver();
      case OUT -> session.stepOut();
      case RESUME -> session.resume();
      case BACK -> session.stepBack();
      case BACK_INTO -> session.stepBackInto();
      case BACK_TO_SCOPE_CHANGE -> session.backToScopeChange();
      case RESUME_BACKWARDS -> session.reverse();
    }
  }
}
