package org.cga.lang.internal.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.lang.internal.info.Annotations;
import org.cga.lang.internal.model.FunctionDefinition;
import org.cga.lang.internal.model.Import;
import org.cga.lang.internal.model.Member;
import org.cga.lang.internal.problem.Problem;
import org.cga.lang.internal.problem.TooComplexException;
import org.cga.lang.internal.source.Finding;
import org.cga.lang.internal.source.Key;
import org.cga.lang.internal.source.MemberKind;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.lang.internal.types.CallFailures;
import org.cga.lang.internal.types.Callee;
import org.cga.lang.internal.types.Specialisation;
import org.cga.lang.internal.types.Type;
import org.cga.lang.internal.types.TypeChecker;
import org.cga.runtime.SourceSpan;
import org.cga.runtime.internal.program.Attribute;
import org.cga.runtime.internal.program.Constant;
import org.cga.runtime.internal.program.Expression;
import org.cga.runtime.internal.program.Local;
import org.cga.runtime.internal.program.Rule;
import org.cga.runtime.internal.program.Ruleset;
import org.cga.runtime.internal.program.UserFunction;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * Lowers a file and its imports in one style. They must have been checked without errors. Bodies
 * wait in a queue, so neither recursion nor long chains of rules deepen the stack.
 */
public final class Lowering {
  private static final int MOST_INSTANCES = 10_000;

  private record FunctionUse(Instance instance, Callee callee) {}

  private record LoweredFunction(UserFunction function, Reads reads) {}

  private final RuleUnit main;
  private final String style;
  private final List<Attribute> attributes = new ArrayList<>();
  private final Map<FunctionUse, LoweredFunction> functions = new HashMap<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final CallFailures failures = new CallFailures();
  private final Watches watches;
  private final Instance root;
  private final Ruleset ruleset;
  private int modules;

  public Lowering(RuleUnit main, String style) {
    this.main = main;
    this.style = style;
    watches = new Watches(main, style);
    root = instantiate(main, "", Styles.ofMain(main, style), Optional.empty());
    AttributeLowering values = new AttributeLowering(this);
    root.subtree().forEach(values::define);
    Map<String, Rule> entryRules = new HashMap<>();
    new RuleSpace(this, root).addEntryRules(entryRules);
    finishWaiting();
    values.reportCycles();
    ruleset = new Ruleset(attributes, entryRules, Annotations.defaultStartRule(main));
  }

  public Ruleset ruleset() {
    return ruleset;
  }

  /** What is wrong only in the way that the files are put together. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  private Instance instantiate(
      RuleUnit unit, String prefix, String ownStyle, Optional<Instance.Origin> origin) {
    Instance instance = new Instance(unit, prefix, ownStyle, origin);
    int module = modules++;
    if (module > MOST_INSTANCES) {
      throw new TooComplexException(
          "The imports, with those of the imported files, number more than "
              + MOST_INSTANCES
              + ".");
    }
    for (Key key : unit.symbols().keys()) {
      Optional<Member> stored =
          instance.effective(key).filter(member -> MemberKind.of(member).isStored());
      if (stored.isPresent()) {
        Member member = stored.get();
        boolean constant = MemberKind.of(member) == MemberKind.CONSTANT;
        ValueType type = TypeChecker.typeOf(member).valueType();
        Attribute attribute =
            new Attribute(
                prefix + key.name(),
                type,
                constant,
                module,
                instance.attributes().size(),
                instance.span(member));
        instance.attributes().put(key.name(), attribute);
        attributes.add(attribute);
      }
    }
    for (Import statement : unit.symbols().imports()) {
      String inner = prefix + statement.getName() + ".";
      String innerStyle = Styles.ofImport(main, style, statement, inner);
      Optional<Instance.Origin> from = Optional.of(new Instance.Origin(instance, statement));
      instance
          .imports()
          .put(
              statement,
              instantiate(unit.imported(statement).orElseThrow(), inner, innerStyle, from));
    }
    return instance;
  }

  /** A constant that no rule file names, for a value that must travel down the shape tree. */
  Attribute carrier(String name, ValueType type, SourceSpan span) {
    Attribute carrier = new Attribute(name, type, true, modules++, 0, span);
    carrier.define(new Constant(Value.of(0)));
    attributes.add(carrier);
    return carrier;
  }

  /** The function for these argument types. What it reads is added to the caller's reads. */
  UserFunction function(
      Instance instance, FunctionDefinition definition, List<Type> arguments, Reads caller) {
    Callee callee = new Callee(instance.unit(), definition, arguments);
    LoweredFunction lowered =
        functions.computeIfAbsent(new FunctionUse(instance, callee), this::declare);
    caller.add(lowered.reads());
    return lowered.function();
  }

  private LoweredFunction declare(FunctionUse use) {
    Instance instance = use.instance();
    FunctionDefinition definition = (FunctionDefinition) use.callee().routine();
    Specialisation checked = use.callee().checked();
    ExpressionLowering expressions = new ExpressionLowering(this, instance, checked);
    List<Local> parameters = expressions.declareParameters(definition, use.callee().arguments());
    String name = instance.prefix() + definition.getName();
    UserFunction function =
        new UserFunction(name, parameters, checked.result().valueType(), instance.span(definition));
    later(
        () -> {
          List<Expression> locals = expressions.declareLocals(definition);
          Expression body = expressions.lower(definition.getBody());
          boolean indexed =
              "attr".equals(definition.getKeyword())
                  && use.callee().arguments().equals(List.of(Type.FLOAT));
          function.define(
              locals, indexed ? RunTimeLookups.givenElement(name, parameters.get(0), body) : body);
        });
    return new LoweredFunction(function, expressions.reads());
  }

  void later(Runnable work) {
    waiting.add(work);
  }

  void finishWaiting() {
    while (!waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  Instance root() {
    return root;
  }

  Watches watches() {
    return watches;
  }

  CallFailures failures() {
    return failures;
  }

  void report(RuleUnit unit, Problem problem) {
    findings.add(new Finding(unit, problem));
  }
}
