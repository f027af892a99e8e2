package org.cga.render;

import java.util.ArrayList;
import java.util.List;
import org.cga.render.internal.context.ContextSource;
import org.cga.render.internal.pass.LegendPicture;
import org.cga.render.internal.pass.RenderJob;
import org.cga.render.internal.pass.RenderPipeline;
import org.cga.render.scene.Scene;
import org.cga.render.scene.Selection;
import org.cga.render.scene.Strokes;
import org.cga.render.view.Display;
import org.cga.render.view.Display.Feature;
import org.cga.render.view.View;
import org.cga.runtime.decode.Image;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;

/**
 * Draws views with OpenGL 3.3. All calls must come from the thread on which its context is current.
 * It keeps the last view's geometry and textures in the graphics memory.
 */
public final class Renderer implements AutoCloseable {
  private final RenderPipeline pipeline = new RenderPipeline();

  private Renderer() {}

  /** A renderer for the context that is current: an {@link OffscreenContext}, or a window's. */
  public static Renderer forCurrentContext() throws NoOpenGlException {
    try {
      if (!GL.createCapabilities().OpenGL33) {
        throw new NoOpenGlException(
            "OpenGL 3.3 is needed, but the graphics driver offers "
                + GL33C.glGetString(GL33C.GL_VERSION)
                + ". "
                + ContextSource.advice());
      }
    } catch (IllegalStateException | LinkageError failure) {
      throw new NoOpenGlException(
          "OpenGL cannot be used (" + failure.getMessage() + "). " + ContextSource.advice());
    }
    return new Renderer();
  }

  /** The most pixels that a side of a picture can have. */
  public int largestSide() {
    return pipeline.largestSide();
  }

  /**
   * The picture of a view, with the legend of its overlay.
   *
   * @throws IllegalArgumentException if a side is longer than {@link #largestSide}
   * @throws IllegalStateException if the graphics driver fails, as for lack of memory
   */
  public Image render(View view) {
    pipeline.draw(jobFor(view));
    Image picture = pipeline.readPicture();
    return view.scene()
        .overlay()
        .map(it -> LegendPicture.onto(picture, it.legend()))
        .orElse(picture);
  }

  /** Draws a view into the lower left corner of a framebuffer; 0 is that of a window. */
  public void renderInto(int framebuffer, View view) {
    pipeline.draw(jobFor(view));
    pipeline.copyPictureTo(framebuffer);
  }

  @Override
  public void close() {
    pipeline.close();
  }

  private static RenderJob jobFor(View view) {
    Scene scene = view.scene();
    Selection selection = view.highlight().selection();
    Display display = view.display();
    List<Strokes> markers = new ArrayList<>();
    scene.overlay().ifPresent(overlay -> markers.add(overlay.lines()));
    if (!selection.isEmpty()) {
      markers.add(selection.markers(Selection.Marker.OUTLINES));
    }
    if (display.has(Feature.NORMALS)) {
      markers.add(
          selection.isEmpty() ? scene.normals() : selection.markers(Selection.Marker.NORMALS));
    }
    if (display.has(Feature.SCOPES)) {
      markers.add(selection.markers(Selection.Marker.SCOPES));
    }
    if (display.has(Feature.PIVOTS)) {
      markers.add(selection.markers(Selection.Marker.PIVOTS));
    }
    if (display.has(Feature.FIRST_EDGES)) {
      markers.add(
          selection.isEmpty()
              ? scene.firstEdges()
              : selection.markers(Selection.Marker.FIRST_EDGES));
    }
    return new RenderJob(
        view, scene.drawables(), selection.drawables(), markers, scene.groundLevel());
  }
}
