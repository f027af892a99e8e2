package org.cga.runtime.info;

import java.io.Serializable;
import java.util.List;
import org.cga.runtime.resource.SourceSpan;

/** A rule, with the names of its parameters and the style that declares it. */
public record RuleInfo(
    String name,
    List<String> parameters,
    String style,
    List<Annotation> annotations,
    SourceSpan span)
    implements Serializable {
  public RuleInfo {
    parameters = List.copyOf(parameters);
    annotations = List.copyOf(annotations);
  }
}
