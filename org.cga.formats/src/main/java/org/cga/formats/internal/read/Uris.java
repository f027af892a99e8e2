package org.cga.formats.internal.read;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;

/** The paths that formats give as URIs. Nothing is ever fetched from a network. */
public final class Uris {
  private Uris() {}

  /** The path without a {@code file:} scheme and percent signs; many tools write it unescaped. */
  public static String toPath(String uri) {
    String path = uri.replaceFirst("(?i)^file:(//)?", "");
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return path;
    }
  }
}
