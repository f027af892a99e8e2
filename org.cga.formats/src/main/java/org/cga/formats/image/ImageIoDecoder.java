package org.cga.formats.image;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tga.TGAImageReaderSpi;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.cga.runtime.decode.Image;
import org.cga.runtime.decode.ImageDecoder;
import org.cga.runtime.decode.ImageHeader;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;

/** Reads images through ImageIO. The content tells which, whatever the name says. */
public final class ImageIoDecoder implements ImageDecoder {
  /** A picture of 8,192 by 8,192, which takes 256 MB. */
  static final long MOST_PIXELS = 1 << 26;

  /** What is done with the reader of an image. */
  @FunctionalInterface
  public interface Reading<T> {
    T from(ImageReader reader) throws IOException;
  }

  @Override
  public String name() {
    return "PNG, JPEG, TIFF, TGA, GIF and BMP images";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("png", "jpg", "jpeg", "tif", "tiff", "tga", "gif", "bmp");
  }

  @Override
  public ImageHeader header(Resource file) throws IOException {
    return read(
        file, reader -> new ImageHeader(reader.getWidth(0), reader.getHeight(0), hasAlpha(reader)));
  }

  /** Whether an image has an alpha channel. One that cannot be read has none; its users say why. */
  public static boolean hasAlphaChannel(Resource file) {
    try {
      return read(file, ImageIoDecoder::hasAlpha);
    } catch (IOException unreadable) {
      return false;
    }
  }

  public static boolean isJpeg(byte[] content) {
    return content.length > 1 && content[0] == (byte) 0xff && content[1] == (byte) 0xd8;
  }

  /** Whether a file is a JPEG in grey or RGB. Browsers and engines cannot show one in CMYK. */
  public static boolean isPlainJpeg(Resource file) throws IOException {
    return isJpeg(file.read())
        && read(file, reader -> reader.getRawImageType(0).getNumBands() <= 3);
  }

  public static boolean isPng(byte[] content) {
    return content.length > 1 && content[0] == (byte) 0x89 && content[1] == 'P';
  }

  private static boolean hasAlpha(ImageReader reader) throws IOException {
    return !reader.getFormatName().equalsIgnoreCase("jpeg")
        && reader.getImageTypes(0).next().getColorModel().hasAlpha();
  }

  @Override
  public Image decode(Resource file) throws IOException {
    return read(
        file,
        reader -> {
          int width = reader.getWidth(0);
          int height = reader.getHeight(0);
          if ((long) width * height > MOST_PIXELS) {
            String size = "the image has " + width + " x " + height + " pixels";
            throw new FormatException(file, size + ", but the limit is " + MOST_PIXELS);
          }
          BufferedImage picture = reader.read(0);
          return Pixels.of(picture);
        });
  }

  private static <T> T read(Resource file, Reading<T> reading) throws IOException {
    return read(file, true, reading);
  }

  /** Reads with the reader that fits the content. Damage is a {@link FormatException}. */
  public static <T> T read(Resource file, boolean ignoresMetadata, Reading<T> reading)
      throws IOException {
    try (InputStream content = file.open();
        ImageInputStream input = new Rewindable(content)) {
      Plugins.register();
      Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
      if (!readers.hasNext()) {
        throw new FormatException(file, "the content is no PNG, JPEG, TIFF, TGA, GIF or BMP image");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(input, true, ignoresMetadata);
        return reading.from(reader);
      } finally {
        reader.dispose();
      }
    } catch (IIOException | EOFException | RuntimeException damage) {
      // A reader's own complaints tell the cause. Other exceptions speak only of Java.
      boolean tellsCause = damage instanceof IIOException && damage.getMessage() != null;
      String cause = tellsCause ? damage.getMessage() : "it is damaged";
      throw new FormatException(file, "the image cannot be read: " + cause, damage);
    }
  }

  /** The readers of TGA and of JPEG in CMYK, which ImageIO would not discover inside Eclipse. */
  private static final class Plugins {
    private Plugins() {}

    static synchronized void register() {
      IIORegistry registry = IIORegistry.getDefaultInstance();
      if (registry.getServiceProviderByClass(TGAImageReaderSpi.class) == null) {
        registry.registerServiceProvider(new TGAImageReaderSpi());
        registry.registerServiceProvider(new JPEGImageReaderSpi());
      }
    }
  }

  /** The TGA reader looks for a footer in what it has let go, if a file is very short. */
  private static final class Rewindable extends MemoryCacheImageInputStream {
    Rewindable(InputStream content) {
      super(content);
    }

    @Override
    public void flushBefore(long position) {}
  }
}
