package org.cga.preview.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Widget;

/**
 * Tells the views of changes to what is previewed, so that they need not know each other. The
 * preview works only while a listener is attached.
 */
public final class PreviewEvents {
  /** What listeners are told about. */
  public enum Change {
    /** The rule file or its settings. */
    INPUT,
    STATE,
    MODEL,
    SELECTION,
    DEPTH,
    /** Where the debugger rests. */
    PAUSE,
    /** A gesture has edited the text of rules, and can be undone. */
    GESTURE
  }

  private final List<Consumer<Change>> services = new ArrayList<>();
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private Runnable start = () -> {};
  private Runnable stop = () -> {};

  /** Tells the listener of everything at once, then of each change until the widget is gone. */
  public void attach(Widget owner, Consumer<Change> listener) {
    owner.addDisposeListener(event -> detach(listener));
    attach(listener);
  }

  /** The same, until the listener is detached. */
  public void attach(Consumer<Change> listener) {
    boolean first = listeners.isEmpty();
    listeners.add(listener);
    Stream.of(Change.values()).forEach(listener);
    if (first) {
      start.run();
    }
  }

  public void detach(Consumer<Change> listener) {
    listeners.remove(listener);
    if (listeners.isEmpty()) {
      stop.run();
    }
  }

  /** What is done when the first listener comes, and when the last one goes. */
  void whileAttached(Runnable onFirst, Runnable afterLast) {
    start = onFirst;
    stop = afterLast;
  }

  /** A service hears of a change before the listeners do, and does not keep the preview working. */
  public void observe(Consumer<Change> service) {
    services.add(service);
  }

  void fire(Change change) {
    services.forEach(service -> service.accept(change));
    listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
  }
}
