package org.cga.formats.internal.write;

import java.net.URI;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Makes names that formats allow from any text. */
public final class Names {
  private static final Pattern BLANK_OR_SPECIAL = Pattern.compile("[\\p{Z}\\p{C}#\\\\]");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Cn}]");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern NOT_IN_IDENTIFIER = Pattern.compile("[^A-Za-z0-9_]");
  private static final Pattern NOT_IN_FILE_NAME = Pattern.compile("[^\\p{L}\\p{N}_.-]");

  private Names() {}

  /** The text with nothing that cannot be shown. */
  public static String printable(String text) {
    return text.isEmpty() ? "_" : CONTROL.matcher(text).replaceAll("_");
  }

  /** One word, which starts no comment and continues no line. */
  public static String withoutBlanks(String text) {
    return text.isEmpty() ? "_" : BLANK_OR_SPECIAL.matcher(text).replaceAll("_");
  }

  /** ASCII letters, digits and underscores, with no digit first. */
  public static String identifier(String text) {
    String unaccented =
        ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
    String name = NOT_IN_IDENTIFIER.matcher(unaccented).replaceAll("_");
    return name.isEmpty() || Character.isDigit(name.charAt(0)) ? "_" + name : name;
  }

  /** A file name that needs no quoting in any format. */
  public static String forFile(String text) {
    String name = NOT_IN_FILE_NAME.matcher(text).replaceAll("_");
    return name.isEmpty() || name.startsWith("-") || name.startsWith(".") ? "_" + name : name;
  }

  /** A relative path of such file names as a URI. */
  public static String asUri(String path) {
    return URI.create(path).toASCIIString();
  }
}
