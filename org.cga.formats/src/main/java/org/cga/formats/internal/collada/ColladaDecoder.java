package org.cga.formats.internal.collada;

import java.io.IOException;
import java.util.List;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.xml.XmlElement;

/** Reads the scene of a COLLADA 1.4 or 1.5 file, in metres and with y up. */
public final class ColladaDecoder implements GeometryDecoder {
  @Override
  public String name() {
    return "COLLADA";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("dae");
  }

  @Override
  public Asset decode(Resource file, DecodeContext context) throws IOException {
    XmlElement root = XmlElement.parse(file.displayName(), file.read());
    AssetMesh mesh = new AssetMesh(file);
    new SceneReader(
            new ColladaSource(file, root, path -> context.texture(file, path)), context, mesh)
        .read(Transform.IDENTITY);
    return new Asset(mesh.build()).withStatedUp(SceneReader.upAxisOf(root));
  }
}
