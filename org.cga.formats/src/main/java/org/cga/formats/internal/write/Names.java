package org.cga.formats.internal.write;

import java.net.URI;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMException;

/** Makes names that formats allow from any text. */
public final class Names {
  private static final Pattern BLANK_OR_SPECIAL = Pattern.compile("[\\p{Z}\\p{C}#\\\\]");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Cn}]");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern NOT_IN_IDENTIFIER = Pattern.compile("[^A-Za-z0-9_]");
  private static final Pattern NOT_IN_FILE_NAME = Pattern.compile("[^\\p{L}\\p{N}_.-]");

  private static final Map<String, Boolean> XML_NAMES = new ConcurrentHashMap<>();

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

  /** A name of XML 1.0 in any script, with an underscore for all punctuation of ASCII. */
  public static String forXml(String text) {
    String name =
        NOT_IN_IDENTIFIER
            .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
            .replaceAll(
                letter ->
                    letter.group().charAt(0) > '\u007f'
                            && XML_NAMES.computeIfAbsent("_" + letter.group(), Names::isXmlName)
                        ? "$0"
                        : "_");
    boolean startsRight =
        name.matches("[A-Za-z_].*")
            || (!name.isEmpty()
                && XML_NAMES.computeIfAbsent(name.substring(0, 1), Names::isXmlName));
    return startsRight ? name : "_" + name;
  }

  /** The JDK has the tables of letters that schemas validate by. */
  private static boolean isXmlName(String name) {
    try {
      DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .newDocument()
          .createElement(name);
      return true;
    } catch (DOMException | ParserConfigurationException refused) {
      return false;
    }
  }

  /** A file name that needs no quoting in any format. It is composed, as its URI will be. */
  public static String forFile(String text) {
    String name =
        NOT_IN_FILE_NAME.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll("_");
    return name.isEmpty() || name.startsWith("-") || name.startsWith(".") ? "_" + name : name;
  }

  /**
   * How the files beside a model start, for its name without the extension. Where letters had to
   * go, a checksum keeps the files of {@code my town} from those of {@code my_town}.
   */
  public static String forSideFiles(String baseName) {
    String plain = forFile(baseName);
    return plain.equals(baseName)
        ? plain
        : plain + "-" + HexFormat.of().toHexDigits(baseName.hashCode());
  }

  /** A relative path of such file names as a URI. */
  public static String asUri(String path) {
    return URI.create(path).toASCIIString();
  }
}
