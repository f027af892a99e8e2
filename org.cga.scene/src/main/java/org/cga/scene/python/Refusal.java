package org.cga.scene.python;

import java.util.List;
import java.util.stream.Collectors;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;

/** Rules are the reason why there is no result. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Whether the rules could not be compiled, or went wrong as they ran. */
  final boolean isOfCompiler;

  final transient List<Diagnostic> causes;

  private Refusal(String message, boolean isOfCompiler, List<Diagnostic> causes) {
    super(message);
    this.isOfCompiler = isOfCompiler;
    this.causes = causes;
  }

  static Refusal ofCompiler(List<Diagnostic> errors) {
    String lines = errors.stream().map(Diagnostic::toString).collect(Collectors.joining("\n"));
    return new Refusal(lines, true, errors);
  }

  /** The keyword is the one that would have let the run go on. */
  static Refusal ofModel(Model model, Diagnostic cause, String keyword) {
    String message =
        "%s\n  on the shape '%s'; %s=True goes on all the same"
            .formatted(cause, model.initialShape().name(), keyword);
    return new Refusal(message, false, List.of(cause));
  }
}
