package org.cga.formats.image;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.cga.runtime.decode.Image;
import org.cga.runtime.encode.TextureEncoder;

/** Writes PNG, with an alpha channel only if some pixel needs one. */
public final class PngEncoder implements TextureEncoder {
  @Override
  public String name() {
    return "PNG";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("png");
  }

  @Override
  public boolean keepsAlpha() {
    return true;
  }

  @Override
  public void encode(Image image, OutputStream out) throws IOException {
    out.write(image.toPng());
  }
}
