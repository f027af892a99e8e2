package org.cga.runtime.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.runtime.closure.Assignable;
import org.cga.runtime.derive.Call;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Collects the signatures of one built-in. A call takes the first that fits. */
public final class Declaration {
  private final Builtin.Kind kind;
  private final String name;
  private final String description;
  private final List<Signature> signatures = new ArrayList<>();
  private String example;
  private BlockForm block = BlockForm.NONE;
  private Optional<Assignable> setter = Optional.empty();
  private boolean onlyInSelectors;

  Declaration(Builtin.Kind kind, String name, String description) {
    this.kind = kind;
    this.name = name;
    this.description = description;
    this.example = name;
  }

  /** A line of CGA that checks and runs on a plain lot: operations, or an expression. */
  public Declaration example(String code) {
    example = code;
    return this;
  }

  /** The block that the signatures declared from here on take. */
  public Declaration block(BlockForm form) {
    block = form;
    return this;
  }

  /** Adds a signature of an operation. */
  public Declaration does(Implementation.Effect effect, Parameter... parameters) {
    return add(effect, parameters);
  }

  public Declaration givesNumber(Implementation.NumberResult function, Parameter... parameters) {
    return add(function, parameters);
  }

  public Declaration givesBool(Implementation.BoolResult function, Parameter... parameters) {
    return add(function, parameters);
  }

  public Declaration givesString(Function<Call, String> function, Parameter... parameters) {
    return gives(ValueType.STRING, call -> Value.of(function.apply(call)), parameters);
  }

  /** Adds a signature of a function of any type. */
  public Declaration gives(
      ValueType type, Function<Call, ? extends Value> function, Parameter... parameters) {
    return add(new Implementation.ValueResult(type, function), parameters);
  }

  /** Marks the last signature as an old form, with advice such as "write innerRectangle(scope)". */
  public Declaration deprecated(String advice) {
    Signature last = signatures.remove(signatures.size() - 1);
    signatures.add(
        new Signature(last.parameters(), last.block(), last.implementation(), Optional.of(advice)));
    return this;
  }

  /** Lets {@code set} write this shape attribute. */
  public Declaration writable(Assignable assignment) {
    setter = Optional.of(assignment);
    return this;
  }

  /** Marks a function that asks about {@link Call#candidate}. */
  public Declaration onlyInSelectors() {
    onlyInSelectors = true;
    return this;
  }

  private Declaration add(Implementation implementation, Parameter... parameters) {
    signatures.add(new Signature(List.of(parameters), block, implementation, Optional.empty()));
    return this;
  }

  Builtin build() {
    return new Builtin(kind, name, description, example, signatures, setter, onlyInSelectors);
  }
}
