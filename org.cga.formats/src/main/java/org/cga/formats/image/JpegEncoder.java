package org.cga.formats.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.cga.runtime.decode.Image;
import org.cga.runtime.encode.TextureEncoder;

/** Writes JPEG at a quality that hides a second compression. */
public final class JpegEncoder implements TextureEncoder {
  private static final float QUALITY = 0.95f;

  @Override
  public String name() {
    return "JPEG";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("jpg", "jpeg");
  }

  @Override
  public boolean keepsAlpha() {
    return false;
  }

  @Override
  public void encode(Image image, OutputStream out) throws IOException {
    BufferedImage picture =
        new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_RGB);
    image.pixels().get(((DataBufferInt) picture.getRaster().getDataBuffer()).getData());
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(QUALITY);
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(output);
      writer.write(null, new IIOImage(picture, null, null), settings);
    } finally {
      writer.dispose();
    }
  }
}
