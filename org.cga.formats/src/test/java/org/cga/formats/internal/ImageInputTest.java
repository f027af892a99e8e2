package org.cga.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ImageHeader;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;
import org.junit.jupiter.api.Test;

/** Textures keep their pixels, whatever the format. */
class ImageInputTest {
  private final ContentLoader loader = ContentLoader.standard();

  private static Resource stored(BufferedImage image, String format, String name)
      throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    assertThat(ImageIO.write(image, format, content)).isTrue();
    return new Sample().with(name, content.toByteArray()).file(name);
  }

  @Test
  void alphaSurvivesInPngAndTiff() throws IOException {
    BufferedImage image = new BufferedImage(3, 2, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(2, 1, 0x80123456);
    for (String format : List.of("png", "tif")) {
      Resource file = stored(image, format, "a." + format);
      assertThat(loader.imageHeader(file)).isEqualTo(new ImageHeader(3, 2, true));
      assertThat(loader.image(file).pixel(2, 1)).isEqualTo(0x80123456);
    }
  }

  @Test
  void greyIsNotBrightenedAndTheContentTellsTheFormat() throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setSample(0, 0, 0, 0x80);
    assertThat(loader.image(stored(image, "png", "a.jpg")).pixel(0, 0)).isEqualTo(0xff808080);
    assertThat(loader.imageHeader(stored(image, "jpg", "a.png")).hasAlpha()).isFalse();
  }

  @Test
  void anImageThatWouldExpandPastTheLimitIsRefusedByName() {
    byte[] png = Sample.png(-1);
    ByteBuffer.wrap(png).putInt(16, 20_000).putInt(20, 20_000);
    assertThatThrownBy(() -> loader.image(new Sample().with("huge.png", png).file("huge.png")))
        .hasMessageStartingWith(
            "/P/huge.png: the image has 20000 x 20000 pixels, but the limit is");
  }

  @Test
  void aCutOffImageIsAFormatException() {
    byte[] png = Arrays.copyOf(Sample.png(1, 2, 3), 45);
    assertThatThrownBy(() -> loader.image(new Sample().with("a.png", png).file("a.png")))
        .isInstanceOf(FormatException.class)
        .hasMessageStartingWith("/P/a.png: the image cannot be read");
  }
}
