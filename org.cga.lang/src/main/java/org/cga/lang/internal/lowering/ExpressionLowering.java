package org.cga.lang.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.model.ArrayExpr;
import org.cga.lang.model.Binary;
import org.cga.lang.model.BoolLiteral;
import org.cga.lang.model.BranchingExpr;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Import;
import org.cga.lang.model.Index;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.Label;
import org.cga.lang.model.Member;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.NumberLiteral;
import org.cga.lang.model.Parenthesized;
import org.cga.lang.model.Prefixed;
import org.cga.lang.model.Range;
import org.cga.lang.model.Reference;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.Routine;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.model.Unary;
import org.cga.lang.model.ValueBranch;
import org.cga.lang.scoping.Overrides;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.types.Binding;
import org.cga.lang.types.Callee;
import org.cga.lang.types.Specialisation;
import org.cga.lang.types.Type;
import org.cga.lang.types.TypeChecker;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.closure.operator.Indexing;
import org.cga.runtime.program.AttributeOverride;
import org.cga.runtime.program.BlockContent;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.Combination;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.InfixOperator;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.eclipse.emf.ecore.EObject;

/** Lowers the expressions of one checked definition. */
final class ExpressionLowering {
  private final Lowering lowering;
  private final Specialisation checked;

  ExpressionLowering(Lowering lowering, Specialisation checked) {
    this.lowering = lowering;
    this.checked = checked;
  }

  Specialisation checked() {
    return checked;
  }

  SourceSpan span(EObject part) {
    return checked.unit().source().locate(Nodes.span(part));
  }

  Binding binding(Reference reference) {
    return checked
        .bindingOf(reference)
        .orElseThrow(() -> new Gap("the name at " + span(reference)));
  }

  static Name nameOf(ScopedName place) {
    return new Name(place.path().stream().map(Import::getName).toList(), place.name());
  }

  static List<Type> typesOf(List<Term> terms) {
    return terms.stream().map(term -> Type.of(term.type())).toList();
  }

  List<Definition.Local> locals(Routine routine) {
    return routine.getLocals().stream()
        .filter(local -> hasType(local.getValue()))
        .map(local -> new Definition.Local(local.getName(), lower(local.getValue())))
        .toList();
  }

  /** Where the {@code with} variables and the body are written. */
  List<SourceSpan> places(Routine routine, EObject body) {
    return Stream.concat(routine.getLocals().stream(), Stream.of(body)).map(this::span).toList();
  }

  /** Where the guard and the content of each branch are written, and then that of {@code else}. */
  List<SourceSpan> places(List<? extends EObject> branches, EObject otherwise) {
    return Stream.concat(
            branches.stream().flatMap(branch -> branch.eContents().stream()), Stream.of(otherwise))
        .map(this::span)
        .toList();
  }

  /** The attributes among the overrides of an import, static or dynamic. */
  List<AttributeOverride> overrides(List<Replacement> overrides) {
    List<AttributeOverride> attributes = new ArrayList<>();
    for (Replacement override : overrides) {
      if (override instanceof org.cga.lang.model.AttributeOverride attribute
          && Overrides.target(checked.unit(), override).filter(this::hasType).isPresent()
          && (attribute.getValue() == null || hasType(attribute.getValue()))) {
        attributes.add(
            new AttributeOverride(
                nameOf(Overrides.placeOf(checked.unit(), override).orElseThrow().innermost()),
                Optional.ofNullable(attribute.getValue()).map(this::lower),
                checked.unit().source().locate(Nodes.nameSpan(override))));
      }
    }
    return attributes;
  }

  List<Term> lowerAll(List<Expr> expressions) {
    return expressions.stream().map(this::lower).toList();
  }

  /** Only what hangs on a missing import has none. */
  boolean hasType(Expr expression) {
    return checked.typeOf(expression).isKnown();
  }

  private boolean hasType(Member attribute) {
    return TypeChecker.typeOf(attribute).isKnown();
  }

