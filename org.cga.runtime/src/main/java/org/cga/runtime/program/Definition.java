package org.cga.runtime.program;

import java.io.Serializable;
import java.util.List;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ValueType;

/**
 * An attribute, a constant, a function or a rule, in one style. Rules have names of their own; the
 * others share theirs, and differ by their number of parameters.
 */
public sealed interface Definition extends Part {
  String name();

  String style();

  List<String> parameters();

  /** One for each list of argument types that a call can give; none if nothing calls it. */
  List<? extends Variant<?>> variants();

  SourceSpan span();

  @Override
  default List<? extends Part> children() {
    return variants();
  }

  /** A {@code with} variable. It may read the parameters and those before it. */
  record Local(String name, Term value) implements Serializable {}

  /**
   * The typed content of a definition, for one list of argument types.
   *
   * @param places where each local and then the body is written; none if it has no text
   */
  record Variant<B extends Part>(
      List<ValueType> parameterTypes, List<Local> locals, B body, List<SourceSpan> places)
      implements Part {
    public Variant(List<ValueType> parameterTypes, List<Local> locals, B body) {
      this(parameterTypes, locals, body, List.of());
    }

    public Variant {
      places = List.copyOf(places);
      parameterTypes = List.copyOf(parameterTypes);
      locals = List.copyOf(locals);
    }

    @Override
    public List<Part> children() {
      return Parts.join(locals.stream().map(Local::value).toList(), List.of(body));
    }
  }

  /** An attribute or a constant: it is evaluated once for an initial shape, and kept. */
  record Attribute(
      String name,
      String style,
      boolean isConstant,
      Variant<Term> value,
      SourceSpan span,
      SourceSpan nameSpan)
      implements Definition {
    public ValueType type() {
      return value.body().type();
    }

    @Override
    public List<String> parameters() {
      return List.of();
    }

    @Override
    public List<Variant<Term>> variants() {
      return List.of(value);
    }
  }

  /**
   * A function.
   *
   * @param isPerEdge whether it is an old attribute with an index, which an initial shape's array
   *     of its name answers
   * @param template the definition in CGA, without types, from which a debugger's expression gets
   *     further variants
   */
  record Function(
      String name,
      String style,
      List<String> parameters,
      boolean isPerEdge,
      String template,
      List<Variant<Term>> variants,
      SourceSpan span)
      implements Definition {
    public Function {
      parameters = List.copyOf(parameters);
      variants = List.copyOf(variants);
    }
  }

  /** A rule. Under a name with an import's prefix, it replaces that file's rule. */
  record Rule(
      String name,
      String style,
      List<String> parameters,
      List<Variant<Statement.Body>> variants,
      SourceSpan span,
      SourceSpan nameSpan)
      implements Definition {
    public Rule {
      parameters = List.copyOf(parameters);
      variants = List.copyOf(variants);
    }
  }
}
