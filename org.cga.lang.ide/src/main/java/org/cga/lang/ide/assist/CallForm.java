package org.cga.lang.ide.assist;

import java.util.List;
import org.cga.lang.problem.Span;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Signature;

/** One way to call something: its name, and each parameter as it is shown. */
public record CallForm(String name, List<String> parameters, String documentation) {

  public String label() {
    return name + "(" + String.join(", ", parameters) + ")";
  }

  /** Where a parameter stands in the label. */
  public Span spanOf(int position) {
    int start =
        name.length()
            + 1
            + parameters.subList(0, position).stream().mapToInt(text -> text.length() + 2).sum();
    return new Span(start, start + parameters.get(position).length());
  }

  /** Without the old forms, unless there are no others. */
  static List<Signature> currentSignatures(Builtin builtin) {
    return builtin.signatures().stream()
        .filter(signature -> builtin.isDeprecated() || signature.deprecation().isEmpty())
        .toList();
  }
}
