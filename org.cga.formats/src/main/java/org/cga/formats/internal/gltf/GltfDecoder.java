package org.cga.formats.internal.gltf;

import java.io.IOException;
import java.util.List;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.resource.Resource;

/** Reads the scene of a glTF 2.0 or GLB file, without skins and animations. */
public final class GltfDecoder implements GeometryDecoder {
  @Override
  public String name() {
    return "glTF";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("glb", "gltf");
  }

  @Override
  public Asset decode(Resource file, DecodeContext context) throws IOException {
    return new SceneReader(new GltfSource(file, context)).read();
  }
}
