package org.cga.tests.embedding;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cga.runtime.decode.Image;
import org.cga.runtime.encode.TextureEncoder;

/** The manual's texture encoder. */
public final class PpmEncoder implements TextureEncoder {
  @Override
  public String name() {
    return "Portable pixmap";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("ppm");
  }

  @Override
  public boolean keepsAlpha() {
    return false;
  }

  @Override
  public void encode(Image image, OutputStream out) throws IOException {
    String head = "P6 " + image.width() + " " + image.height() + " 255\n";
    out.write(head.getBytes(StandardCharsets.US_ASCII));
    for (IntBuffer pixels = image.pixels(); pixels.hasRemaining(); ) {
      int pixel = pixels.get();
      out.write(new byte[] {(byte) (pixel >> 16), (byte) (pixel >> 8), (byte) pixel});
    }
  }
}
