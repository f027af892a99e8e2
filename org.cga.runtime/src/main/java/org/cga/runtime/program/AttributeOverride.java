package org.cga.runtime.program;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.resource.SourceSpan;

/**
 * An attribute that an import lists.
 *
 * @param value empty if the attribute is only protected from the importer's of the same name
 * @param span that of the name
 */
public record AttributeOverride(Name name, Optional<Term> value, SourceSpan span) implements Part {
  @Override
  public List<Term> children() {
    return value.stream().toList();
  }
}
