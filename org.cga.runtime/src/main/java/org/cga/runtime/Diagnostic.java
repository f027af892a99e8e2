package org.cga.runtime;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cga.runtime.resource.SourceSpan;

/**
 * A problem found while checking or deriving.
 *
 * @param code a stable name for this kind of problem, such as {@code syntax}
 * @param ruleChain the rules that led to it, from the start rule on; empty if none was running
 * @param shape the shape whose rule was running, if the tree was kept
 */
public record Diagnostic(
    SourceSpan span,
    Severity severity,
    String code,
    String message,
    List<String> ruleChain,
    Optional<ShapeNode> shape) {
  /** An error stops a compilation or fails one initial shape; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Diagnostic {
    ruleChain = List.copyOf(ruleChain);
  }

  /** A problem that belongs to no shape. */
  public Diagnostic(
      SourceSpan span, Severity severity, String code, String message, List<String> ruleChain) {
    this(span, severity, code, message, ruleChain, Optional.empty());
  }

  public static Diagnostic error(SourceSpan span, String code, String message) {
    return new Diagnostic(span, Severity.ERROR, code, message, List.of());
  }

  public static Diagnostic warning(SourceSpan span, String code, String message) {
    return new Diagnostic(span, Severity.WARNING, code, message, List.of());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The flaw that this warning of a derivation stands for, if it makes the model wrong. */
  public Optional<Flaw> flaw() {
    return isError() ? Optional.empty() : Flaw.ofCode(code);
  }

  /** {@code file:line:column: severity: message [code]}. */
  @Override
  public String toString() {
    return span + ": " + severity + ": " + message + " [" + code + "]";
  }
}
