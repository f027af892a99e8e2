package org.cga.formats.internal.stl;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Spool;
import org.cga.formats.internal.write.TextOutput;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec3;

/** Writes binary STL in metres, with y up. */
public final class StlEncoder extends ModelEncoder {
  /** From here on, single precision moves a vertex by more than a millimetre. */
  private static final double FAR = 32_768;

  public StlEncoder() {
    super("STL", "stl", List.of());
  }

  @Override
  protected String legalName(String name) {
    return name;
  }

  @Override
  protected ModelWriter open(ModelFile file) {
    return new TriangleWriter(file, file.spool());
  }

  private record TriangleWriter(ModelFile file, Spool triangles) implements ModelWriter {
    @Override
    public void write(PreparedModel model) throws IOException {

      for (PreparedModel.Instance instance : model.instances()) {
        for (PreparedModel.Part part : instance.prototype().parts()) {
          for (int face = 0; face < part.indexed().ringCount(); face++) {
            writeTriangle(part.indexed(), face, model.origin());
          }
        }
      }
    }

    private void writeTriangle(IndexedMesh mesh, int face, Vec3 origin) throws IOException {
      Vec3 first = mesh.position(mesh.vertexAt(3 * face));
      Vec3 second = mesh.position(mesh.vertexAt(3 * face + 1));
      Vec3 third = mesh.position(mesh.vertexAt(3 * face + 2));
      Vec3 normal = second.minus(first).cross(third.minus(first)).plus(Vec3.ZERO).normalized();
      ByteBuffer triangle = ByteBuffer.allocate(StlDecoder.TRIANGLE_BYTES);
      put(triangle.order(ByteOrder.LITTLE_ENDIAN), normal);
      for (Vec3 corner : List.of(first, second, third)) {
        put(triangle, checked(corner.plus(origin)));
      }
      triangles.write(triangle.array());
    }

    private Vec3 checked(Vec3 position) throws FormatException {
      double farthest =
          Math.max(
              Math.abs(position.x()), Math.max(Math.abs(position.y()), Math.abs(position.z())));
      if (farthest <= FAR) {
        return position;
      }
      String remedy =
          file.origin().offset().length() > 0
              ? "write a smaller area, or another format"
              : "give --option origin=local";
      throw new FormatException(
          "%s: STL has single precision, which at the coordinate %s has steps of %s m; %s"
              .formatted(
                  file.name(),
                  Math.round(farthest),
                  TextOutput.format(Math.ulp((float) farthest)),
                  remedy));
    }

    private static void put(ByteBuffer data, Vec3 vector) {
      data.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
    }

    @Override
    public void finish() throws IOException {
      String phrases = file.description() + ";";
      byte[] title =
          phrases
              .substring(0, phrases.lastIndexOf(';', StlDecoder.TITLE_BYTES))
              .getBytes(StandardCharsets.US_ASCII);
      ByteBuffer header = ByteBuffer.allocate(StlDecoder.HEADER_BYTES);
      header.order(ByteOrder.LITTLE_ENDIAN).put(Arrays.copyOf(title, StlDecoder.TITLE_BYTES));
      header.putInt((int) (triangles.size() / StlDecoder.TRIANGLE_BYTES));
      OutputStream target = file.create(file.name());
      target.write(header.array());
      triangles.copyTo(target);
    }
  }
}
