package org.cga.runtime.resolve;

import java.io.IOException;
import java.net.URI;
import java.util.Map;

/** An adaptor for URIs that hold others, such as folders, archives and the tables of a database. */
public interface ListingAdaptor extends Adaptor {
  /** All files in a container at any depth, by their paths from it, with forward slashes. */
  Map<String, URI> list(URI container) throws IOException;
}
