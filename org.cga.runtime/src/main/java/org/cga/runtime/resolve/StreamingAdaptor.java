package org.cga.runtime.resolve;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;

/** An adaptor whose content need not fit into memory. Maps and images are read as streams. */
public interface StreamingAdaptor extends Adaptor {
  /** A new stream from the start of the content, which the caller closes. */
  InputStream open(URI uri) throws IOException;

  @Override
  default byte[] read(URI uri) throws IOException {
    try (InputStream content = open(uri)) {
      return content.readAllBytes();
    }
  }
}
