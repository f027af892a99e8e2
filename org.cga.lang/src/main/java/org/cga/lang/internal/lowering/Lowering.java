package org.cga.lang.internal.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.Routine;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.RuleOverride;
import org.cga.lang.model.RuleRoutine;
import org.cga.lang.model.Variable;
import org.cga.lang.problem.Span;
import org.cga.lang.scoping.Overrides;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.FileSymbols;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.source.SourceText;
import org.cga.lang.types.CallFailures;
import org.cga.lang.types.Callee;
import org.cga.lang.types.Specialisation;
import org.cga.lang.types.Type;
import org.cga.lang.types.TypeChecker;
import org.cga.runtime.Program;
import org.cga.runtime.program.AttributeOverride;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Part;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.ValueType;

/**
 * Lowers a file and its imports, in all styles. They must have been checked without errors, other
 * than imports that are missing: each of those leaves a {@link Gap}.
 *
 * <p>A definition gets a variant for each list of argument types that can reach it. A call can
 * reach its name's definition in every style, and whatever an importer puts in its place. Variants
 * wait in a queue, so neither recursion nor long chains of rules deepen the stack.
 */
public final class Lowering {
  /** A name in the file that the prefixes of a call lead to. */
  private record Target(RuleUnit unit, MemberKey key) {}

  private record Call(Target target, List<Type> arguments) {}

  private record Lowered<B extends Part>(Definition.Variant<B> variant, List<Call> calls) {}

  /** The variants of one file. They last as long as it and its imports stay as they are. */
  private static final class Kept {
    private final Map<Callee, Lowered<Term>> values = new HashMap<>();
    private final Map<Callee, Lowered<Statement.Body>> bodies = new HashMap<>();
  }

  private final Map<Target, List<Routine>> replacements = new HashMap<>();
  private final Map<Target, Set<List<Type>>> called = new HashMap<>();

  /** The variants with a dynamic import that overrides a target, and so holds variants for it. */
  private final Map<Target, Set<Callee>> overriders = new HashMap<>();

  private final Map<Routine, Map<List<Type>, Definition.Variant<Term>>> values = new HashMap<>();
  private final Map<Routine, Map<List<Type>, Definition.Variant<Statement.Body>>> bodies =
      new HashMap<>();
  private final Set<Callee> waiting = new LinkedHashSet<>();
  private final CallFailures failures = new CallFailures();
  private Callee current;

  /** Those of the variant that is being lowered. */
  private List<Call> calls = new ArrayList<>();

  private boolean holdsOverride;

  private Lowering() {}

  /** The main file, then each that it imports. */
  public static List<CompiledFile> of(RuleUnit main) {
    return of(main, List.of());
  }

  /** The same, with variants that nothing in the files calls. */
  public static List<CompiledFile> of(RuleUnit main, List<Callee> further) {
    Lowering lowering = new Lowering();
    lowering.waiting.addAll(further);
    main.closure().forEach(lowering::start);
    Map<Import, List<AttributeOverride>> overrides = new HashMap<>();
    for (RuleUnit unit : main.closure()) {
      for (Import statement : unit.symbols().imports()) {
        Specialisation checked = TypeChecker.of(unit).around(statement).orElseThrow();
        overrides.put(
            statement,
            new ExpressionLowering(lowering, checked).overrides(statement.getOverrides()));
      }
    }
    lowering.finishWaiting();
    return main.closure().stream().map(unit -> lowering.fileOf(unit, overrides)).toList();
  }

  /** Notes what replaces an imported rule, and queues what needs no call to be run. */
  private void start(RuleUnit unit) {
    for (Member member : definitionsOf(unit)) {
      if (member instanceof RuleDefinition) {
        ScopedName place = ScopedName.of(unit, member, member.getName()).innermost();
        startRule(unit, member, Optional.of(place).filter(it -> !it.path().isEmpty()));
      } else if (MemberKind.of(member).isStored()) {
        waiting.add(new Callee(unit, member, List.of()));
      }
    }
    for (Import statement : unit.symbols().imports()) {
      ruleOverrides(statement.getOverrides())
          .forEach(rule -> startRule(unit, rule, Overrides.placeOf(unit, rule)));
    }
  }

