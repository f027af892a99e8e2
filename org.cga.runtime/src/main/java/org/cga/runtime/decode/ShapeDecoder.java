package org.cga.runtime.decode;

import java.io.IOException;
import java.util.function.Consumer;
import org.cga.runtime.extension.FileFormat;
import org.cga.runtime.extension.Options;
import org.cga.runtime.resource.Resource;

/** Reads files of initial shapes, such as footprints with their attributes. */
public interface ShapeDecoder extends FileFormat {
  /**
   * Opens a file.
   *
   * @param warnings takes a message, which names its place, for whatever is skipped or mended
   */
  ShapeSource open(Resource file, Options options, Consumer<String> warnings) throws IOException;
}
