package org.cga.runtime.info;

import java.io.Serializable;
import java.util.Set;
import org.cga.runtime.resource.SourceSpan;

/**
 * A place in a rule file that names files, and what can be known of them before running.
 *
 * @param conditions the rules name this path only if all of these hold
 */
public record AssetReference(Kind kind, String path, SourceSpan span, Set<Condition> conditions)
    implements Serializable {
  public AssetReference {
    conditions = Set.copyOf(conditions);
  }

  public AssetReference(Kind kind, String path, SourceSpan span) {
    this(kind, path, span, Set.of());
  }

  /** That {@code fileExists} at a place gives this answer for a path. */
  public record Condition(String path, boolean exists, SourceSpan span) implements Serializable {}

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