  private void startRule(RuleUnit unit, Routine rule, Optional<ScopedName> replaced) {
    if (rule.getParameters().isEmpty()) {
      waiting.add(new Callee(unit, rule, List.of()));
    } else if (replaced.isPresent()) {
      replacements
          .computeIfAbsent(targetOf(replaced.get(), rule), any -> new ArrayList<>())
          .add(rule);
    }
  }

  private static Target targetOf(ScopedName replaced, Routine rule) {
    ScopedName inner = replaced.innermost();
    return new Target(inner.unit(), MemberKey.rule(inner.name(), rule.getParameters().size()));
  }

  static Stream<RuleOverride> ruleOverrides(List<Replacement> overrides) {
    return overrides.stream().filter(RuleOverride.class::isInstance).map(RuleOverride.class::cast);
  }

  /** Without those that repeat an earlier one. */
  private static List<Member> definitionsOf(RuleUnit unit) {
    return unit.symbols().members().stream()
        .filter(member -> unit.symbols().inAllStyles(MemberKey.of(member)).contains(member))
        .toList();
  }

  /** Notes a call, so that all that it can reach gets a variant for its arguments. */
  void call(RuleUnit unit, MemberKey key, List<Type> arguments) {
    Target target = new Target(unit, key);
    calls.add(new Call(target, arguments));
    if (!called.computeIfAbsent(target, any -> new LinkedHashSet<>()).add(arguments)) {
      return;
    }
    List<Routine> reached = new ArrayList<>(unit.symbols().inAllStyles(key));
    reached.addAll(replacements.getOrDefault(target, List.of()));
    for (Routine routine : reached) {
      Map<List<Type>, ?> known = key.isRule() ? bodies.get(routine) : values.get(routine);
      if (known == null || !known.containsKey(arguments)) {
        waiting.add(new Callee(RuleUnit.of(routine), routine, arguments));
      }
    }
    waiting.addAll(overriders.getOrDefault(target, Set.of()));
  }

  /**
   * A rule of a dynamic import. The variant that holds it is lowered anew if more calls turn up.
   */
  Definition.Rule dynamicRule(RuleOverride rule, Specialisation caller) {
    holdsOverride = true;
    RuleUnit unit = caller.unit();
    Set<List<Type>> given = Set.of(List.of());
    if (!rule.getParameters().isEmpty()) {
      Target target = targetOf(Overrides.placeOf(unit, rule).orElseThrow(), rule);
      overriders.computeIfAbsent(target, any -> new LinkedHashSet<>()).add(current);
      given = called.getOrDefault(target, Set.of());
    }
    Map<List<Type>, Definition.Variant<Statement.Body>> variants = new HashMap<>();
    for (List<Type> arguments : List.copyOf(given)) {
      variants.put(
          arguments,
          ruleVariant(rule, arguments, TypeChecker.of(unit).specialise(rule, arguments, caller)));
    }
    return ruleOf(rule, Nodes.name(rule), Program.DEFAULT_STYLE, variants);
  }

  private void finishWaiting() {
    while (!waiting.isEmpty()) {
      current = waiting.iterator().next();
      waiting.remove(current);
      List<Type> arguments = current.arguments();
      Kept kept = current.unit().derived(Kept.class, unit -> new Kept());
      if (current.routine() instanceof RuleRoutine rule) {
        Definition.Variant<Statement.Body> variant =
            keptOrNew(kept.bodies, () -> ruleVariant(rule, arguments, current.checked()));
        bodies.computeIfAbsent(rule, any -> new HashMap<>()).put(arguments, variant);
      } else if (current.checked().result().isKnown()) {
        FunctionDefinition function = (FunctionDefinition) current.routine();
        Definition.Variant<Term> variant =
            keptOrNew(kept.values, () -> valueVariant(function, arguments));
        values.computeIfAbsent(function, any -> new HashMap<>()).put(arguments, variant);
      }
    }
  }

  /** A variant with a rule override depends on the calls of all files, and is not kept. */
  private <B extends Part> Definition.Variant<B> keptOrNew(
      Map<Callee, Lowered<B>> kept, Supplier<Definition.Variant<B>> lower) {
    calls = new ArrayList<>();
    holdsOverride = false;
    Lowered<B> known = kept.get(current);
    if (known != null) {
      known.calls.forEach(it -> call(it.target.unit, it.target.key, it.arguments));
      return known.variant;
    }
    Definition.Variant<B> variant = lower.get();
    if (!holdsOverride) {
      kept.put(current, new Lowered<>(variant, calls));
    }
    return variant;
  }

