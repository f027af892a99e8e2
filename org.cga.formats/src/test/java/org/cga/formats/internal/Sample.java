package org.cga.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.decode.Image;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/** Files in memory, and what the installed decoders make of them. */
public final class Sample {
  private final Map<String, byte[]> files = new HashMap<>();

  public Sample with(String name, String text) {
    return with(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public Sample with(String name, byte[] content) {
    files.put("/P/" + name, content);
    return this;
  }

  /** A PNG of one row. */
  public static byte[] png(int... pixels) {
    return Image.painted(pixels.length, 1, (column, row) -> pixels[column]).toPng();
  }

  public static Mesh mesh(String name, String text) throws IOException {
    return new Sample().with(name, text).mesh(name);
  }

  public Resource file(String name) {
    return Workspace.inMemory(files).find("/P/" + name).orElseThrow();
  }

  public Decoded<Asset> asset(String name) throws IOException {
    return ContentLoader.standard().asset(file(name));
  }

  public Mesh mesh(String name) throws IOException {
    return asset(name).content().mesh();
  }

  public static void assertNear(Vec3 actual, double x, double y, double z) {
    assertThat(actual.distanceTo(new Vec3(x, y, z))).as("%s", actual).isLessThan(1e-6);
  }
}
