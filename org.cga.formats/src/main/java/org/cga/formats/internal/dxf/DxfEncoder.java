package org.cga.formats.internal.dxf;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Spool;
import org.cga.formats.internal.write.TextOutput;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.geometry.Vec3;

/**
 * Writes DXF of release 12, which every CAD program opens: triangles in metres with z up, on a
 * layer for each material.
 */
public final class DxfEncoder extends ModelEncoder {
  /** A name may have 31 characters, and the last are for a number that makes it unique. */
  private static final int LONGEST_NAME = 24;

  public DxfEncoder() {
    super("DXF", "dxf", List.of());
  }

  @Override
  protected String legalName(String wanted) {
    String name = wanted.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9_-]", "_");
    return name.isEmpty() ? "_" : name.substring(0, Math.min(LONGEST_NAME, name.length()));
  }

  @Override
  protected ModelWriter open(ModelFile file) {
    return new FaceWriter(file);
  }

  /** The table of layers comes first in the file, so the faces wait in a spool. */
  private static final class FaceWriter implements ModelWriter {
    private final ModelFile file;
    private final Spool spool;
    private final TextOutput faces;
    private final Map<String, Integer> layerColors = new LinkedHashMap<>();

    FaceWriter(ModelFile file) {
      this.file = file;
      spool = file.spool();
      faces = new TextOutput(spool);
    }

    @Override
    public void write(PreparedModel model) throws IOException {
      for (PreparedModel.Instance instance : model.instances()) {
        for (PreparedModel.Part part : instance.prototype().parts()) {
          PreparedMaterial material = part.material();
          if (!material.textures().isEmpty()) {
            file.warn("DXF has no place for textures");
          }
          layerColors.computeIfAbsent(
              material.name(),
              name -> ColorIndex.nearest(MaterialColor.DIFFUSE.of(material.properties())));
          for (int face = 0; face < part.indexed().ringCount(); face++) {
            writeFace(part.indexed(), face, model.origin(), material.name());
          }
        }
      }
    }

    /** A triangle has its third corner twice. */
    private void writeFace(IndexedMesh mesh, int face, Vec3 origin, String layer)
        throws IOException {
      faces.line("0\n3DFACE\n8").line(layer);
      for (int corner = 0; corner < 4; corner++) {
        Vec3 point = mesh.position(mesh.vertexAt(3 * face + Math.min(corner, 2))).plus(origin);
        faces.whole(10 + corner).endLine().number(point.x()).endLine();
        faces.whole(20 + corner).endLine().number(-point.z()).endLine();
        faces.whole(30 + corner).endLine().number(point.y()).endLine();
      }
    }

    @Override
    public void finish() throws IOException {
      faces.flush();
      TextOutput out = new TextOutput(file.create(file.name()));
      out.line("999").line(file.description());
      out.line("0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n0\nENDSEC");
      out.line("0\nSECTION\n2\nTABLES\n0\nTABLE\n2\nLTYPE\n70\n1");
      out.line("0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\nSolid line\n72\n65\n73\n0\n40\n0.0\n0\nENDTAB");
      out.line("0\nTABLE\n2\nLAYER\n70").whole(layerColors.size()).endLine();
      for (Map.Entry<String, Integer> layer : layerColors.entrySet()) {
        out.line("0\nLAYER\n2").line(layer.getKey()).line("70\n0\n62").whole(layer.getValue());
        out.line("\n6\nCONTINUOUS");
      }
      out.line("0\nENDTAB\n0\nENDSEC\n0\nSECTION\n2\nENTITIES");
      out.copy(spool).line("0\nENDSEC\n0\nEOF").flush();
    }
  }
}
