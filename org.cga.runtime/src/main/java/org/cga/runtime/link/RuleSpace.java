package org.cga.runtime.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cga.runtime.closure.Body;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.closure.Operation;
import org.cga.runtime.closure.Rule;
import org.cga.runtime.closure.Successor;
import org.cga.runtime.derive.DerivationException;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.Statement;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ValueType;

/**
 * The rules of an instance, after its importers have replaced some. A dynamic import that overrides
 * rules gets a space of its own on the same instance.
 */
final class RuleSpace {
  /** The rule overrides of a dynamic import, with the surroundings in which they were written. */
  record DynamicOverrides(
      List<Definition.Rule> rules, RuleSpace caller, Map<String, Expression> captured) {}

  /** A rule, the space in which its names are read, and the variables that it has captured. */
  private record Source(Definition.Rule rule, RuleSpace space, Map<String, Expression> captured) {
    Source(Definition rule, RuleSpace space) {
      this((Definition.Rule) rule, space, Map.of());
    }
  }

  private record Use(Symbols.Key key, List<ValueType> arguments, boolean original) {}

  private final Linker linker;
  private final Instance instance;
  private final Optional<RuleSpace> parent;
  private final Optional<DynamicOverrides> dynamic;
  private final Map<String, RuleSpace> imports = new HashMap<>();
  private final Map<Use, Optional<Rule>> rules = new HashMap<>();

  RuleSpace(Linker linker, Instance root) {
    this(linker, root, Optional.empty(), Optional.empty());
  }

  private RuleSpace(
      Linker linker,
      Instance instance,
      Optional<RuleSpace> parent,
      Optional<DynamicOverrides> dynamic) {
    this.linker = linker;
    this.instance = instance;
    this.parent = parent;
    this.dynamic = dynamic;
  }

  Instance instance() {
    return instance;
  }

  RuleSpace follow(List<String> prefixes) {
    RuleSpace reached = this;
    for (String prefix : prefixes) {
      reached = reached.imports.computeIfAbsent(prefix, reached::enter);
    }
    return reached;
  }

  private RuleSpace enter(String prefix) {
    return new RuleSpace(
        linker, instance.imports().get(prefix), Optional.of(this), Optional.empty());
  }

  RuleSpace with(DynamicOverrides overrides) {
    return new RuleSpace(linker, instance, parent, Optional.of(overrides));
  }

  void addEntryRules(Map<String, Rule> entryRules) {
    for (Symbols.Key key : instance.symbols().keys()) {
      if (key.isRule() && key.arity() == 0) {
        Name name = instance.innermost(key.name());
        follow(name.imports())
            .rule(name.local(), List.of(), false)
            .ifPresent(rule -> entryRules.put(rule.name(), rule));
      }
    }
    instance
        .imports()
        .keySet()
        .forEach(prefix -> follow(List.of(prefix)).addEntryRules(entryRules));
  }

  /** Empty if no file defines the rule. The original is the one that no importer has replaced. */
  Optional<Rule> rule(String name, List<ValueType> arguments, boolean original) {
    Symbols.Key key = new Symbols.Key(true, name, arguments.size());
    return rules.computeIfAbsent(
        new Use(key, arguments, original),
        use -> sourceOf(key, original).map(source -> declare(name, source, arguments)));
  }

  private Optional<Source> sourceOf(Symbols.Key key, boolean original) {
    Optional<Definition> own = instance.inForce(key);
    Optional<Source> source = own.map(definition -> new Source(definition, this));
    if (original || !own.map(Symbols::isInDefaultStyle).orElse(true)) {
      return source;
    }
    Optional<Source> overridden =
        dynamic.flatMap(
            call ->
                Symbols.find(call.rules, key)
                    .map(found -> new Source(found, call.caller, call.captured)));
    Symbols.Key dotted = key;
    for (RuleSpace inner = this; inner.parent.isPresent(); inner = inner.parent.get()) {
      RuleSpace outer = inner.parent.get();
      CompiledFile.Import statement = inner.instance.origin().orElseThrow().statement();
      Optional<Definition.Rule> listed = Symbols.find(statement.rules(), dotted);
      dotted = dotted.named(statement.prefix() + "." + dotted.name());
      Optional<Definition> replacement = outer.instance.inForce(dotted).or(() -> listed);
      if (replacement.isPresent()) {
        source = Optional.of(new Source(replacement.get(), outer));
      }
    }
    return overridden.isPresent() ? overridden : source;
  }

  private Rule declare(String localName, Source source, List<ValueType> arguments) {
    Definition.Variant<Statement.Body> variant =
        Symbols.variant(source.rule, source.rule.variants(), arguments);
    Instance home = source.space.instance;
    TermLinker terms = new TermLinker(linker.functions(), home);
    terms.variables().putAll(source.captured);
    String name = instance.prefix() + localName;
    Rule rule = new Rule(name, terms.declareParameters(source.rule, variant), source.rule.span());
    List<Statement> steps = variant.body().steps();
    if (!steps.isEmpty() && steps.get(0) instanceof Statement.TypeError error) {
      refuse(rule, source.rule, arguments, error.reason());
    } else {
      StatementLinker statements = new StatementLinker(linker, source.space, terms, name);
      linker
          .functions()
          .later(
              () -> {
                List<Expression> variables =
                    linker
                        .functions()
                        .probes()
                        .variables(variant, terms.declareLocals(variant), Optional.empty());
                rule.define(variables, statements.ruleBody(variant.body()));
                rule.setLinkage(terms.linkage(variant, statements.successors()));
                rule.prepareForDebugging(terms.locals(), new Watches(home, rule.span()));
              });
    }
    return rule;
  }

  /**
   * Only now is it known with which arguments an imported file calls a rule that replaces its own.
   */
  private void refuse(
      Rule rule, Definition.Rule definition, List<ValueType> arguments, String reason) {
    String given =
        arguments.stream()
            .map(type -> "a " + type.elementType() + (type.isArray() ? " array" : ""))
            .collect(Collectors.joining(", "));
    String message = "'" + rule.name() + "' is called with " + given + ". " + reason;
    linker.report(new LinkProblem(LinkProblem.Kind.ARGUMENT_TYPE, definition.nameSpan(), message));
    SourceSpan span = rule.span();
    Operation fail =
        at -> {
          throw new DerivationException(span, RunCode.ARGUMENT_TYPE, message);
        };
    rule.define(List.of(), new Body(fail, Successor.leaf(rule.name(), span)));
  }
}
