package org.cga.runtime.link;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.closure.Local;
import org.cga.runtime.closure.UserFunction;
import org.cga.runtime.derive.Role;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.ValueType;

/** The functions that have been linked, and the bodies, of rules too, that wait for it. */
final class Functions {
  private record Use(Instance instance, Symbols.Key key, List<ValueType> arguments) {}

  private record Linked(UserFunction function, Reads reads) {}

  private final Map<Use, Linked> linked = new HashMap<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final Probes probes;
  private final Optional<Trial> trial;

  Functions(Probes probes) {
    this(probes, Optional.empty());
  }

  Functions(Probes probes, Optional<Trial> trial) {
    this.probes = probes;
    this.trial = trial;
  }

  Optional<Trial> trial() {
    return trial;
  }

  Probes probes() {
    return probes;
  }

  /** The function for these argument types. What it reads is added to the caller's reads. */
  UserFunction get(Instance instance, String name, List<ValueType> arguments, Reads caller) {
    Use use = new Use(instance, new Symbols.Key(false, name, arguments.size()), arguments);
    Linked known = linked.computeIfAbsent(use, this::declare);
    caller.add(known.reads);
    return known.function;
  }

  private Linked declare(Use use) {
    Instance instance = use.instance;
    // A caller that was written for another style of an import may name what this one lacks.
    Definition definition =
        instance.inForce(use.key).orElseGet(() -> instance.symbols().first(use.key));
    Definition.Variant<?> variant =
        Symbols.variant(definition, definition.variants(), use.arguments);
    Term body = (Term) variant.body();
    TermLinker terms = new TermLinker(this, instance);
    List<Local> parameters = terms.declareParameters(definition, variant);
    String name = instance.prefix() + definition.name();
    UserFunction function = new UserFunction(name, parameters, body.type(), definition.span());
    boolean isPerEdge =
        definition instanceof Definition.Function written
            && written.isPerEdge()
            && use.arguments.equals(List.of(ValueType.FLOAT));
    later(
        () -> {
          Optional<Role.Callee> callee =
              probes.callee(instance, name, definition.parameters(), definition.span());
          List<Expression> locals = probes.variables(variant, terms.declareLocals(variant), callee);
          Expression value = probes.body(variant, terms.link(body), callee);
          function.define(
              locals,
              isPerEdge ? RunTimeLookups.givenElement(name, parameters.get(0), value) : value);
          function.setLinkage(terms.linkage(variant, List.of()));
        });
    return new Linked(function, terms.reads());
  }

  void later(Runnable work) {
    waiting.add(work);
  }

  void finishWaiting() {
    while (!waiting.isEmpty()) {
      waiting.remove().run();
    }
  }
}
