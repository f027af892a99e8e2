package org.cga.preview.internal.view;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.Workers;
import org.cga.render.NoOpenGlException;
import org.cga.render.OffscreenContext;
import org.cga.render.Renderer;
import org.cga.render.view.View;
import org.cga.runtime.decode.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/**
 * Owns the thread on which OpenGL is used. Pictures are drawn off screen, so that a slow one never
 * holds up the editor and any window system can show them.
 */
public final class Painter {
  /** A finished picture, with the view that it shows. It is enlarged by {@code zoom} percent. */
  public record Picture(View view, ImageData pixels, int zoom) {}

  private record Order(View view, int zoom) {}

  private static final PaletteData RGB_PALETTE = new PaletteData(0xff0000, 0xff00, 0xff);
  private static final int BITS_PER_PIXEL = 32;

  private final ExecutorService thread = Workers.single("CGA preview");
  private final AtomicReference<Order> waiting = new AtomicReference<>();
  private final Consumer<Picture> show;
  private final Consumer<String> explain;

  // Used on the painter's thread only.
  private Optional<OffscreenContext> context = Optional.empty();
  private Optional<Renderer> renderer = Optional.empty();
  private String whyNoRenderer = "";

  /** Both consumers are called on the UI thread: one with each picture, one with any failure. */
  public Painter(Consumer<Picture> show, Consumer<String> explain) {
    this.show = show;
    this.explain = explain;
    thread.execute(this::open);
  }

  /** Draws this view next, in place of any that still waits. */
  void draw(View view, int zoom) {
    if (waiting.getAndSet(new Order(view, zoom)) == null) {
      thread.execute(this::drawWaiting);
    }
  }

  /** Draws a view for another purpose than the canvas, and waits for it. Not for the UI thread. */
  public ImageData drawAndWait(View view, int zoom) throws IOException, InterruptedException {
    try {
      return thread.submit(() -> render(new Order(view, zoom))).get();
    } catch (ExecutionException failure) {
      throw new IOException(failure.getCause().getMessage(), failure);
    }
  }

  void close() {
    thread.execute(
        () -> {
          renderer.ifPresent(Renderer::close);
          context.ifPresent(OffscreenContext::close);
        });
    thread.shutdown();
  }

  private void open() {
    try {
      context = Optional.of(OffscreenContext.open());
      renderer = Optional.of(Renderer.forCurrentContext());
    } catch (NoOpenGlException missing) {
      whyNoRenderer = missing.getMessage() + "\n\nThe editor and the other views work without it.";
    }
  }

  private void drawWaiting() {
    Order order = waiting.getAndSet(null);
    try {
      Picture picture = new Picture(order.view, render(order), order.zoom);
      UiThread.later(() -> show.accept(picture));
    } catch (RuntimeException | OutOfMemoryError failure) {
      UiThread.later(() -> explain.accept("The model cannot be drawn. " + failure.getMessage()));
    }
  }

  private ImageData render(Order order) {
    View view = order.view;
    View enlarged =
        new View(
            view.scene(),
            view.camera(),
            view.display(),
            view.highlight(),
            view.width() * order.zoom / 100,
            view.height() * order.zoom / 100);
    Image image =
        renderer.orElseThrow(() -> new IllegalStateException(whyNoRenderer)).render(enlarged);
    ByteBuffer bytes = ByteBuffer.allocate(image.width() * image.height() * Integer.BYTES);
    bytes.asIntBuffer().put(image.pixels());
    return new ImageData(
        image.width(), image.height(), BITS_PER_PIXEL, RGB_PALETTE, Integer.BYTES, bytes.array());
  }
}
