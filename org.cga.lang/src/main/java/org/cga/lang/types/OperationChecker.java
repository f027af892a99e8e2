package org.cga.lang.types;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.lang.model.AttributeOverride;
import org.cga.lang.model.BranchingProduction;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.Import;
import org.cga.lang.model.Inline;
import org.cga.lang.model.Member;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Part;
import org.cga.lang.model.Prefixed;
import org.cga.lang.model.Production;
import org.cga.lang.model.ProductionBranch;
import org.cga.lang.model.PushPop;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.RuleOverride;
import org.cga.lang.model.RuleRoutine;
import org.cga.lang.model.Sequence;
import org.cga.lang.model.Step;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.MessageText;
import org.cga.lang.problem.Problem;
import org.cga.lang.scoping.Overrides;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.LanguageVersion;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.catalog.Signature;

/**
 * Checks the body of a rule. A name is a built-in operation if the arguments fit one, else a rule;
 * but a rule of the file keeps a name that CGA took only after the file's version.
 */
final class OperationChecker {
  private static final LanguageVersion STRICT_OPERATIONS = new LanguageVersion(2019, 1);

  /** These can no longer be overloaded by a rule that takes other types. */
  private static final Set<String> SEALED = Set.of("t", "s", "tileUV", "setupProjection");

  private static final LanguageVersion SEALED_SINCE = new LanguageVersion(2020, 0);

  private final Specialisation checked;
  private final RuleUnit unit;
  private final ExpressionChecker expressions;
  private final BlockChecker blocks;

  /**
   * Old files pass some rules a dummy of the wrong type, which reaches an operation on rare paths.
   */
  private boolean skipsMisfits;

  OperationChecker(Specialisation checked) {
    this.checked = checked;
    unit = checked.unit();
    expressions = new ExpressionChecker(checked);
    blocks = new BlockChecker(checked, expressions, this::production);
  }

  void rule(RuleRoutine rule, List<Type> arguments) {
    skipsMisfits =
        arguments.stream().anyMatch(Type::isKnown)
            && unit.statesVersion()
            && unit.predates(STRICT_OPERATIONS);
    expressions.variables(rule, arguments);
    production(rule.getBody());
  }

  void overrides(List<Replacement> overrides) {
    OverrideChecker checker = new OverrideChecker(checked);
    for (Replacement override : overrides) {
      Type type = Type.UNKNOWN;
      if (override instanceof RuleOverride rule) {
        new OperationChecker(checked).rule(rule, Callee.generic(unit, rule).arguments());
      } else {
        type = expressions.check(((AttributeOverride) override).getValue());
      }
      checker.check(override, type);
    }
  }

  private void production(Production production) {
    if (production instanceof Sequence sequence) {
      sequence.getOperations().forEach(this::step);
    } else if (production instanceof BranchingProduction branching) {
      for (ProductionBranch branch : branching.getBranches()) {
        expressions.guard(branch.getGuard(), branch.isShare());
        production(branch.getBody());
      }
      expressions.shares(
          branching.getBranches().stream()
              .filter(ProductionBranch::isShare)
              .map(ProductionBranch::getGuard)
              .toList());
      production(branching.getOtherwise());
    }
  }

  private void step(Step step) {
    if (step instanceof OperationCall call) {
      call(call);
    } else if (step instanceof PushPop brackets) {
      production(brackets.getBody());
    } else if (step instanceof DynamicCall call) {
      dynamicCall(call);
    } else if (step instanceof Inline inline) {
      strategy(inline);
      step(inline.getOperation());
      production(inline.getBody());
    }
  }

  private void call(OperationCall call) {
    String name = Nodes.name(call);
    ScopedName written = ScopedName.of(unit, call, name);
    List<Member> rules = written.rules(call.getArguments().size());
    Optional<Builtin> builtin = Builtins.catalog().operation(name);
    BuiltinChecker arguments = new BuiltinChecker(checked, expressions, call);
    if (name.equals("NIL") && call.getArguments().isEmpty() && call.getBlocks().isEmpty()) {
      checked.bind(call, new Binding.ToNil());
    } else if (builtin.isEmpty() || isSuccessor(call, builtin.get(), rules, arguments)) {
      successor(call, written, rules, arguments);
    } else {
      operation(call, builtin.get(), arguments);
    }
  }

  /** Whether the name of an operation means a rule here, or a leaf as in "top : roof". */
  private boolean isSuccessor(
      OperationCall call, Builtin builtin, List<Member> rules, BuiltinChecker arguments) {
    if (!call.getBlocks().isEmpty()) {
      return false;
    }
    if (!rules.isEmpty()) {
      boolean isSealed =
          SEALED.contains(builtin.name())
              && !unit.predates(SEALED_SINCE)
              && BuiltinChecker.takes(builtin, call.getArguments().size());
      return !isSealed && prefersRule(builtin, arguments);
    }
    boolean hasNamesake =
        unit.symbols().named(builtin.name()).stream().anyMatch(RuleDefinition.class::isInstance);
    return !BuiltinChecker.takes(builtin, call.getArguments().size())
        && (!call.isParenthesized() || hasNamesake);
  }

