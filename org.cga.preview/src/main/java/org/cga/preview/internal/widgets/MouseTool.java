package org.cga.preview.internal.widgets;

import org.eclipse.swt.widgets.Event;

/**
 * Something in the preview that gets the mouse and the keys before the camera and the selection do.
 * Tools are asked in turn, until one takes the event.
 */
public interface MouseTool {
  /** Tells whether the tool takes a press of the left button, and with it the drag that follows. */
  default boolean grab(Event press) {
    return false;
  }

  /** Each tool hears of each move, unless another has grabbed the mouse. */
  default void moveTo(Event move) {}

  /** Ends what {@link #grab} began. */
  default void release(Event release) {}

  /**
   * Tells whether the tool takes a click of any button that nobody grabbed and that moved no
   * camera. The second of a double click has a {@code count} of 2.
   */
  default boolean click(Event release) {
    return false;
  }

  /** Tells whether a double click is the tool's, and so opens no rule. */
  default boolean doubleClick(Event press) {
    return false;
  }

  /** Tells whether the tool takes a key. */
  default boolean key(Event press) {
    return false;
  }
}
