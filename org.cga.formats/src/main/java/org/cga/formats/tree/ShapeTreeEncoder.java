package org.cga.formats.tree;

import java.io.IOException;
import java.util.List;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;

/** Writes whole models, which {@link ShapeTreeFile} reads back. */
public final class ShapeTreeEncoder implements Encoder {
  @Override
  public String name() {
    return "Shape trees";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("cgatree");
  }

  @Override
  public boolean needsShapeTree() {
    return true;
  }

  @Override
  public Encoding start(EncodeContext context) throws IOException {
    return new ModelRecorder(new RecordWriter(context));
  }
}
