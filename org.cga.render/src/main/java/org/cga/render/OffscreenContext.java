package org.cga.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cga.render.internal.context.ContextSource;
import org.cga.render.internal.context.NativeContext;

/** An OpenGL context without a window. It is current on the thread that opened it, until closed. */
public final class OffscreenContext implements AutoCloseable {
  private final NativeContext context;

  private OffscreenContext(NativeContext context) {
    this.context = context;
  }

  /** Opens a context in the first way that works on this system. */
  public static OffscreenContext open() throws NoOpenGlException {
    List<String> failures = new ArrayList<>();
    for (ContextSource source : ContextSource.forThisSystem()) {
      try {
        return new OffscreenContext(source.open());
      } catch (RuntimeException | LinkageError failure) {
        failures.add(
            source
                + ": "
                + Objects.requireNonNullElse(failure.getMessage(), "it cannot be loaded"));
      }
    }
    throw new NoOpenGlException(
        "OpenGL 3.3 is not available ("
            + String.join("; ", failures)
            + "). "
            + ContextSource.advice());
  }

  /** A renderer for this context, to be closed before it. */
  public Renderer newRenderer() throws NoOpenGlException {
    return Renderer.forCurrentContext();
  }

  @Override
  public void close() {
    context.close();
  }
}
