package org.cga.runtime.info;

import java.util.List;
import java.util.Optional;

/** A style and the one that it extends; only the default style has no base. */
public record StyleInfo(String name, Optional<String> base, List<Annotation> annotations) {
  public StyleInfo {
    annotations = List.copyOf(annotations);
  }
}