  private Definition.Variant<Term> valueVariant(FunctionDefinition function, List<Type> arguments) {
    ExpressionLowering expressions = new ExpressionLowering(this, current.checked());
    return new Definition.Variant<>(
        valueTypes(arguments),
        expressions.locals(function),
        expressions.lower(function.getBody()),
        expressions.places(function, function.getBody()));
  }

  private Definition.Variant<Statement.Body> ruleVariant(
      RuleRoutine rule, List<Type> arguments, Specialisation checked) {
    ExpressionLowering expressions = new ExpressionLowering(this, checked);
    Optional<String> failure =
        arguments.isEmpty() ? Optional.empty() : failures.reason(checked, checked.unit());
    if (failure.isPresent()) {
      Statement.Body refusal =
          new Statement.Body(
              List.of(new Statement.TypeError(failure.get())), expressions.span(rule));
      return new Definition.Variant<>(valueTypes(arguments), List.of(), refusal);
    }
    return new Definition.Variant<>(
        valueTypes(arguments),
        expressions.locals(rule),
        new OperationLowering(this, expressions, rule).body(rule.getBody()),
        expressions.places(rule, rule.getBody() == null ? rule : rule.getBody()));
  }

  private static List<ValueType> valueTypes(List<Type> types) {
    return types.stream().map(Type::valueType).toList();
  }

  private CompiledFile fileOf(RuleUnit unit, Map<Import, List<AttributeOverride>> overrides) {
    FileSymbols symbols = unit.symbols();
    return new CompiledFile(
        unit.file(),
        symbols.version(),
        symbols.styleNames().stream()
            .skip(1)
            .map(name -> new CompiledFile.Style(name, symbols.baseOf(name)))
            .toList(),
        symbols.imports().stream()
            .filter(it -> unit.imported(it).isPresent())
            .map(it -> importOf(unit, it, overrides.get(it)))
            .toList(),
        definitionsOf(unit).stream()
            .filter(member -> !MemberKind.of(member).isStored() || values.containsKey(member))
            .map(member -> definitionOf(unit, member))
            .toList());
  }

  private CompiledFile.Import importOf(
      RuleUnit unit, Import statement, List<AttributeOverride> attributes) {
    return new CompiledFile.Import(
        statement.getName(),
        unit.imported(statement).orElseThrow().file().path(),
        statement.getStyles().stream().map(Nodes::name).toList(),
        statement.isParenthesized() && statement.getOverrides().isEmpty(),
        attributes,
        ruleOverrides(statement.getOverrides())
            .map(rule -> ruleOf(rule, Nodes.name(rule), Program.DEFAULT_STYLE, bodies.get(rule)))
            .toList());
  }

  private Definition definitionOf(RuleUnit unit, Member member) {
    String style = unit.symbols().styleOf(member);
    if (member instanceof RuleDefinition) {
      return ruleOf(member, member.getName(), style, bodies.get(member));
    }
    Span span = Nodes.span(member);
    MemberKind kind = MemberKind.of(member);
    if (kind.isStored()) {
      return new Definition.Attribute(
          member.getName(),
          style,
          kind == MemberKind.CONSTANT,
          values.get(member).get(List.of()),
          unit.source().locate(span),
          unit.source().locate(Nodes.nameSpan(member)));
    }
    return new Definition.Function(
        member.getName(),
        style,
        parametersOf(member),
        "attr".equals(member.getKeyword()),
        unit.source().text(span),
        inOrder(values.get(member)),
        unit.source().locate(span));
  }

  private static Definition.Rule ruleOf(
      Routine rule,
      String name,
      String style,
      Map<List<Type>, Definition.Variant<Statement.Body>> variants) {
    SourceText source = RuleUnit.of(rule).source();
    return new Definition.Rule(
        name,
        style,
        parametersOf(rule),
        inOrder(variants),
        source.locate(Nodes.span(rule)),
        source.locate(Nodes.nameSpan(rule)));
  }

  private static List<String> parametersOf(Routine routine) {
    return routine.getParameters().stream().map(Variable::getName).toList();
  }

  /** The order does not depend on which call was met first. Null stands for none. */
  private static <V extends Definition.Variant<?>> List<V> inOrder(Map<List<Type>, V> variants) {
    return variants == null
        ? List.of()
        : variants.values().stream()
            .sorted(Comparator.comparing(variant -> variant.parameterTypes().toString()))
            .toList();
  }
}
