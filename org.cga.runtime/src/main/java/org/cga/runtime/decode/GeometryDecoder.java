package org.cga.runtime.decode;

import java.io.IOException;
import org.cga.runtime.extension.FileFormat;
import org.cga.runtime.resource.Resource;

/** Reads 3D models, which serve as assets and, group by group, as initial shapes. */
public interface GeometryDecoder extends FileFormat {
  Asset decode(Resource file, DecodeContext context) throws IOException;
}
