package org.cga.formats.gis;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Text encodings as map files name them. */
public final class CodePages {
  private CodePages() {}

  /**
   * Takes Java's names, and numbers as Esri writes them: 1252, ANSI 1251, CP932, 88591, 65001. A
   * number is the code page of Windows, where Java would take CP932 for that of IBM.
   */
  public static Optional<Charset> named(String name) {
    String bare =
        name.strip()
            .toUpperCase(Locale.ROOT)
            .replaceFirst("^(ANSI|OEM|CP|WINDOWS)[\\s_-]*(?=\\d)", "")
            .replace(' ', '-');
    Stream<String> spellings =
        bare.equals("65001")
            ? Stream.of("UTF-8")
            : Stream.of(
                "windows-" + bare,
                "x-windows-" + bare,
                bare.replaceFirst("^(ISO)?[_-]?8859[_-]?", "ISO-8859-"),
                "IBM" + bare);
    return spellings
        .filter(it -> it.matches("[A-Za-z0-9][\\w.:-]*") && Charset.isSupported(it))
        .findFirst()
        .map(Charset::forName);
  }
}
