package org.cga.runtime.info;

import java.io.Serializable;
import org.cga.runtime.resource.SourceSpan;

/** A place in a rule file that names files, and what can be known of them before running. */
public record AssetReference(Kind kind, String path, SourceSpan span) implements Serializable {
  /** How the path is to be read. */
  public enum Kind {
    /** One file, which the rules need if they come here. */
    FILE,
    /** One file that the rules only ask about, or a string that may be a path. */
    OPTIONAL_FILE,
    /** A query as {@code fileSearch} takes it, with {@code *} for each part that is not known. */
    PATTERN,
    /** The path of one file, with {@code *} for each part that is not known before running. */
    COMPUTED_PATH
  }
}
