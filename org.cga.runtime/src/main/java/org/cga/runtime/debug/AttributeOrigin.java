package org.cga.runtime.debug;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.resource.SourceSpan;

/**
 * What gave an attribute or a constant the value that it has on one shape.
 *
 * @param name with its import prefixes
 * @param style the style of its definition, for {@link Kind#DEFAULT} and {@link Kind#STYLE}
 * @param span the definition, the override or the {@code set}
 * @param step the {@code set}, or the successor of the dynamic import that gave a value
 * @param causes the expressions that were evaluated for it there
 */
public record AttributeOrigin(
    String name,
    Kind kind,
    String style,
    SourceSpan span,
    Optional<Step> step,
    List<Evaluation> causes) {
  /** Who had the last word. */
  public enum Kind {
    /** Its definition in the default style. */
    DEFAULT,
    /** Its definition in another style. */
    STYLE,
    /** An importing file, which overrides it or passes its own attribute down. */
    IMPORT,
    /** The initial shape came with the value. */
    GIVEN,
    SET
  }
}
