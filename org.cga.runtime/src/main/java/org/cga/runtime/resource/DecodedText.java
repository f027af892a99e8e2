package org.cga.runtime.resource;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/** The text of a file and how it was stored, as juniversalchardet tells it from the bytes. */
public record DecodedText(String text, Charset charset, boolean hasByteOrderMark) {
  private static final String MARK = "\uFEFF";
  private static final Charset DEFAULT = Charset.forName("windows-1252");
  private static final int START_BYTES = 64;

  public static DecodedText of(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    Charset charset =
        Optional.ofNullable(detector.getDetectedCharset())
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .orElse(DEFAULT);
    String text = new String(bytes, charset);
    boolean marked = text.startsWith(MARK);
    return new DecodedText(marked ? text.substring(1) : text, charset, marked);
  }

  /**
   * For a file that is to be written back. One whose text would not give its bytes again is read as
   * ISO-8859-1, which shows some letters wrongly but keeps every byte.
   */
  public static DecodedText lossless(byte[] bytes) {
    DecodedText decoded = of(bytes);
    Charset bytewise = StandardCharsets.ISO_8859_1;
    return decoded.charset.canEncode() && Arrays.equals(decoded.encode(decoded.text), bytes)
        ? decoded
        : new DecodedText(new String(bytes, bytewise), bytewise, false);
  }

  /** The encoding that the start of a file shows, for one that is too large to decode at once. */
  public static Charset charsetAtStart(Resource file) throws IOException {
    try (InputStream start = file.open()) {
      return of(start.readNBytes(START_BYTES)).charset();
    }
  }

  /** A warning if letters may be wrong: the bytes cannot tell which code page was meant. */
  public Optional<String> doubt() {
    boolean sure =
        charset.name().startsWith("UTF-")
            ? text.indexOf('\uFFFD') < 0
            : text.chars().noneMatch(DecodedText::dependsOnEncoding);
    return sure
        ? Optional.empty()
        : Optional.of(
            "it is read as "
                + charset
                + "; if letters come out wrong, save it as UTF-8 with a byte-order mark");
  }

  /** Whether a character is beyond ASCII, or a zero such as unmarked UTF-16 is full of. */
  public static boolean dependsOnEncoding(int character) {
    return character == 0 || character > Byte.MAX_VALUE;
  }

  /** Other text, stored as this one was. */
  public byte[] encode(String newText) {
    return ((hasByteOrderMark ? MARK : "") + newText).getBytes(charset);
  }
}
