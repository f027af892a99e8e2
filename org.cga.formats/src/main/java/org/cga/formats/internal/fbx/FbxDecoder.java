package org.cga.formats.internal.fbx;

import java.io.IOException;
import java.util.List;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;

/** Reads the scene of a binary or text FBX file, in metres and with y up, without animation. */
public final class FbxDecoder implements GeometryDecoder {
  private static final int OLDEST_VERSION = 7000;

  /** Compressed arrays could otherwise expand without bounds. */
  private static final long MOST_NUMBERS = 30_000_000;

  @Override
  public String name() {
    return "Autodesk FBX";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("fbx");
  }

  @Override
  public Asset decode(Resource file, DecodeContext context) throws IOException {
    byte[] content = file.read();
    FbxNode root =
        BinaryParser.accepts(content)
            ? new BinaryParser(file, content).parse()
            : new TextParser(file, DecodedText.of(content).text()).parse();
    long version = root.child("FBXHeaderExtension").child("FBXVersion").whole(0);
    if (version == 0) {
      throw new FormatException(file, "the content is no FBX");
    }
    if (version < OLDEST_VERSION) {
      throw new FormatException(
          file, "FBX version " + version + " is too old; export as FBX 2011 or later");
    }
    SceneReader scene = new SceneReader(file, root, context);
    return new Asset(scene.read()).withStatedUp(scene.upAxis());
  }

  static void checkNumbers(Resource file, long count) throws FormatException {
    if (count > MOST_NUMBERS) {
      throw new FormatException(
          file, "the arrays expand to more than " + MOST_NUMBERS + " numbers");
    }
  }

  /** Announces the array of a record to a mesh, if it holds vertices or corners. */
  static void expect(AssetMesh mesh, String record, long length) throws FormatException {
    mesh.expect(
        record.equals("Vertices") ? length / 3 : 0,
        record.equals("PolygonVertexIndex") ? length : 0);
  }
}
