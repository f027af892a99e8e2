package org.cga.formats.internal.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.cga.runtime.decode.Image;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.TextureEncoder;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Options;

/** Chooses the format of each image of an export, and has the best encoder write it. */
final class TextureFormat {
  static final String PNG = "png";
  static final String JPEG = "jpg";

  private final Extensions extensions;

  /** The ending that was asked for, if any. */
  private final Optional<String> asked;

  TextureFormat(EncodeContext context) throws FormatException {
    extensions = context.loader().extensions();
    Options options = context.options();
    String text =
        options.has(ModelOptions.TEXTURE_FORMAT)
            ? options.text(ModelOptions.TEXTURE_FORMAT)
            : ModelOptions.KEEP;
    asked =
        text.equals(ModelOptions.KEEP)
            ? Optional.empty()
            : Optional.of(encoderFor(text).fileExtensions().get(0));
  }

  private TextureEncoder encoderFor(String ending) throws FormatException {
    return extensions
        .forFile(TextureEncoder.class, "." + ending)
        .orElseThrow(
            () ->
                new FormatException(
                    "no texture encoder writes '"
                        + ending
                        + "'; there are "
                        + extensions.fileExtensions(TextureEncoder.class)));
  }

  /** Whether a file of this format can go into the export as it is. */
  boolean allows(String ending) {
    return asked.orElse(ending).equals(ending);
  }

  /** The format that was asked for, or else the usual one; but PNG rather than lose the alpha. */
  String endingFor(Image image, String usual) throws FormatException {
    String ending = asked.orElse(usual);
    return encoderFor(ending).keepsAlpha() || image.isOpaque() ? ending : PNG;
  }

  byte[] encode(Image image, String ending) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    encoderFor(ending).encode(image, content);
    return content.toByteArray();
  }
}
