package org.cga.runtime.decode;

import java.io.IOException;
import org.cga.runtime.extension.FileFormat;
import org.cga.runtime.resource.Resource;

/** Reads textures. */
public interface ImageDecoder extends FileFormat {
  Image decode(Resource file) throws IOException;

  /** The size alone, which is often much quicker to find. */
  default ImageSize size(Resource file) throws IOException {
    Image image = decode(file);
    return new ImageSize(image.width(), image.height());
  }
}
