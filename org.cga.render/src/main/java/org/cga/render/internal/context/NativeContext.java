package org.cga.render.internal.context;

/** A context that is current on the thread that made it. */
public interface NativeContext {
  void close();
}
