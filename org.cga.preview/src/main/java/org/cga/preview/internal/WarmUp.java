package org.cga.preview.internal;

import org.cga.lang.ide.graph.layout.Diagram;
import org.cga.render.scene.Scene;
import org.cga.runtime.decode.ContentLoader;
import org.cga.scene.Rehearsal;

/**
 * Runs the {@link Rehearsal} in the background, as far as the scene for the renderer, and lays out
 * a graph.
 */
final class WarmUp {
  /** Of its own, so that the session's cache holds nothing of this. */
  private final ContentLoader loader = ContentLoader.standard();

  private Scene scene = Scene.EMPTY;

  private WarmUp() {}

  static void start() {
    Thread thread = new Thread(() -> new WarmUp().run(), "CGA warm-up");
    thread.setDaemon(true);

    thread.start();
  }

  private void run() {
    Rehearsal.run(loader, model -> scene = Scene.builder(loader).reusing(scene).add(model).build());
    Diagram.rehearse();
  }
}
