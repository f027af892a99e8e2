package org.cga.formats.internal.ifc;

import java.io.IOException;
import java.util.List;
import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;

/**
 * Writes IFC 4: an element for each model, of coloured triangles, with its place and its values.
 */
public final class IfcEncoder extends ModelEncoder {
  public IfcEncoder() {
    super("IFC 4", "ifc", List.of());
  }

  @Override
  protected String legalName(String wanted) {
    return wanted;
  }

  @Override
  protected ModelWriter open(ModelFile file) throws IOException {
    return new IfcWriter(file);
  }
}
