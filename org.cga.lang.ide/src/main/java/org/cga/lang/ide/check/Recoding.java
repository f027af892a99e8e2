package org.cga.lang.ide.check;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.validation.TextValidator;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;

/**
 * The fix for a guessed encoding: saving the file as UTF-8 from one that its author chooses.
 *
 * @param sample the first string or name that depends on the choice, as it would then read
 */
public record Recoding(Charset from, String sample) {
  private static final int SAMPLE_LENGTH = 40;

  /** The code pages of Windows and the Mac, and the Unicode that a guess may miss. */
  private static final List<String> CHOICES =
      List.of(
          "UTF-8",
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "windows-1255",
          "windows-1256",
          "windows-1257",
          "windows-1258",
          "x-windows-874",
          "x-MacRoman",
          "GB18030",
          "Big5",
          "windows-31j",
          "x-windows-949",
          "UTF-16LE",
          "UTF-16BE");

  /** Each different text that the saved bytes can be read as, the guessed one first. */
  public static List<Recoding> choicesFor(Resource file) {
    byte[] bytes = saved(file).orElse(new byte[0]);
    List<Charset> charsets = new ArrayList<>(List.of(DecodedText.of(bytes).charset()));
    CHOICES.stream().filter(Charset::isSupported).map(Charset::forName).forEach(charsets::add);
    Map<String, Recoding> byText = new LinkedHashMap<>();
    for (Charset charset : charsets) {
      textOf(bytes, charset)
          .ifPresent(text -> byText.putIfAbsent(text, new Recoding(charset, sampleOf(text))));
    }
    return List.copyOf(byText.values());
  }

  public String title() {
    return "Save as UTF-8 from " + from + (sample.isEmpty() ? "" : ": " + sample);
  }

  /** Rewrites the file. It gets a byte-order mark only if it would be misread without one. */
  public static void apply(Path file, Charset from) throws IOException {
    byte[] stored = Files.readAllBytes(file);
    if (DecodedText.of(stored).doubt().isEmpty()) {
      throw new IOException(file + " is left as it is, since its encoding is not in doubt");
    }
    String text =
        textOf(stored, from).orElseThrow(() -> new IOException(file + " is not in " + from));
    boolean marked = DecodedText.of(text.getBytes(StandardCharsets.UTF_8)).doubt().isPresent();
    FolderOutput.write(file, new DecodedText(text, StandardCharsets.UTF_8, marked).encode(text));
  }

  /** Empty if a byte would be lost, or if the result has zeros or no line or blank at all. */
  private static Optional<String> textOf(byte[] bytes, Charset charset) {
    return Optional.of(new String(bytes, charset))
        .filter(text -> text.indexOf('\uFFFD') < 0 && text.indexOf(0) < 0)
        .filter(text -> text.indexOf('\n') >= 0 || text.indexOf(' ') >= 0);
  }

  private static String sampleOf(String text) {
    String token =
        TextValidator.firstDependingOnEncoding(text)
            .map(span -> text.substring(span.start(), span.end()))
            .orElse("");
    return token.length() > SAMPLE_LENGTH ? token.substring(0, SAMPLE_LENGTH) + "..." : token;
  }

  /** Empty for a file that has not been saved yet. */
  private static Optional<byte[]> saved(Resource file) {
    try {
      return Optional.of(file.read());
    } catch (IOException unsaved) {
      return Optional.empty();
    }
  }
}