  /** The guards of a choice. One without a type never holds. */
  List<Term> guards(List<Expr> guards, boolean areShares) {
    Term never = new Term.Literal(areShares ? Value.of(0) : Value.of(false));
    return guards.stream().map(guard -> hasType(guard) ? lower(guard) : never).toList();
  }

  Term lower(Expr expression) {
    try {
      return term(expression);
    } catch (Gap gap) {
      if (!hasType(expression)) {
        throw gap;
      }
      return defaultOf(expression);
    }
  }

  private Term defaultOf(Expr expression) {
    ValueType type = checked.typeOf(expression).valueType();
    Term blank = new Term.Literal(type.blankElement());
    return type.isArray() ? new Term.Array(List.of(List.of(blank)), span(expression)) : blank;
  }

  private Term term(Expr expression) {
    if (expression instanceof NameExpr name) {
      return name(name);
    } else if (expression instanceof NumberLiteral number) {
      return new Term.Literal(Value.of(number.getValue()), Optional.of(span(number)));
    } else if (expression instanceof StringLiteral text) {
      return new Term.Literal(Value.of(text.getValue()));
    } else if (expression instanceof BoolLiteral truth) {
      return new Term.Literal(Value.of(truth.isValue()));
    } else if (expression instanceof Binary binary) {
      return binary(binary);
    } else if (expression instanceof Unary unary) {
      Term operand = lower(unary.getOperand());
      return unary.getOperator().endsWith("+") ? operand : new Term.Negation(operand);
    } else if (expression instanceof Parenthesized group) {
      return lower(group.getInner());
    } else if (expression instanceof BranchingExpr branching) {
      return branching(branching);
    } else if (expression instanceof ArrayExpr array) {
      return new Term.Array(
          array.getRows().stream().map(row -> lowerAll(row.getItems())).toList(), span(array));
    } else if (expression instanceof Index index) {
      Term array = lower(index.getArray());
      List<Term> indices = lowerAll(index.getIndices());
      ValueType type =
          Indexing.resultType(array.type(), indices.stream().map(Term::type).toList())
              .orElseThrow();
      return new Term.Index(array, indices, type, span(index));
    }
    Range range = (Range) expression;
    boolean stepped = range.getThird() != null;
    return new Term.Range(
        lower(range.getFirst()),
        stepped ? lower(range.getSecond()) : new Term.Literal(Value.of(1)),
        lower(stepped ? range.getThird() : range.getSecond()),
        span(range));
  }

  private Term branching(BranchingExpr branching) {
    List<ValueBranch> branches = branching.getBranches();
    List<Expr> values =
        Stream.concat(
                branches.stream().map(ValueBranch::getValue), Stream.of(branching.getOtherwise()))
            .toList();
    return new Term.Choice(
        branches.get(0).isShare(),
        guards(branches.stream().map(ValueBranch::getGuard).toList(), branches.get(0).isShare()),
        values.stream()
            .map(
                value ->
                    hasType(value) || !hasType(branching) ? lower(value) : defaultOf(branching))
            .toList(),
        places(branches, branching.getOtherwise()));
  }

  private Term binary(Binary binary) {
    InfixOperator operator = InfixOperator.of(binary.getOperator()).orElseThrow();
    Term left = lower(binary.getLeft());
    Term right = lower(binary.getRight());
    boolean isElementwise =
        binary.getOperator().startsWith(".") && (left.type().isArray() || right.type().isArray());
    Optional<ValueType> type =
        isElementwise
            ? operator.elementwiseResultType(left.type(), right.type())
            : operator.resultType(left.type(), right.type());
    return new Term.Infix(operator, isElementwise, left, right, type.orElseThrow(), span(binary));
  }

