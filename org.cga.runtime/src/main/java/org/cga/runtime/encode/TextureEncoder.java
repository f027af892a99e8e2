package org.cga.runtime.encode;

import java.io.IOException;
import java.io.OutputStream;
import org.cga.runtime.decode.Image;
import org.cga.runtime.extension.FileFormat;

/** Writes images. The encoders of models use the best one for each image that they make. */
public interface TextureEncoder extends FileFormat {
  /** Whether the format has an alpha channel. If not, it is given only opaque images. */
  boolean keepsAlpha();

  /** Writes a whole file, and leaves the stream open. */
  void encode(Image image, OutputStream out) throws IOException;
}
