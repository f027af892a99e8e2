package org.cga.lang.ide.sources;

import com.google.common.net.PercentEscaper;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The file URIs of editors, which differ in what they escape. */
public final class FileUris {
  private static final Pattern FILE =
      Pattern.compile("(?is)file:(?://(?:localhost|(?<host>[^/]*)))?(?<path>/.*)");

  private static final PercentEscaper WHAT_IS_BARE = new PercentEscaper("/:%-._~", false);

  private FileUris() {}

  /** Empty for another scheme, and for a file that this system cannot name. */
  public static Optional<Path> pathOf(String uri) {
    Matcher parts = FILE.matcher(uri);
    if (!parts.matches()) {
      return Optional.empty();
    }
    try {
      String host = Optional.ofNullable(parts.group("host")).orElse("");
      String path =
          WHAT_IS_BARE.escape(parts.group("path")).replaceAll("%(?!\\p{XDigit}{2})", "%25");
      return Optional.of(Path.of(URI.create("file://" + host + path)).normalize());
    } catch (IllegalArgumentException noPath) {
      return Optional.empty();
    }
  }
}
