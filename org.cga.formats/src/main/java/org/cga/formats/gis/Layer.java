package org.cga.formats.gis;

import java.io.Closeable;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.cga.formats.gis.crs.CoordinateSystem;

/** The features of a map file. They can be read any number of times, and are never all held. */
public interface Layer extends Closeable {
  /** What a layer is read for. */
  enum Content {
    POLYGONS,
    POINTS,
    LINES;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One reading of the features. */
  interface Cursor extends Closeable {
    /** Empty after the last. */
    Optional<Feature> next() throws IOException;
  }

  Cursor features() throws IOException;

  /** The coordinate system that the file names. It is asked for only after one whole reading. */
  Optional<CoordinateSystem> coordinateSystem() throws IOException;

  /** Whether the format says that a file which names no system has longitude and latitude. */
  default boolean impliesDegrees() {
    return false;
  }

  /** Whether the file says that its coordinates have no place on earth. */
  default boolean isPlaceless() {
    return false;
  }

  /** What the file says of itself, if it was written here. Known after one whole reading. */
  default LayerNotes notes() {
    return LayerNotes.NONE;
  }

  @Override
  default void close() throws IOException {}
}
