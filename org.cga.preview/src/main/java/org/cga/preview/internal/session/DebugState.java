package org.cga.preview.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.scene.document.ShapeKey;

/** Which initial shape is being debugged, and where the debugger rests. */
public final class DebugState {
  private final PreviewEvents events;
  private final List<Runnable> followers = new ArrayList<>();
  private Optional<ShapeKey> traced = Optional.empty();
  private volatile Optional<Pause> pause = Optional.empty();

  public DebugState(PreviewEvents events, PreviewInput input) {
    this.events = events;
    input.onClear(
        () -> {
          traced = Optional.empty();
          pause = Optional.empty();
        });
  }

  /** The initial shape whose steps are recorded. If there is none such, the first one's are. */
  public Optional<ShapeKey> traced() {
    return traced;
  }

  /** While a shape is traced, the rule file stays as if it were pinned. */
  public void setTraced(Optional<ShapeKey> id) {
    boolean isNew = id.isPresent() && !id.equals(traced);
    traced = id;
    if (isNew) {
      followers.forEach(Runnable::run);
    }
  }

  /** Where the debugger rests. This alone may be asked on any thread. */
  public Optional<Pause> pause() {
    return pause;
  }

  public void setPause(Optional<Pause> place) {
    pause = place;
    events.fire(PreviewEvents.Change.PAUSE);
  }

  void onNewTrace(Runnable follower) {
    followers.add(follower);
  }
}
