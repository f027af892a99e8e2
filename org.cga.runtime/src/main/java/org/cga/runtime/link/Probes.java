package org.cga.runtime.link;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.Constant;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.debug.AttributeOrigin;
import org.cga.runtime.derive.Probe;
import org.cga.runtime.derive.Role;
import org.cga.runtime.program.AttributeOverride;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;

/**
 * Puts {@link Probe probes} round the expressions of a program that is linked for a trace. {@link
 * #NONE} hands each expression back as it is.
 */
final class Probes {
  static final Probes NONE = new Probes(false, Optional::of);
  static final Probes ALL = new Probes(true, Optional::of);

  private final boolean isOn;
  private final Function<SourceSpan, Optional<SourceSpan>> relocation;

  private Probes(boolean isOn, Function<SourceSpan, Optional<SourceSpan>> relocation) {
    this.isOn = isOn;
    this.relocation = relocation;
  }

  /** For code that was compiled from a copy of its text. */
  static Probes relocating(Function<SourceSpan, Optional<SourceSpan>> toOriginal) {
    return new Probes(true, toOriginal);
  }

  /** Any term. What is written out, and so needs no explaining, gets no probe. */
  Expression term(Term term, Expression linked) {
    return !isOn || linked instanceof Constant || term instanceof Term.Selector
        ? linked
        : probe(linked, term, Role.OPERAND, Optional.empty());
  }

  List<Expression> arguments(List<Term> terms, List<Expression> linked, SourceSpan call) {
    return each(
        linked,
        index -> {
          Term term = terms.get(index);
          return probe(
              linked.get(index),
              term,
              new Role.Argument(index),
              spanOf(term).or(() -> Optional.of(call)));
        });
  }

  /** The places are those of guards and branches in turn, or none. */
  List<Expression> guards(
      boolean isByChance, List<Term> terms, List<Expression> linked, List<SourceSpan> places) {
    return each(
        linked,
        index -> {
          Optional<SourceSpan> place = placeOf(places, 2 * index);
          boolean sharesLine =
              place
                  .map(SourceSpan::line)
                  .equals(placeOf(places, 2 * index + 1).map(SourceSpan::line));
          return isByChance && linked.get(index) instanceof Constant
              ? linked.get(index)
              : probe(
                  linked.get(index),
                  terms.get(index),
                  new Role.Guard(isByChance, sharesLine),
                  place);
        });
  }

  List<Expression> branches(Term.Choice choice, List<Expression> linked) {
    return each(
        linked,
        index -> {
          boolean isElse = index == choice.guards().size();
          Optional<Term> guard =
              isElse ? Optional.empty() : Optional.of(choice.guards().get(index));
          return probe(
              linked.get(index),
              choice.values().get(index),
              new Role.Branch(choice.isByChance(), guard),
              placeOf(choice.places(), 2 * index + (isElse ? 0 : 1)));
        });
  }

  /** The {@code with} variables of a function, or without a callee those of a rule. */
  List<Expression> variables(
      Definition.Variant<?> variant, List<Expression> linked, Optional<Role.Callee> callee) {
    return each(
        linked,
        index -> {
          Definition.Local local = variant.locals().get(index);
          return probe(
              linked.get(index),
              local.value(),
              new Role.Variable(local.name(), callee),
              placeOf(variant.places(), index));
        });
  }

  /** Empty if there are no probes. */
  Optional<Role.Callee> callee(
      Instance home, String name, List<String> parameters, SourceSpan span) {
    return isOn
        ? Optional.of(new Role.Callee(name, parameters, span, new Watches(home, span)))
        : Optional.empty();
  }

  Expression body(Definition.Variant<?> variant, Expression linked, Optional<Role.Callee> callee) {
    return body(
        (Term) variant.body(), linked, callee, placeOf(variant.places(), variant.locals().size()));
  }

  Expression body(
      Term term, Expression linked, Optional<Role.Callee> callee, Optional<SourceSpan> place) {
    return callee.map(it -> probe(linked, term, new Role.Body(it), place)).orElse(linked);
  }

  /** All that gives an attribute its first value, which is written at this place. */
  Expression initial(
      Attribute attribute,
      Expression linked,
      AttributeOrigin.Kind kind,
      String style,
      SourceSpan place) {
    return isOn
        ? new Probe(
            linked, readOf(attribute), new Role.Initial(attribute, kind, style), Optional.of(place))
        : linked;
  }

  /** An attribute that passes its value down to an imported one. */
  Expression passedDown(Attribute source) {
    return isOn ? term(readOf(source), source) : source;
  }

  Expression replacement(Attribute attribute, AttributeOverride override, Expression linked) {
    return isOn
        ? probe(
            linked,
            override.value().orElseThrow(),
            new Role.Replacement(attribute),
            Optional.of(override.span()))
        : linked;
  }

  private static Term readOf(Attribute attribute) {
    return new Term.Call(
        new Name(List.of(), attribute.name()), List.of(), attribute.type(), attribute.span());
  }

  private List<Expression> each(List<Expression> linked, IntFunction<Expression> probed) {
    return isOn ? IntStream.range(0, linked.size()).mapToObj(probed).toList() : linked;
  }

  /** A term that has a probe already gets this one instead. */
  private Expression probe(Expression linked, Term term, Role role, Optional<SourceSpan> place) {
    return new Probe(
        linked instanceof Probe plain ? plain.inner() : linked,
        term,
        role,
        place.or(() -> spanOf(term)).flatMap(relocation));
  }

  private static Optional<SourceSpan> placeOf(List<SourceSpan> places, int index) {
    return places.isEmpty() ? Optional.empty() : Optional.of(places.get(index));
  }

  private static Optional<SourceSpan> spanOf(Term term) {
    if (term instanceof Term.Call call) {
      return Optional.of(call.span());
    } else if (term instanceof Term.Builtin builtin) {
      return Optional.of(builtin.use().span());
    } else if (term instanceof Term.Infix infix) {
      return Optional.of(infix.span());
    } else if (term instanceof Term.Index index) {
      return Optional.of(index.span());
    }
    return term instanceof Term.Array array ? Optional.of(array.span()) : Optional.empty();
  }
}
