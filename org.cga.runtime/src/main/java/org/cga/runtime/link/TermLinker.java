package org.cga.runtime.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.closure.Argument;
import org.cga.runtime.closure.Assignable;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.Block;
import org.cga.runtime.closure.Branch;
import org.cga.runtime.closure.BuiltinCall;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.closure.Conditional;
import org.cga.runtime.closure.Constant;
import org.cga.runtime.closure.Decision;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.closure.Linkage;
import org.cga.runtime.closure.Local;
import org.cga.runtime.closure.Successor;
import org.cga.runtime.closure.UserFunction;
import org.cga.runtime.closure.operator.ArrayLiteral;
import org.cga.runtime.closure.operator.Indexing;
import org.cga.runtime.closure.operator.Operators;
import org.cga.runtime.program.BlockContent;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Links the expressions of one variant of a definition, in one instance of its file. */
final class TermLinker {
  private final Functions functions;
  private final Instance instance;
  private final Map<String, Expression> variables = new LinkedHashMap<>();
  private final List<Local> locals = new ArrayList<>();
  private final Reads reads = new Reads();
  private final List<Attribute> namedAttributes = new ArrayList<>();
  private final List<UserFunction> calledFunctions = new ArrayList<>();

  /** Those that a test of a component may name here; null outside such a test. */
  private Selectors selectors;

  TermLinker(Functions functions, Instance instance) {
    this.functions = functions;
    this.instance = instance;
  }

  Reads reads() {
    return reads;
  }

  /** Call once all of the variant is linked. */
  Linkage linkage(Definition.Variant<?> variant, List<Successor> successors) {
    return new Linkage(variant, namedAttributes, calledFunctions, successors);
  }

  /** How each variable in reach is read. */
  Map<String, Expression> variables() {
    return variables;
  }

  /** The parameters and {@code with} variables that have been declared, in order. */
  List<Local> locals() {
    return List.copyOf(locals);
  }

  List<Local> declareParameters(Definition definition, Definition.Variant<?> variant) {
    for (String name : definition.parameters()) {
      locals.add(new Local(name, variant.parameterTypes().get(locals.size()), locals.size()));
    }
    // Of two with one name, the first counts.
    for (int slot = locals.size() - 1; slot >= 0; slot--) {
      variables.put(locals.get(slot).name(), locals.get(slot));
    }
    return locals();
  }

  /** The values of the {@code with} variables, which take the slots after the parameters. */
  List<Expression> declareLocals(Definition.Variant<?> variant) {
    List<Expression> values = new ArrayList<>();
    for (Definition.Local written : variant.locals()) {
      values.add(link(written.value()));
      Local local = new Local(written.name(), written.value().type(), locals.size());
      locals.add(local);
      variables.put(local.name(), local);
    }
    return values;
  }

  List<Expression> linkAll(List<Term> terms) {
    return terms.stream().map(this::link).toList();
  }

  static List<ValueType> typesOf(List<Term> terms) {
    return terms.stream().map(Term::type).toList();
  }

  Expression link(Term term) {
    return functions.probes().term(term, linkBare(term));
  }

  /** The arguments of a function or a successor. */
  List<Expression> linkArguments(List<Term> terms, SourceSpan call) {
    return functions.probes().arguments(terms, linkAll(terms), call);
  }

  private Expression linkBare(Term term) {
    if (term instanceof Term.Literal literal) {
      return literal(literal);
    } else if (term instanceof Term.Variable variable) {
      Expression value = variables.get(variable.name());
      if (value instanceof Attribute captured) {
        namedAttributes.add(captured);
      }
      return value;
    } else if (term instanceof Term.Call call) {
      return call(call);
    } else if (term instanceof Term.Infix infix) {
      return infix(infix);
    } else if (term instanceof Term.Builtin builtin) {
      return builtin(builtin.use());
    } else if (term instanceof Term.Selector selector) {
      return Candidate.test(selectors.find(selector.keyword()).orElseThrow().constant());
    } else if (term instanceof Term.ComputedSelector computed) {
      return RunTimeLookups.selectorTest(link(computed.keyword()), selectors, computed.span());
    } else if (term instanceof Term.Negation negation) {
      Expression operand = link(negation.operand());
      return term.type().elementType() == ValueType.BOOL
          ? Operators.not(operand)
          : Operators.negate(operand);
    } else if (term instanceof Term.Choice choice) {
      return new Conditional(
          decision(choice.isByChance(), choice.guards(), choice.places()),
          functions.probes().branches(choice, linkAll(choice.values())));
    } else if (term instanceof Term.Array array) {
      return ArrayLiteral.of(
          array.type(), array.rows().stream().map(this::linkAll).toList(), array.span());
    } else if (term instanceof Term.Index index) {
      return Indexing.of(link(index.array()), linkAll(index.indices()), index.span());
    }
    Term.Range range = (Term.Range) term;
    return ArrayLiteral.range(
        link(range.first()), link(range.step()), link(range.limit()), range.span());
  }

