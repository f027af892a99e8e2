package org.cga.runtime.internal.resource;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.resource.Resource;

/**
 * The text of a file and how it was stored. A byte-order mark decides; without one, the text is
 * UTF-16 if zero bytes show it, else UTF-8 if it is valid, else GBK if it looks like Chinese, else
 * Windows-1252, unless most of its special characters are UTF-8 after all.
 */
public record DecodedText(String text, Charset charset, boolean hasByteOrderMark) {
  private static final String MARK = "\uFEFF";
  private static final List<Charset> MARKED =
      List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 2000;
  private static final int START_BYTES = 64;

  public static DecodedText of(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = MARK.getBytes(charset);
      int start = mark.length;
      if (bytes.length >= start && Arrays.equals(bytes, 0, start, mark, 0, start)) {
        return new DecodedText(
            new String(bytes, start, bytes.length - start, charset), charset, true);
      }
    }
    Charset charset = unmarkedCharset(bytes);
    Optional<String> mended = charset.equals(WESTERN) ? asMostlyUtf8(bytes) : Optional.empty();
    return mended
        .map(text -> new DecodedText(text, StandardCharsets.UTF_8, false))
        .orElseGet(() -> new DecodedText(new String(bytes, charset), charset, false));
  }

  /**
   * For a file that is to be written back. One of mixed encodings is read as ISO-8859-1, which
   * shows some letters wrongly but keeps every byte.
   */
  public static DecodedText lossless(byte[] bytes) {
    DecodedText decoded = of(bytes);
    Charset bytewise = StandardCharsets.ISO_8859_1;
    return Arrays.equals(decoded.encode(decoded.text), bytes)
        ? decoded
        : new DecodedText(new String(bytes, bytewise), bytewise, false);
  }

  /** UTF-8 into which another editor has put some Windows-1252 bytes; empty if those prevail. */
  private static Optional<String> asMostlyUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    int strays = 0;
    while (decoder.decode(input, output, true).isError()) {
      output.put(new String(new byte[] {input.get()}, WESTERN));
      strays++;
    }
    String text = output.flip().toString();
    long sound = text.codePoints().filter(character -> character > Byte.MAX_VALUE).count() - strays;
    return sound >= strays ? Optional.of(text) : Optional.empty();
  }

  /** The encoding that the start of a file shows, for one that is too large to decode at once. */
  public static Charset charsetAtStart(Resource file) throws IOException {
    try (InputStream start = file.open()) {
      return of(start.readNBytes(START_BYTES)).charset();
    }
  }

  /** A warning if the text is in a code page: the bytes cannot tell which one was meant. */
  public Optional<String> doubt() {
    return MARKED.contains(charset)
        ? Optional.empty()
        : Optional.of(
            "it is not UTF-8 and is read as "
                + charset
                + "; if letters come out wrong, save it as UTF-8");
  }

  /** Other text, stored as this one was. */
  public byte[] encode(String newText) {
    return ((hasByteOrderMark ? MARK : "") + newText).getBytes(charset);
  }

  private static Charset unmarkedCharset(byte[] bytes) {
    if (isMostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (isMostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    if (isValid(bytes, StandardCharsets.UTF_8)) {
      return StandardCharsets.UTF_8;
    }
    boolean chinese = hasMostlyHighPairs(bytes) && isValid(bytes, Charset.forName("GBK"));
    return chinese ? Charset.forName("GBK") : WESTERN;
  }

  /** Whether most of every second byte is zero, as in Latin text stored as UTF-16. */
  private static boolean isMostlyZero(byte[] bytes, int first) {
    int end = Math.min(bytes.length, SAMPLE_BYTES);
    int zeros = 0;
    for (int index = first; index < end; index += 2) {
      zeros += bytes[index] == 0 ? 1 : 0;
    }
    return zeros > end / 4;
  }

  /**
   * Chinese words are runs of bytes above 127, two to a character. In western text such bytes stand
   * alone, or in twos inside a word as in "Größe".
   */
  private static boolean hasMostlyHighPairs(byte[] bytes) {
    int chinese = 0;
    int western = 0;
    int run = 0;
    for (int index = 0; index <= bytes.length; index++) {
      if (index < bytes.length && bytes[index] < 0) {
        run++;
      } else if (run > 0) {
        boolean inWord = isLetter(bytes, index) || isLetter(bytes, index - run - 1);
        if (run > 3 || (run == 2 && !inWord)) {
          chinese += run;
        } else {
          western += run;
        }
        run = 0;
      }
    }
    return chinese > western;
  }

  private static boolean isLetter(byte[] bytes, int index) {
    return index >= 0
        && index < bytes.length
        && bytes[index] > 0
        && Character.isLetter(bytes[index]);
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException invalid) {
      return false;
    }
  }
}
