package org.cga.runtime.closure;

import java.util.function.Predicate;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.derive.Call;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.shape.InheritedState;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * An attribute or a constant of one instance of a rule file. As an expression, it reads the value
 * that the current shape has.
 */
public final class Attribute implements SlotExpression, Assignable {
  private final String name;
  private final ValueType type;
  private final boolean constant;
  private final int module;
  private final int slot;
  private final SourceSpan span;
  private Expression initial;
  private Expression own;
  private Attribute source;

  /**
   * The name carries its import prefixes. {@code module} numbers the instances of rule files from
   * zero, and {@code slot} the attributes within one.
   */
  public Attribute(
      String name, ValueType type, boolean constant, int module, int slot, SourceSpan span) {
    this.name = name;
    this.type = type;
    this.constant = constant;
    this.module = module;
    this.slot = slot;
    this.span = span;
  }

  /** Gives the default value, once, while lowering. It is evaluated without locals. */
  public void define(Expression initialValue) {
    initial = initialValue;
    own = initialValue;
  }

  /** Overrides the default value with an importing file's, while lowering. */
  public void replace(Expression value) {
    initial = value;
    source = this;
  }

  /** Takes the value of an importing file's attribute, which {@code read} reads, while lowering. */
  public void inherit(Attribute importers, Expression read) {
    initial = read;
    source = importers;
  }

  /**
   * Whether the value comes from an override of, or is passed down from, one of some attributes.
   */
  public boolean takesValueFrom(Predicate<Attribute> attributes) {
    return source != null
        && (attributes.test(source) || (!source.equals(this) && source.takesValueFrom(attributes)));
  }

  /**
   * What this attribute is to those that it takes its value from: the default that they replace.
   */
  public Expression valueFor(Predicate<Attribute> attributes) {
    return attributes.test(source) ? own : initial;
  }

  public String name() {
    return name;
  }

  public boolean isConstant() {
    return constant;
  }

  public SourceSpan span() {
    return span;
  }

  public int module() {
    return module;
  }

  public Expression initial() {
    return initial;
  }

  @Override
  public ValueType type() {
    return type;
  }

  @Override
  public int slot() {
    return slot;
  }

  @Override
  public Slots slots(Activation at) {
    return at.slotsOf(this);
  }

  @Override
  public void assign(Call call, Value value) {
    InheritedState inherited = call.shape().inherited();
    AttributeValues changed = inherited.attributes().with(this, value);
    call.setShape(call.shape().withInherited(inherited.withAttributes(changed)));
  }
}
