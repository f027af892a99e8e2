package org.cga.lang.internal.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cga.lang.internal.model.DynamicCall;
import org.cga.lang.internal.model.Import;
import org.cga.lang.internal.model.Member;
import org.cga.lang.internal.model.Replacement;
import org.cga.lang.internal.model.RuleDefinition;
import org.cga.lang.internal.model.RuleOverride;
import org.cga.lang.internal.model.RuleRoutine;
import org.cga.lang.internal.model.Variable;
import org.cga.lang.internal.problem.Code;
import org.cga.lang.internal.problem.Problem;
import org.cga.lang.internal.scoping.Overrides;
import org.cga.lang.internal.scoping.Place;
import org.cga.lang.internal.source.Key;
import org.cga.lang.internal.source.Nodes;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.lang.internal.types.Callee;
import org.cga.lang.internal.types.Specialisation;
import org.cga.lang.internal.types.Type;
import org.cga.lang.internal.types.TypeChecker;
import org.cga.runtime.Program;
import org.cga.runtime.SourceSpan;
import org.cga.runtime.internal.derive.DerivationException;
import org.cga.runtime.internal.program.Body;
import org.cga.runtime.internal.program.Expression;
import org.cga.runtime.internal.program.Operation;
import org.cga.runtime.internal.program.Rule;
import org.cga.runtime.internal.program.Successor;

/**
 * The rules of an instance, after its importers have replaced some. A dynamic import that overrides
 * rules gets a space of its own on the same instance.
 */
final class RuleSpace {
  /** The rule overrides of a dynamic import, with the surroundings in which they were written. */
  record DynamicOverrides(
      List<Replacement> overrides,
      RuleSpace caller,
      Specialisation checked,
      Map<Variable, Expression> captured) {}

  /** A rule's text and the space in which its names are read. */
  private record Source(RuleRoutine routine, RuleSpace space) {}

  private record Use(Key key, List<Type> arguments, boolean original) {}

  private final Lowering lowering;
  private final Instance instance;
  private final Optional<RuleSpace> parent;
  private final Optional<DynamicOverrides> dynamic;
  private final Map<Import, RuleSpace> imports = new HashMap<>();
  private final Map<Use, Optional<Rule>> rules = new HashMap<>();

  RuleSpace(Lowering lowering, Instance root) {
    this(lowering, root, Optional.empty(), Optional.empty());
  }

  private RuleSpace(
      Lowering lowering,
      Instance instance,
      Optional<RuleSpace> parent,
      Optional<DynamicOverrides> dynamic) {
    this.lowering = lowering;
    this.instance = instance;
    this.parent = parent;
    this.dynamic = dynamic;
  }

  Instance instance() {
    return instance;
  }

  RuleSpace follow(List<Import> path) {
    RuleSpace reached = this;
    for (Import statement : path) {
      RuleSpace outer = reached;
      reached =
          outer.imports.computeIfAbsent(
              statement,
              key ->
                  new RuleSpace(
                      lowering,
                      outer.instance.imports().get(key),
                      Optional.of(outer),
                      Optional.empty()));
    }
    return reached;
  }

  RuleSpace with(DynamicOverrides overrides) {
    return new RuleSpace(lowering, instance, parent, Optional.of(overrides));
  }

  void addEntryRules(Map<String, Rule> entryRules) {
    for (Key key : instance.unit().symbols().keys()) {
      if (key.isRule() && key.arity() == 0) {
        Place place =
            new Place(List.of(), instance.unit(), Program.DEFAULT_STYLE, key.name()).innermost();
        follow(place.path())
            .rule(key.named(place.name()), List.of(), false)
            .ifPresent(rule -> entryRules.put(rule.name(), rule));
      }
    }
    instance
        .imports()
        .keySet()
        .forEach(statement -> follow(List.of(statement)).addEntryRules(entryRules));
  }

  /** Empty if no file defines the rule. The original is the one that no importer has replaced. */
  Optional<Rule> rule(Key key, List<Type> arguments, boolean original) {
    return rules.computeIfAbsent(
        new Use(key, arguments, original),
        use -> sourceOf(key, original).map(source -> declare(key, source, arguments)));
  }

  private Optional<Source> sourceOf(Key key, boolean original) {
    Optional<Member> own = instance.effective(key);
    Optional<Source> source = own.map(member -> new Source((RuleDefinition) member, this));
    if (original || !own.map(instance.unit().symbols()::isInDefaultStyle).orElse(true)) {
      return source;
    }
    Optional<Source> overridden =
        dynamic.flatMap(
            call ->
                Overrides.find(call.overrides(), key)
                    .map(found -> new Source((RuleOverride) found, call.caller())));
    Key dotted = key;
    for (RuleSpace inner = this; inner.parent.isPresent(); inner = inner.parent.get()) {
      RuleSpace outer = inner.parent.get();
      Import statement = inner.instance.origin().orElseThrow().statement();
      Optional<Replacement> listed = Overrides.find(statement.getOverrides(), dotted);
      dotted = dotted.named(statement.getName() + "." + dotted.name());
      Optional<RuleRoutine> replacement =
          outer
              .instance
              .effective(dotted)
              .map(RuleRoutine.class::cast)
              .or(() -> listed.map(RuleRoutine.class::cast));
      if (replacement.isPresent()) {
        source = Optional.of(new Source(replacement.get(), outer));
      }
    }
    return overridden.isPresent() ? overridden : source;
  }

  private Rule declare(Key key, Source source, List<Type> arguments) {
    RuleRoutine routine = source.routine();
    Instance home = source.space().instance;
    Optional<DynamicOverrides> call =
        dynamic.filter(any -> routine.eContainer() instanceof DynamicCall);
    Specialisation checked =
        call.isPresent()
            ? TypeChecker.of(home.unit())
                .specialise((RuleOverride) routine, arguments, call.get().checked())
            : new Callee(home.unit(), routine, arguments).checked();
    ExpressionLowering expressions = new ExpressionLowering(lowering, home, checked);
    call.ifPresent(overrides -> expressions.variables().putAll(overrides.captured()));
    String name = instance.prefix() + key.name();
    Rule rule =
        new Rule(name, expressions.declareParameters(routine, arguments), home.span(routine));
    Optional<String> failure =
        arguments.isEmpty() ? Optional.empty() : lowering.failures().reason(checked, home.unit());
    if (failure.isPresent()) {
      refuse(rule, home.unit(), routine, arguments, failure.get());
    } else {
      OperationLowering operations =
          new OperationLowering(lowering, source.space(), expressions, routine, name);
      lowering.later(
          () -> {
            rule.define(expressions.declareLocals(routine), operations.body(routine.getBody()));
            Watches watches = lowering.watches();
            String prefix = home.prefix();
            rule.prepareForDebugging(
                expressions.locals(), text -> watches.compile(rule, prefix, text));
          });
    }
    return rule;
  }

  /**
   * Only now is it known with which arguments an imported file calls a rule that replaces its own.
   */
  private void refuse(
      Rule rule, RuleUnit unit, RuleRoutine routine, List<Type> arguments, String reason) {
    String given = arguments.stream().map(Type::phrase).collect(Collectors.joining(", "));
    String message = "'" + rule.name() + "' is called with " + given + ". " + reason;
    lowering.report(unit, new Problem(Code.ARGUMENT_TYPE, Nodes.nameSpan(routine), message));
    SourceSpan span = rule.span();
    Operation fail =
        at -> {
          throw new DerivationException(span, Code.ARGUMENT_TYPE.id(), message);
        };
    rule.define(List.of(), new Body(fail, Successor.leaf(rule.name(), span)));
  }
}
