package org.cga.runtime.decode;

import java.io.IOException;
import org.cga.runtime.extension.FileFormat;
import org.cga.runtime.resource.Resource;

/** Reads textures. */
public interface ImageDecoder extends FileFormat {
  Image decode(Resource file) throws IOException;

  /** The header alone, which is often much quicker to read. */
  default ImageHeader header(Resource file) throws IOException {
    Image image = decode(file);
    return new ImageHeader(image.width(), image.height(), !image.isOpaque());
  }
}
