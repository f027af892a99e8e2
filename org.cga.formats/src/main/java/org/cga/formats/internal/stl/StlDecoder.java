package org.cga.formats.internal.stl;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.Census;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.read.Statements;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;

/** Reads binary and text STL. Each solid of a text file is a group. */
public final class StlDecoder implements GeometryDecoder {
  static final int TITLE_BYTES = 80;
  static final int HEADER_BYTES = TITLE_BYTES + Integer.BYTES;
  static final int TRIANGLE_BYTES = 50;
  private static final int VECTOR_BYTES = 3 * Float.BYTES;

  @Override
  public String name() {
    return "STL";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("stl");
  }

  @Override
  public Asset decode(Resource file, DecodeContext context) throws IOException {
    byte[] head = Census.start(file, HEADER_BYTES);
    long count =
        head.length < HEADER_BYTES
            ? 0
            : Integer.toUnsignedLong(
                ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(TITLE_BYTES));
    AssetMesh mesh = new AssetMesh(file);
    Omissions omissions = new Omissions(file, context);
    // Binary files may start with "solid" too, but text gives a count of more than 150 million
    // here.
    if (count > 0 && Census.isLongerThan(file, HEADER_BYTES + count * TRIANGLE_BYTES - 1)) {
      mesh.expect(0, 3 * count);
      readBinary(
          ByteBuffer.wrap(file.read()).order(ByteOrder.LITTLE_ENDIAN),
          (int) count,
          mesh,
          omissions);
    } else {
      Census.ofLines(
          file, (letter, length, words) -> mesh.expect(0, letter == 'v' && words > 3 ? 1 : 0));
      readText(file, DecodedText.of(file.read()).text(), mesh, omissions);
    }
    return new Asset(mesh.build());
  }

  private static void readBinary(ByteBuffer data, int count, AssetMesh mesh, Omissions omissions)
      throws FormatException {
    for (int triangle = 0; triangle < count; triangle++) {
      data.position(HEADER_BYTES + triangle * TRIANGLE_BYTES + VECTOR_BYTES);
      List<Corner> outline = new ArrayList<>();
      while (outline.size() < 3) {
        Vec3 position = new Vec3(data.getFloat(), data.getFloat(), data.getFloat());
        outline.add(Corner.at(mesh.sharedVertex(position)));
      }
      mesh.addFace(List.of(outline), "", Material.DEFAULT);
      if (data.getShort() != 0) {
        omissions.ignore("colours");
      }
    }
  }

  private static void readText(Resource file, String text, AssetMesh mesh, Omissions omissions)
      throws FormatException {
    Statements statement = new Statements(file, text);
    if (!statement.next() || !statement.keyword().equals("solid") || text.indexOf('\0') >= 0) {
      throw new FormatException(file, "the content is neither text STL nor a whole binary one");
    }
    String group = "";
    List<Corner> outline = new ArrayList<>();
    do {
      switch (statement.keyword()) {
        case "solid" -> group = mesh.newGroup(statement.name(1));
        case "vertex" -> outline.add(Corner.at(mesh.sharedVertex(statement.point(1))));
        case "endloop" -> {
          mesh.addFace(List.of(outline), group, Material.DEFAULT);
          outline.clear();
        }
        case "facet", "outer", "endfacet", "endsolid" -> {}
        case "color" -> omissions.ignore("colours");
        default -> throw statement.failure("'" + statement.word(0) + "' is no word of STL");
      }
    } while (statement.next());
    if (!outline.isEmpty()) {
      throw statement.failure("the file ends in the middle of a facet");
    }
  }
}
