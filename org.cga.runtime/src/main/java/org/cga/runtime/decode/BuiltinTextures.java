package org.cga.runtime.decode;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/** The textures that every rule file can use. */
public final class BuiltinTextures {
  private static final String SCHEME = "builtin:";
  private static final int BLACK = 0xff000000;
  private static final int WHITE = 0xffffffff;
  private static final int CHECKERBOARD_SIZE = 16;

  private static final List<Drawn> ALL =
      List.of(
          new Drawn(SCHEME + "default", BuiltinTextures::checkerboard),
          new Drawn(SCHEME + "uvtest.png", UvTestImage::draw));

  private BuiltinTextures() {}

  public static Optional<Resource> named(String path) {
    return ALL.stream().filter(it -> it.path.equals(path)).findFirst().map(Resource.class::cast);
  }

  /** Whether a path names something built in, known or not, rather than a file. */
  public static boolean isBuiltinName(String path) {
    return path.startsWith(SCHEME);
  }

  private static Image checkerboard() {
    return Image.painted(
        CHECKERBOARD_SIZE,
        CHECKERBOARD_SIZE,
        (column, row) -> (column / 2 + row / 2) % 2 == 0 ? BLACK : WHITE);
  }

  private record Drawn(String path, Supplier<Image> drawing) implements Resource {
    @Override
    public URI uri() {
      return URI.create(path);
    }

    @Override
    public Workspace workspace() {
      return Workspace.inMemory(Map.of());
    }

    @Override
    public byte[] read() {
      return drawing.get().toPng();
    }

    @Override
    public String revision() {
      return "constant";
    }

    @Override
    public String name() {
      return path.substring(SCHEME.length());
    }

    @Override
    public String extension() {
      return "png";
    }
  }
}
