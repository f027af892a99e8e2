package org.cga.preview.internal.widgets;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cga.render.view.Camera;
import org.cga.render.view.View;
import org.eclipse.swt.widgets.Canvas;

/** The picture of the model with its camera, as a {@link MouseTool} works on it. */
public interface ModelCanvas {
  Canvas canvas();

  /** What is to be seen. The canvas may still show an earlier view. */
  View view();

  /** The view that is on the canvas now. */
  Optional<View> shownView();

  /** Moves the camera at the user's wish. */
  void moveCamera(UnaryOperator<Camera> move);

  /** While it is held, no new model moves the camera, and from above a drag pans. */
  void holdCamera(boolean held);
}
