package org.cga.runtime.derive;

import java.util.Optional;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.program.ShortText;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * An expression that has each of its evaluations recorded. Only a program that is linked for a
 * trace has probes, so other derivations pay nothing for them.
 */
public record Probe(Expression inner, Term term, Role role, Optional<SourceSpan> span)
    implements Expression {
  @Override
  public ValueType type() {
    return inner.type();
  }

  @Override
  public Value value(Activation at) {
    EvaluationRecorder recorder = at.derivation().recorder().evaluations();
    RecordedEvaluation evaluation = recorder.begin(this, at);
    Value value = inner.value(at);
    if (evaluation != null) {
      recorder.end(evaluation, value);
    }
    return value;
  }

  @Override
  public double number(Activation at) {
    return ((FloatValue) value(at)).value();
  }

  @Override
  public boolean bool(Activation at) {
    return ((BoolValue) value(at)).value();
  }

  @Override
  public String string(Activation at) {
    return ((StringValue) value(at)).value();
  }

  @Override
  public ArrayValue array(Activation at) {
    return (ArrayValue) value(at);
  }

  /** The attribute or constant that this expression is; null if it is none. */
  Attribute attributeRead() {
    return term instanceof Term.Call && inner instanceof Attribute attribute ? attribute : null;
  }

  /** The function that this is directly in; empty for any part further down, and in a rule. */
  Optional<Role.Callee> callee() {
    if (role instanceof Role.Body body) {
      return Optional.of(body.callee());
    }
    return role instanceof Role.Variable variable ? variable.callee() : Optional.empty();
  }

  /** Whether, in a function, the debugger rests before it. Of a choice, it rests at the parts. */
  boolean isStop() {
    return role instanceof Role.Variable
        || role instanceof Role.Guard
        || ((role instanceof Role.Body || role instanceof Role.Branch)
            && !(term instanceof Term.Choice));
  }

  String text() {
    String own = ShortText.of(term);
    if (role instanceof Role.Variable variable) {
      return variable.name() + " := " + own;
    } else if (role instanceof Role.Guard guard) {
      return guardText(guard.isByChance(), term);
    } else if (role instanceof Role.Branch branch) {
      return branch.guard().map(it -> guardText(branch.isByChance(), it)).orElse("else")
          + " : "
          + own;
    }
    return own;
  }

  private static String guardText(boolean isByChance, Term guard) {
    return isByChance ? ShortText.of(guard) + "%" : "case " + ShortText.of(guard);
  }
}
