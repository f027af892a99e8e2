package org.cga.formats.internal.gis;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Text encodings as map files name them. */
public final class CodePages {
  /** What text is read as that names no encoding and is no UTF-8. */
  public static final Charset FALLBACK = Charset.forName("windows-1252");

  public static final String FALLBACK_WARNING =
      "its text is not UTF-8, and is read as Windows-1252; if letters come out wrong, name the encoding with --encoding";

  private CodePages() {}

  /**
   * Takes Java's names, and numbers as Esri writes them: 1252, ANSI 1251, OEM 850, 88591, 65001.
   */
  public static Optional<Charset> named(String name) {
    String bare =
        name.strip().toUpperCase(Locale.ROOT).replaceFirst("^(ANSI|OEM)\\s*", "").replace(' ', '-');
    Stream<String> spellings =
        bare.equals("65001")
            ? Stream.of("UTF-8")
            : Stream.of(
                "windows-" + bare, bare.replaceFirst("^(ISO)?-?8859-?", "ISO-8859-"), "IBM" + bare);
    return spellings
        .filter(it -> it.matches("[A-Za-z0-9][\\w.:-]*") && Charset.isSupported(it))
        .findFirst()
        .map(Charset::forName);
  }
}
