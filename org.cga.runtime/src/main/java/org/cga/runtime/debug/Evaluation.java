package org.cga.runtime.debug;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/**
 * An expression as it was evaluated once, which tells why it had its value. Only the runtime
 * implements this.
 */
public interface Evaluation {
  /** The expression in CGA, on one line. A long one is cut short. */
  String text();

  Term term();

  /** Empty if the derivation failed in it. */
  Optional<Value> value();

  /** Where it is written; for a mere name or number, where the expression round it is. */
  Optional<SourceSpan> span();

  /**
   * What the value came from: operands and arguments; a function's {@code with} variables, the
   * conditions that it tested and the branch that it took; for a variable or an attribute, the
   * expression that gave it. Numbers and strings that are written out are left out.
   */
  List<Evaluation> causes();

  /** Present if the expression is an attribute or a constant. */
  Optional<AttributeOrigin> origin();

  /** The step that evaluates it. */
  Step step();
}
