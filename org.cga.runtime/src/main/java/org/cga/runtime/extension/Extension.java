package org.cga.runtime.extension;

/**
 * A decoder, an encoder or an adaptor. One instance serves all threads, so it keeps no state. To be
 * found by {@link Extensions#installed}, a class is listed in {@code
 * META-INF/services/org.cga.runtime.extension.Extension}.
 */
public interface Extension {
  /** The merit of the extensions that come with the runtime. */
  double STANDARD_MERIT = 1;

  /** What users call it, such as {@code Wavefront OBJ}. */
  String name();

  /** Of several extensions that can do a job, the one with the highest merit is taken. */
  default double merit() {
    return STANDARD_MERIT;
  }
}