  private Term name(NameExpr use) {
    Binding binding = binding(use);
    if (binding instanceof Binding.ToVariable to) {
      return new Term.Variable(to.variable().getName(), known(checked.typeOf(to.variable()), use));
    } else if (binding instanceof Binding.ToFunction function) {
      return call(use, function);
    } else if (binding instanceof Binding.ToSelector selector) {
      return new Term.Selector(selector.selector().keyword());
    } else if (binding instanceof Binding.ToComputedSelector) {
      return new Term.ComputedSelector(lower(use.getArguments().get(0)), span(use));
    }
    Binding.ToBuiltin builtin = (Binding.ToBuiltin) binding;
    List<BlockContent.Branch<Term>> parts =
        use.getParts().stream()
            .map(part -> branch(part.getLabel(), lower(part.getValue())))
            .toList();
    Optional<BlockContent> block =
        parts.isEmpty() ? Optional.empty() : Optional.of(new BlockContent.ValueBranches(parts));
    return new Term.Builtin(
        builtinUse(use, builtin, block), builtin.signature().resultType().orElseThrow());
  }

  private Term call(NameExpr use, Binding.ToFunction binding) {
    Member function = binding.declaration();
    List<Term> arguments = lowerAll(use.getArguments());
    Callee callee = new Callee(binding.place().unit(), function, typesOf(arguments));
    ValueType result = known(callee.checked().result(), use);
    lowering.call(callee.unit(), MemberKey.of(function), callee.arguments());
    return new Term.Call(nameOf(binding.place()), arguments, result, span(use));
  }

  private ValueType known(Type type, NameExpr use) {
    if (!type.isKnown()) {
      throw new Gap("the value at " + span(use));
    }
    return type.valueType();
  }

  <A extends org.cga.runtime.program.Part> BlockContent.Branch<A> branch(Label label, A action) {
    String written = checked.unit().source().text(Nodes.span(label.getValue()));
    return new BlockContent.Branch<>(
        written, lower(label.getValue()), Combination.of(label.getOperator()), action);
  }

  BuiltinUse builtinUse(Invocation call, Binding.ToBuiltin binding, Optional<BlockContent> block) {
    List<BuiltinUse.Argument> arguments = new ArrayList<>();
    for (Expr argument : call.getArguments()) {
      Parameter parameter = binding.signature().parameters().get(arguments.size());
      arguments.add(argument(Nodes.withoutParentheses(argument), parameter.kind()));
    }
    return new BuiltinUse(
        Builtins.catalog().keyOf(binding.signature()), arguments, block, span(call));
  }

  /** A value with the mode that its prefix gives it. */
  BuiltinUse.Given size(Expr expression) {
    if (Nodes.withoutParentheses(expression) instanceof Prefixed prefixed) {
      SizeMode mode = prefixed.getOperator().equals("~") ? SizeMode.FLOATING : SizeMode.RELATIVE;
      return new BuiltinUse.Given(lower(prefixed.getOperand()), mode);
    }
    return new BuiltinUse.Given(lower(expression), SizeMode.ABSOLUTE);
  }

  private BuiltinUse.Argument argument(Expr argument, Parameter.Kind kind) {
    if (kind instanceof Parameter.Choice) {
      return selector(argument);
    }
    return kind instanceof Parameter.Target ? target(argument) : size(argument);
  }

  private BuiltinUse.Argument selector(Expr argument) {
    if (argument instanceof StringLiteral text) {
      return new BuiltinUse.Keyword(text.getValue());
    } else if (argument instanceof NameExpr name
        && binding(name) instanceof Binding.ToSelector written) {
      return new BuiltinUse.Keyword(written.selector().keyword());
    }
    return computedName(argument);
  }

  private BuiltinUse.Argument target(Expr argument) {
    if (argument instanceof NameExpr name && name.getArguments().isEmpty()) {
      if (binding(name) instanceof Binding.ToBuiltin builtin) {
        return new BuiltinUse.Keyword(builtin.builtin().name());
      }
      Binding.ToFunction attribute = (Binding.ToFunction) binding(name);
      known(TypeChecker.typeOf(attribute.declaration()), name);
      return new BuiltinUse.Attribute(nameOf(attribute.place()));
    }
    return computedName(argument);
  }

  /** A string, without the {@code sel} around it if there is one. */
  private BuiltinUse.ComputedName computedName(Expr argument) {
    boolean wrapped =
        argument instanceof NameExpr name && binding(name) instanceof Binding.ToComputedSelector;
    return new BuiltinUse.ComputedName(
        lower(wrapped ? ((NameExpr) argument).getArguments().get(0) : argument));
  }
}