  private Expression literal(Term.Literal literal) {
    if (functions.trial().isEmpty() || literal.type() != ValueType.FLOAT) {
      return new Constant(literal.value());
    }
    Trial trial = functions.trial().get();
    return (Expression.OfFloat) at -> trial.valueOf(literal);
  }

  Decision decision(boolean isByChance, List<Term> guards, List<SourceSpan> places) {
    List<Expression> linked =
        functions.probes().guards(isByChance, guards, linkAll(guards), places);
    return isByChance ? Decision.byChance(linked) : Decision.byConditions(linked);
  }

  private Expression infix(Term.Infix infix) {
    Expression left = link(infix.left());
    Expression right = link(infix.right());
    return infix.isElementwise()
        ? Operators.elementwise(infix.operator(), left, right, infix.span())
        : Operators.binary(infix.operator(), left, right, infix.span());
  }

  private Expression call(Term.Call call) {
    Instance owner = instance.follow(call.name().imports());
    String name = call.name().local();
    Attribute attribute = call.arguments().isEmpty() ? owner.attributes().get(name) : null;
    if (attribute != null) {
      reads.add(attribute);
      namedAttributes.add(attribute);
      return attribute;
    }
    List<Expression> arguments = linkArguments(call.arguments(), call.span());
    UserFunction function = functions.get(owner, name, typesOf(call.arguments()), reads);
    calledFunctions.add(function);
    return function.call(arguments, call.span());
  }

  private Expression builtin(BuiltinUse use) {
    Signature signature = Builtins.catalog().functionForm(use.signature());
    Block block = Block.NONE;
    if (use.block().orElse(null) instanceof BlockContent.ValueBranches parts) {
      Selectors allowed = ((BlockForm.ValueBranches) signature.block()).selectors();
      block =
          new Block.ValueBranches(
              parts.children().stream()
                  .map(part -> branch(part, allowed, link(part.action())))
                  .toList());
    }
    return builtinCall(use, signature, block).asExpression(signature);
  }

  <T> Branch<T> branch(BlockContent.Branch<?> branch, Selectors allowed, T action) {
    return new Branch<>(
        branch.label(), linkTest(branch.selector(), allowed), branch.combination(), action);
  }

  private Expression linkTest(Term test, Selectors allowed) {
    Selectors outer = selectors;
    selectors = allowed;
    Expression linked = link(test);
    selectors = outer;
    return linked;
  }

  BuiltinCall builtinCall(BuiltinUse use, Signature signature, Block block) {
    List<Argument> arguments = new ArrayList<>();
    for (BuiltinUse.Argument argument : use.arguments()) {
      arguments.add(argument(argument, signature.parameters().get(arguments.size()).kind()));
    }
    return new BuiltinCall(use.name(), arguments, block, use.span());
  }

  private Argument argument(BuiltinUse.Argument argument, Parameter.Kind kind) {
    if (argument instanceof BuiltinUse.Given given) {
      return kind instanceof Parameter.PerComponent each
          ? new Argument.Deferred(linkTest(given.value(), each.selectors()))
          : new Argument.Computed(link(given.value()), given.mode());
    }
    if (kind instanceof Parameter.Choice choice) {
      return argument instanceof BuiltinUse.Keyword keyword
          ? new Argument.Selected(choice.selectors().find(keyword.text()).orElseThrow().constant())
          : new Argument.SelectedByName(
              link(((BuiltinUse.ComputedName) argument).name()), choice.selectors());
    }
    return new Argument.Target(target(argument));
  }

  private Assignable target(BuiltinUse.Argument argument) {
    if (argument instanceof BuiltinUse.Keyword keyword) {
      return Builtins.catalog().function(keyword.text()).flatMap(Builtin::setter).orElseThrow();
    }
    if (argument instanceof BuiltinUse.Attribute named) {
      String name = named.name().local();
      Attribute attribute = instance.follow(named.name().imports()).attributes().get(name);
      if (attribute == null) {
        // In the chosen style of an old file, the name may be no attribute.
        return RunTimeLookups.target(new Constant(Value.of(name)), Map.of());
      }
      namedAttributes.add(attribute);
      return attribute;
    }
    Map<String, Attribute> byName = new HashMap<>();
    namedAttributes.addAll(instance.attributesOfSubtree());
    instance
        .attributesOfSubtree()
        .forEach(
            attribute ->
                byName.put(attribute.name().substring(instance.prefix().length()), attribute));
    return RunTimeLookups.target(link(((BuiltinUse.ComputedName) argument).name()), byName);
  }
}
