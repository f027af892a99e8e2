package org.cga.library.making;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.ImageIO;

/** The library's folder {@code assets}. Paths are relative to it. */
public record AssetFolder(Path root) {
  /** Chance that depends on a name alone, so that a new asset changes no other. */
  public static Random chance(String name) {
    return new Random(name.hashCode() * 0x9E3779B97F4A7C15L);
  }

  /** Writes an image in the format of the path's extension. A JPEG must have no alpha. */
  public void image(String path, BufferedImage image) throws IOException {
    try (OutputStream out = Files.newOutputStream(prepared(path))) {
      if (!ImageIO.write(image, path.substring(path.lastIndexOf('.') + 1), out)) {
        throw new IOException(path + ": the format cannot hold this image");
      }
    }
  }

  public void text(String path, String text) throws IOException {
    bytes(path, text.getBytes(StandardCharsets.UTF_8));
  }

  public void bytes(String path, byte[] bytes) throws IOException {
    Files.write(prepared(path), bytes);
  }

  private Path prepared(String path) throws IOException {
    Path file = root.resolve(path);
    Files.createDirectories(file.getParent());
    return file;
  }
}
