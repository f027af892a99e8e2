package org.cga.formats.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.cga.runtime.decode.Image;

/** Takes pixels out of AWT's images, and puts them in. */
public final class Pixels {
  private static final float JPEG_QUALITY = 0.95f;

  private Pixels() {}

  /** The image without its alpha. */
  public static byte[] toJpeg(Image image) throws IOException {
    BufferedImage picture =
        new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_RGB);
    image.pixels().get(((DataBufferInt) picture.getRaster().getDataBuffer()).getData());
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(JPEG_QUALITY);
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(content)) {
      writer.setOutput(output);
      writer.write(null, new IIOImage(picture, null, null), settings);
    } finally {
      writer.dispose();
    }
    return content.toByteArray();
  }

  static Image of(BufferedImage picture) {
    ColorModel model = picture.getColorModel();
    int space = model.getColorSpace().getType();
    boolean plainSamples =
        model instanceof ComponentColorModel
            && !model.isAlphaPremultiplied()
            && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
            && (model.getTransferType() == DataBuffer.TYPE_BYTE
                || model.getTransferType() == DataBuffer.TYPE_USHORT);
    if (plainSamples) {
      return fromSamples(picture.getRaster(), model);
    }
    return Image.painted(picture.getWidth(), picture.getHeight(), picture::getRGB);
  }

  /** The samples as they are stored. AWT would take grey as linear, and brighten it. */
  private static Image fromSamples(Raster raster, ColorModel model) {
    int bands = raster.getNumBands();
    int colors = model.getNumColorComponents();
    int brightest = (1 << model.getComponentSize(0)) - 1;
    int[] line = new int[raster.getWidth() * bands];
    return Image.painted(
        raster.getWidth(),
        raster.getHeight(),
        (column, row) -> {
          if (column == 0) {
            raster.getPixels(0, row, raster.getWidth(), 1, line);
          }
          int first = column * bands;
          int pixel = model.hasAlpha() ? line[first + colors] * 255 / brightest : 255;
          for (int channel = 0; channel < 3; channel++) {
            pixel = pixel << 8 | line[first + channel % colors] * 255 / brightest;
          }
          return pixel;
        });
  }
}
