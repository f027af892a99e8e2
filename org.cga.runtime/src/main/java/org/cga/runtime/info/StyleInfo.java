package org.cga.runtime.info;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** A style and the one that it extends; only the default style has no base. */
public record StyleInfo(String name, Optional<String> base, List<Annotation> annotations)
    implements Serializable {
  /** The name of the style that every rule file has. */
  public static final String DEFAULT = "Default";

  public StyleInfo {
    annotations = List.copyOf(annotations);
  }
}
