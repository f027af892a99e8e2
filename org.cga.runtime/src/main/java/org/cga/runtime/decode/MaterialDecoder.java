package org.cga.runtime.decode;

import java.io.IOException;
import org.cga.runtime.extension.FileFormat;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.Resource;

/** Reads the material in a file, or the first of several. */
public interface MaterialDecoder extends FileFormat {
  Material decode(Resource file, DecodeContext context) throws IOException;
}
