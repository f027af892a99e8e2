package org.cga.render.internal.pass;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import org.cga.render.scene.Overlay;
import org.cga.runtime.decode.Image;

/** Puts a legend at the foot of a picture, between the preview's axes and compass. */
public final class LegendPicture {
  private static final int LEAST_LETTER = 10;
  private static final int LEGIBLE_LETTER = 7;
  private static final int LETTERS_IN_HEIGHT = 54;
  private static final Color INK = new Color(0x22262e);

  private LegendPicture() {}

  /** Throws an {@link IllegalStateException} if Java has no fonts. */
  public static Image onto(Image picture, Overlay.Legend legend) {
    int letter = Math.max(LEAST_LETTER, picture.height() / LETTERS_IN_HEIGHT);
    BufferedImage panel = fitted(legend, letter, picture.width());
    int left = Math.max(0, (picture.width() - panel.getWidth()) / 2);
    int top = picture.height() - panel.getHeight() - letter / 2;
    return Image.painted(
        picture.width(),
        picture.height(),
        (column, row) ->
            column >= left
                    && row >= top
                    && column - left < panel.getWidth()
                    && row - top < panel.getHeight()
                ? panel.getRGB(column - left, row - top)
                : picture.pixel(column, row));
  }

  /** With smaller letters, if it would be wider than the picture. */
  private static BufferedImage fitted(Overlay.Legend legend, int letter, int width) {
    try {
      BufferedImage panel = draw(legend, new Font(Font.SANS_SERIF, Font.PLAIN, letter));
      for (int size = letter - 1; panel.getWidth() > width && size >= LEGIBLE_LETTER; size--) {
        panel = draw(legend, new Font(Font.SANS_SERIF, Font.PLAIN, size));
      }
      return panel;
    } catch (RuntimeException | InternalError | LinkageError noFonts) {
      throw new IllegalStateException(
          "the legend cannot be written, since Java finds no font; on Debian and Ubuntu install"
              + " fontconfig and fonts-dejavu-core",
          noFonts);
    }
  }

  private static BufferedImage draw(Overlay.Legend legend, Font font) {
    Graphics2D probe = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    FontMetrics letters = probe.getFontMetrics(font);
    probe.dispose();
    int gap = font.getSize() / 2;
    int line = letters.getHeight();
    int count = legend.colours().size();
    int swatch =
        Math.max(
            widest(List.copyOf(legend.colours().keySet()), letters) + gap,
            widest(legend.caption(), letters) / count + 1);
    BufferedImage panel =
        new BufferedImage(
            count * swatch + 2 * gap,
            (legend.caption().size() + 2) * line + 2 * gap,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = panel.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setFont(font);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, panel.getWidth(), panel.getHeight());
    pen.setColor(INK);
    int top = gap;
    for (String text : legend.caption()) {
      pen.drawString(text, gap, top + letters.getAscent());
      top += line;
    }
    int left = gap;
    for (Map.Entry<String, Integer> colour : legend.colours().entrySet()) {
      pen.setColor(new Color(colour.getValue()));
      pen.fillRect(left, top + gap / 2, swatch, line - gap / 2);
      pen.setColor(INK);
      pen.drawString(colour.getKey(), left, top + line + letters.getAscent());
      left += swatch;
    }
    pen.dispose();
    return panel;
  }

  private static int widest(List<String> texts, FontMetrics letters) {
    return texts.stream().mapToInt(letters::stringWidth).max().orElse(0);
  }
}
