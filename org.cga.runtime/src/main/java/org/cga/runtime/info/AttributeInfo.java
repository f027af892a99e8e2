package org.cga.runtime.info;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ValueType;

/**
 * An attribute and the style that declares it. Its annotations include the {@code Group} that is in
 * force where it stands, and {@code Hidden} if its import hides it.
 */
public record AttributeInfo(
    String name, ValueType type, String style, List<Annotation> annotations, SourceSpan span)
    implements Serializable {
  public AttributeInfo {
    annotations = List.copyOf(annotations);
  }

  /** The first annotation of this name, given without its {@code @}. */
  public Optional<Annotation> annotation(String annotationName) {
    return annotations.stream().filter(it -> it.name().equals(annotationName)).findFirst();
  }

  public boolean isHidden() {
    return annotation("Hidden").isPresent();
  }
}
