package org.cga.formats.internal.ply;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.Census;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.read.Statements;
import org.cga.formats.internal.read.TriangleRun;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;

/** The reading of one PLY file. */
final class PlyReader {
  private static final Pattern BINARY_HEADER =
      Pattern.compile("(?s)ply\\s.*?format\\s+binary.*?end_header[ \t]*(\r\n|\n|\r)");
  private static final int MOST_HEADER_BYTES = 65_536;
  private static final double[] NONE = {};

  private final Resource file;
  private final Statements statement;
  private final PlyHeader header;
  private final Optional<ByteBuffer> binary;
  private final AssetMesh mesh;
  private final Omissions omissions;
  private final List<Material> materials;
  private final List<Corner> vertices = new ArrayList<>();
  private final Map<String, double[]> row = new HashMap<>();
  private int column;

  PlyReader(Resource file, DecodeContext context) throws IOException {
    this.file = file;
    mesh = new AssetMesh(file);
    omissions = new Omissions(file, context);
    byte[] head = Census.start(file, MOST_HEADER_BYTES);
    Matcher start = BINARY_HEADER.matcher(new String(head, StandardCharsets.ISO_8859_1));
    boolean isBinary = start.lookingAt();
    checkSize(isBinary ? Arrays.copyOf(head, start.end()) : head);
    byte[] content = file.read();
    byte[] text = isBinary ? Arrays.copyOf(content, start.end()) : content;
    statement = new Statements(file, DecodedText.of(text).text());
    header = PlyHeader.read(statement, context::warn);
    ByteOrder order =
        header.format().contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    binary =
        Optional.of(ByteBuffer.wrap(content).position(text.length).order(order))
            .filter(it -> isBinary);
    materials =
        header.textures().stream()
            .map(path -> Material.DEFAULT.with(TextureLayer.COLOR, context.texture(file, path)))
            .toList();
  }

  /** Refuses a file past the limit by its header and its length, before it is read. */
  private void checkSize(byte[] head) throws IOException {
    PlyHeader early =
        PlyHeader.read(new Statements(file, DecodedText.of(head).text()), unused -> {});
    for (PlyHeader.Element element : early.elements()) {
      mesh.checkSize((element.name().equals("face") ? 3L : 1L) * element.count());
    }
    if (early.mostData().isEmpty()) {
      return;
    }
    long most = early.mostData().get() + head.length;
    if (!early.isBinary()) {
      long[] left = {most};
      Census.ofLines(
          file,
          (letter, length, words) -> {
            left[0] -= words;
            mesh.checkSize(AssetMesh.MOST_CORNERS - left[0]);
          });
    } else if (Census.isLongerThan(file, most)) {
      mesh.checkSize(Long.MAX_VALUE);
    }
  }

  Mesh read() throws FormatException {
    for (PlyHeader.Element element : header.elements()) {
      if (element.name().equals("face")
          && element.count() > 0
          && element.properties().stream()
              .noneMatch(it -> it.name().matches("vertex_ind(ex|ices)"))) {
        throw new FormatException(file, "the header gives faces no list 'vertex_indices'");
      }
      noteOmissions(element);
      for (int index = 0; index < element.count() && !element.properties().isEmpty(); index++) {
        readRow(element);
        if (element.name().equals("vertex")) {
          addVertex();
        } else if (element.name().equals("face")) {
          addFace();
        } else if (element.name().equals("tristrips")) {
          addStrips();
        }
      }
    }
    return mesh.build();
  }

  private void noteOmissions(PlyHeader.Element element) {
    if (element.count() > 0 && !element.name().matches("vertex|face|tristrips")) {
      omissions.ignore("the element '" + element.name() + "'");
    } else if (element.properties().stream().anyMatch(it -> it.name().matches("(diffuse_)?red"))) {
      omissions.ignore(element.name() + " colours");
    }
  }

  private void readRow(PlyHeader.Element element) throws FormatException {
    row.clear();
    column = 0;
    if (binary.isEmpty() && !statement.next()) {
      throw endsEarly();
    }
    for (PlyHeader.Property property : element.properties()) {
      double length = property.lengthType().isEmpty() ? 1 : next(property.lengthType().get());
      if (!(length >= 0 && length <= binary.map(ByteBuffer::capacity).orElse(statement.size()))) {
        throw failure("a list is longer than its data");
      }
      double[] values = new double[(int) length];
      for (int index = 0; index < values.length; index++) {
        values[index] = next(property.type());
      }
      row.put(property.name(), values);
    }
  }

  private double next(PlyHeader.Type type) throws FormatException {
    if (binary.isEmpty()) {
      return statement.number(column++);
    }
    try {
      return type.read(binary.get());
    } catch (BufferUnderflowException end) {
      throw endsEarly();
    }
  }

  private FormatException endsEarly() {
    return new FormatException(file, "the file holds less than its header says");
  }

  private FormatException failure(String problem) {
    return binary.isEmpty() ? statement.failure(problem) : new FormatException(file, problem);
  }

  /** The values of the first of these properties that the row has. */
  private double[] list(String... names) {
    return Stream.of(names).filter(row::containsKey).findFirst().map(row::get).orElse(NONE);
  }

  private double number(String... names) {
    double[] values = list(names);
    return values.length == 0 ? Double.NaN : values[0];
  }

  private void addVertex() throws FormatException {
    int vertex = mesh.addVertex(new Vec3(number("x"), number("y"), number("z")));
    double u = number("s", "u", "texture_u");
    Uvs uvs = Double.isNaN(u) ? Uvs.NONE : Uvs.of(AssetMesh.uv(u, number("t", "v", "texture_v")));
    vertices.add(AssetMesh.corner(vertex, uvs, new Vec3(number("nx"), number("ny"), number("nz"))));
  }

  private void addFace() throws FormatException {
    double[] indices = list("vertex_indices", "vertex_index");

    double[] uvs = list("texcoord");
    List<Corner> outline = new ArrayList<>();
    for (int position = 0; position < indices.length; position++) {
      Corner corner = vertexAt(indices[position]);
      if (uvs.length == 2 * indices.length) {
        corner = corner.withUvs(Uvs.of(AssetMesh.uv(uvs[2 * position], uvs[2 * position + 1])));
      }
      outline.add(corner);
    }
    mesh.addFace(List.of(outline), "", material());
  }

  /** A negative index ends a strip. */
  private void addStrips() throws FormatException {
    double[] indices = list("vertex_indices", "vertex_index");
    List<Corner> run = new ArrayList<>();
    for (int position = 0; position <= indices.length; position++) {
      if (position < indices.length && indices[position] >= 0) {
        run.add(vertexAt(indices[position]));
        continue;
      }
      for (List<Corner> triangle : TriangleRun.STRIP.triangles(run)) {
        mesh.addFace(List.of(triangle), "", material());
      }
      run.clear();
    }
  }

  private Corner vertexAt(double index) throws FormatException {
    if (!(index >= 0 && index < vertices.size())) {
      throw failure("a face names a vertex that does not exist");
    }
    return vertices.get((int) index);
  }

  private Material material() {
    int index = (int) number("texnumber");
    return index >= 0 && index < materials.size() ? materials.get(index) : Material.DEFAULT;
  }
}
