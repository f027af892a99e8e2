package org.cga.runtime.resolve;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.cga.runtime.extension.Extension;

/** Reads what the URIs of some schemes stand for. */
public interface Adaptor extends Extension {
  /** The schemes in lower case, such as {@code file}. */
  List<String> schemes();

  byte[] read(URI uri) throws IOException;

  /** A token that changes whenever the content does; caches compare it. */
  String revision(URI uri);

  /** How messages name the content. */
  default String displayName(URI uri) {
    return uri.toString();
  }
}