  private void operation(OperationCall call, Builtin builtin, BuiltinChecker arguments) {
    boolean misfit = call.getBlocks().isEmpty() && !arguments.fits(builtin);
    if (misfit && unit.mayHide(builtin.name())) {
      arguments.checkLoosely();
    } else if (misfit && skipsMisfits && !needsOperation(call, arguments)) {
      checked.bind(call, new Binding.ToLeaf(builtin.name()));
      String reason = arguments.explain(builtin).message();
      checked.report(
          Code.SKIPPED_OPERATION,
          call,
          reason + " As before CGA 2019.1, a leaf takes the operation's place.");
      arguments.valueTypes();
    } else {
      List<Signature> fitting = arguments.resolve(builtin);
      Deprecations.builtInCube(call).ifPresent(checked::report);
      blocks.check(call, fitting.stream().findFirst().map(Signature::block));
    }
  }

  /** Whether an argument is a selector or has a prefix, which no rule can take. */
  private static boolean needsOperation(OperationCall call, BuiltinChecker arguments) {
    return arguments.hasSelectorThatIsNoValue()
        || call.getArguments().stream()
            .map(Nodes::withoutParentheses)
            .anyMatch(Prefixed.class::isInstance);
  }

  private boolean prefersRule(Builtin builtin, BuiltinChecker arguments) {
    boolean newer = LateOperations.since(builtin.name()).filter(unit::predates).isPresent();
    return (newer && !arguments.hasSelectorThatIsNoValue()) || !arguments.fits(builtin);
  }

  private void successor(
      OperationCall call, ScopedName written, List<Member> rules, BuiltinChecker arguments) {
    String name = written.name();
    if (!call.getBlocks().isEmpty()) {
      boolean known =
          !rules.isEmpty()
              || name.endsWith(".")
              || name.equals("NIL")
              || (!call.isParenthesized() && call.eContainer().eContainer() instanceof Part);
      (known
              ? Optional.of(BuiltinMessages.unwantedBlock(call, "'" + name + "'"))
              : UnknownNames.rule(written, call))
          .ifPresent(checked::report);
      arguments.checkLoosely();
      blocks.check(call, Optional.empty());
    } else if (rules.isEmpty() && name.endsWith(".")) {
      arguments.valueTypes();
      checked.bind(call, new Binding.ToLeaf(name.replaceAll("\\.+$", "")));
    } else if (rules.isEmpty()) {
      undefined(call, written, arguments);
    } else {
      checked.bind(call, new Binding.ToRule(written.forRule(), Optional.of(rules.get(0))));
      List<Type> types = arguments.valueTypes();
      checked.use(call, isOverridden(written, types.size()) ? List.of() : rules, types);
    }
  }

  /** Reports only errors: that the shape becomes a leaf is for the validator to say. */
  private void undefined(OperationCall call, ScopedName written, BuiltinChecker arguments) {
    Optional<String> meant =
        needsOperation(call, arguments)
            ? UnknownNames.meantOperation(written, call)
            : Optional.empty();
    if (meant.isPresent()) {
      checked.report(
          MessageText.didYouMean(
              new Problem(
                  Code.UNKNOWN_NAME,
                  Nodes.nameSpan(call),
                  "There is no operation '" + written.name() + "'."),
              meant.get()));
      arguments.checkLoosely();
    } else {
      checked.bind(call, new Binding.ToRule(written.forRule(), Optional.empty()));
      UnknownNames.behindTwoImports(written, call).ifPresent(checked::report);
      arguments.valueTypes();
    }
  }

  private static boolean isOverridden(ScopedName written, int arity) {
    ScopedName inner = written.forRule();
    return !inner.path().isEmpty()
        && Overrides.find(
                inner.path().get(inner.path().size() - 1).getOverrides(),
                MemberKey.rule(inner.name(), arity))
            .isPresent();
  }

  private void dynamicCall(DynamicCall call) {
    overrides(call.getOverrides());
    String name = Nodes.name(call);
    Optional<ScopedName> entered = Overrides.entered(unit, call);
    ScopedName outer = ScopedName.of(unit, call, name).innermost();
    if (entered.isEmpty()
        && outer.unit().symbols().importNamed(outer.name()).isEmpty()
        && !outer.isObscured()) {
      List<String> prefixes = unit.symbols().imports().stream().map(Import::getName).toList();
      checked.report(
          MessageText.suggest(
              new Problem(
                  Code.UNKNOWN_NAME, Nodes.nameSpan(call), "There is no import '" + name + "'."),
              name,
              prefixes));
    }
    OperationCall rule = call.getCall();
    if (rule == null) {
      return;
    }
    BuiltinChecker arguments = new BuiltinChecker(checked, expressions, rule);
    if (entered.isEmpty()) {
      arguments.checkLoosely();
      return;
    }
    ScopedName written = ScopedName.ofSuccessor(rule);
    successor(rule, written, written.rules(rule.getArguments().size()), arguments);
  }

  private void strategy(Inline inline) {
    Optional<Selectors> strategies = Inlining.strategies();
    if (strategies.isEmpty()) {
      checked.report(
          new Problem(
              Code.UNKNOWN_NAME, Nodes.nameSpan(inline), "There is no operation 'inline'."));
    } else if (inline.getStrategy() != null
        && strategies.get().find(inline.getStrategy()).isEmpty()) {
      List<String> keywords = strategies.get().keywords();
      Problem problem =
          new Problem(
              Code.UNKNOWN_SELECTOR,
              Nodes.featureSpan(inline, "strategy"),
              "Expected "
                  + MessageText.anyOf(keywords)
                  + " here, not '"
                  + inline.getStrategy()
                  + "'.");
      checked.report(MessageText.suggest(problem, inline.getStrategy(), keywords));
    }
  }
}
