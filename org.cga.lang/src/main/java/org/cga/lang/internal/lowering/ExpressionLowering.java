package org.cga.lang.internal.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.lang.internal.model.ArrayExpr;
import org.cga.lang.internal.model.Binary;
import org.cga.lang.internal.model.BoolLiteral;
import org.cga.lang.internal.model.BranchingExpr;
import org.cga.lang.internal.model.Expr;
import org.cga.lang.internal.model.FunctionDefinition;
import org.cga.lang.internal.model.Index;
import org.cga.lang.internal.model.Invocation;
import org.cga.lang.internal.model.Label;
import org.cga.lang.internal.model.LocalVariable;
import org.cga.lang.internal.model.NameExpr;
import org.cga.lang.internal.model.NumberLiteral;
import org.cga.lang.internal.model.Parenthesized;
import org.cga.lang.internal.model.Prefixed;
import org.cga.lang.internal.model.Range;
import org.cga.lang.internal.model.Reference;
import org.cga.lang.internal.model.Routine;
import org.cga.lang.internal.model.StringLiteral;
import org.cga.lang.internal.model.Unary;
import org.cga.lang.internal.model.ValueBranch;
import org.cga.lang.internal.model.Variable;
import org.cga.lang.internal.scoping.Place;
import org.cga.lang.internal.source.Key;
import org.cga.lang.internal.source.Nodes;
import org.cga.lang.internal.types.Binding;
import org.cga.lang.internal.types.Specialisation;
import org.cga.lang.internal.types.Type;
import org.cga.runtime.internal.catalog.Parameter;
import org.cga.runtime.internal.catalog.Selectors;
import org.cga.runtime.internal.program.Argument;
import org.cga.runtime.internal.program.Assignable;
import org.cga.runtime.internal.program.Attribute;
import org.cga.runtime.internal.program.Block;
import org.cga.runtime.internal.program.Branch;
import org.cga.runtime.internal.program.BuiltinCall;
import org.cga.runtime.internal.program.Candidate;
import org.cga.runtime.internal.program.Conditional;
import org.cga.runtime.internal.program.Constant;
import org.cga.runtime.internal.program.Decision;
import org.cga.runtime.internal.program.Expression;
import org.cga.runtime.internal.program.Local;
import org.cga.runtime.internal.program.SizeMode;
import org.cga.runtime.internal.program.operator.ArrayLiteral;
import org.cga.runtime.internal.program.operator.Indexing;
import org.cga.runtime.internal.program.operator.InfixOperator;
import org.cga.runtime.internal.program.operator.Operators;
import org.cga.runtime.value.Value;

/** Lowers the expressions of one checked definition in one instance of its file. */
final class ExpressionLowering {
  private final Lowering lowering;
  private final Instance instance;
  private final Specialisation checked;
  private final Map<Variable, Expression> variables = new HashMap<>();
  private final Reads reads = new Reads();

  ExpressionLowering(Lowering lowering, Instance instance, Specialisation checked) {
    this.lowering = lowering;
    this.instance = instance;
    this.checked = checked;
  }

  Instance instance() {
    return instance;
  }

  Specialisation checked() {
    return checked;
  }

  Reads reads() {
    return reads;
  }

  /** How each variable in reach is read. */
  Map<Variable, Expression> variables() {
    return variables;
  }

  /** The parameters and {@code with} variables that have been declared, in order. */
  List<Local> locals() {
    return variables.values().stream()
        .filter(Local.class::isInstance)
        .map(Local.class::cast)
        .sorted(Comparator.comparingInt(Local::slot))
        .toList();
  }

  Binding binding(Reference reference) {
    return checked
        .bindingOf(reference)
        .orElseThrow(
            () -> new IllegalStateException("unchecked name at " + instance.span(reference)));
  }

  List<Local> declareParameters(Routine routine, List<Type> types) {
    List<Local> parameters = new ArrayList<>();
    for (Variable parameter : routine.getParameters()) {
      Local local =
          new Local(
              parameter.getName(), types.get(parameters.size()).valueType(), parameters.size());
      variables.put(parameter, local);
      parameters.add(local);
    }
    return parameters;
  }

  /** The values of the {@code with} variables, which take the slots after the parameters. */
  List<Expression> declareLocals(Routine routine) {
    List<Expression> values = new ArrayList<>();
    for (LocalVariable local : routine.getLocals()) {
      Expression value = lower(local.getValue());
      variables.put(
          local,
          new Local(local.getName(), value.type(), routine.getParameters().size() + values.size()));
      values.add(value);
    }
    return values;
  }

  List<Expression> lowerAll(List<Expr> expressions) {
    return expressions.stream().map(this::lower).toList();
  }

  static List<Type> typesOf(List<Expression> expressions) {
    return expressions.stream().map(expression -> Type.of(expression.type())).toList();
  }

  Expression lower(Expr expression) {
    if (expression instanceof NameExpr name) {
      return name(name);
    } else if (expression instanceof NumberLiteral number) {
      return new Constant(Value.of(number.getValue()));
    } else if (expression instanceof StringLiteral text) {
      return new Constant(Value.of(text.getValue()));
    } else if (expression instanceof BoolLiteral truth) {
      return new Constant(Value.of(truth.isValue()));
    } else if (expression instanceof Binary binary) {
      return binary(binary);
    } else if (expression instanceof Unary unary) {
      return unary(unary);
    } else if (expression instanceof Parenthesized group) {
      return lower(group.getInner());
    } else if (expression instanceof BranchingExpr branching) {
      return branching(branching);
    } else if (expression instanceof ArrayExpr array) {
      List<List<Expression>> rows =
          array.getRows().stream().map(row -> lowerAll(row.getItems())).toList();
      return ArrayLiteral.of(rows.get(0).get(0).type().arrayType(), rows, instance.span(array));
    } else if (expression instanceof Index index) {
      return Indexing.of(
          lower(index.getArray()), lowerAll(index.getIndices()), instance.span(index));
    }
    Range range = (Range) expression;
    boolean stepped = range.getThird() != null;
    Expression step = stepped ? lower(range.getSecond()) : new Constant(Value.of(1));
    return ArrayLiteral.range(
        lower(range.getFirst()),
        step,
        lower(stepped ? range.getThird() : range.getSecond()),
        instance.span(range));
  }

  Decision decision(boolean byChance, List<Expr> guards) {
    return byChance ? Decision.byChance(lowerAll(guards)) : Decision.byConditions(lowerAll(guards));
  }

  private Expression branching(BranchingExpr branching) {
    List<ValueBranch> branches = branching.getBranches();
    List<Expr> values =
        Stream.concat(
                branches.stream().map(ValueBranch::getValue), Stream.of(branching.getOtherwise()))
            .toList();
    return new Conditional(
        decision(branches.get(0).isShare(), branches.stream().map(ValueBranch::getGuard).toList()),
        lowerAll(values));
  }

  private Expression binary(Binary binary) {
    InfixOperator operator = InfixOperator.of(binary.getOperator()).orElseThrow();
    Expression left = lower(binary.getLeft());
    Expression right = lower(binary.getRight());
    if (binary.getOperator().startsWith(".") && (left.type().isArray() || right.type().isArray())) {
      return Operators.elementwise(operator, left, right, instance.span(binary));
    }
    return Operators.binary(operator, left, right, instance.span(binary));
  }

  private Expression unary(Unary unary) {
    Expression operand = lower(unary.getOperand());
    if (unary.getOperator().endsWith("+")) {
      return operand;
    }
    return unary.getOperator().endsWith("-") ? Operators.negate(operand) : Operators.not(operand);
  }

  private Expression name(NameExpr use) {
    Binding binding = binding(use);
    if (binding instanceof Binding.ToVariable variable) {
      return variables.get(variable.variable());
    } else if (binding instanceof Binding.ToFunction function) {
      return function(use, function);
    } else if (binding instanceof Binding.ToSelector selector) {
      return Candidate.test(selector.selector().constant());
    } else if (binding instanceof Binding.ToComputedSelector computed) {
      return RunTimeLookups.selectorTest(
          lower(use.getArguments().get(0)), computed.choices().orElseThrow(), instance.span(use));
    }
    Binding.ToBuiltin builtin = (Binding.ToBuiltin) binding;
    List<Branch<Expression>> parts =
        use.getParts().stream()
            .map(part -> branch(part.getLabel(), lower(part.getValue())))
            .toList();
    Block block = parts.isEmpty() ? Block.NONE : new Block.ValueBranches(parts);
    return builtinCall(use, builtin, block).asExpression(builtin.signature());
  }

  private Expression function(NameExpr use, Binding.ToFunction binding) {
    Instance owner = instance.follow(binding.place().path());
    Key key = Key.of(binding.declaration());
    Attribute attribute = key.arity() == 0 ? owner.attributes().get(key.name()) : null;
    if (attribute != null) {
      reads.add(attribute);
      return attribute;
    }
    FunctionDefinition definition =
        (FunctionDefinition) owner.effective(key).orElse(binding.declaration());
    List<Expression> arguments = lowerAll(use.getArguments());
    return lowering
        .function(owner, definition, typesOf(arguments), reads)
        .call(arguments, instance.span(use));
  }

  <T> Branch<T> branch(Label label, T action) {
    Branch.Combination combination =
        switch (label.getOperator()) {
          case "=" -> Branch.Combination.TOGETHER;
          case "=:" -> Branch.Combination.CONNECTED;
          default -> Branch.Combination.EACH;
        };
    String written = instance.unit().source().text(Nodes.span(label.getValue()));
    return new Branch<>(written, lower(label.getValue()), combination, action);
  }

  BuiltinCall builtinCall(Invocation call, Binding.ToBuiltin binding, Block block) {
    List<Argument> arguments = new ArrayList<>();
    for (Expr argument : call.getArguments()) {
      Parameter parameter = binding.signature().parameters().get(arguments.size());
      arguments.add(argument(Nodes.withoutParentheses(argument), parameter.kind()));
    }
    return new BuiltinCall(binding.builtin().name(), arguments, block, instance.span(call));
  }

  /** A value with the mode that its prefix gives it. */
  Argument.Computed size(Expr expression) {
    if (Nodes.withoutParentheses(expression) instanceof Prefixed prefixed) {
      SizeMode mode = prefixed.getOperator().equals("~") ? SizeMode.FLOATING : SizeMode.RELATIVE;
      return new Argument.Computed(lower(prefixed.getOperand()), mode);
    }
    return new Argument.Computed(lower(expression), SizeMode.ABSOLUTE);
  }

  private Argument argument(Expr argument, Parameter.Kind kind) {
    if (kind instanceof Parameter.Choice choice) {
      return selector(argument, choice.selectors());
    } else if (kind instanceof Parameter.Target) {
      return new Argument.Target(target(argument));
    }
    return kind instanceof Parameter.PerComponent
        ? new Argument.Deferred(lower(argument))
        : size(argument);
  }

  private Argument selector(Expr argument, Selectors selectors) {
    if (argument instanceof StringLiteral text) {
      return new Argument.Selected(selectors.find(text.getValue()).orElseThrow().constant());
    } else if (argument instanceof NameExpr name
        && binding(name) instanceof Binding.ToSelector written) {
      return new Argument.Selected(written.selector().constant());
    }
    return new Argument.SelectedByName(text(argument), selectors);
  }

  /** A string, without the {@code sel} around it if there is one. */
  private Expression text(Expr argument) {
    boolean wrapped =
        argument instanceof NameExpr name && binding(name) instanceof Binding.ToComputedSelector;
    return lower(wrapped ? ((NameExpr) argument).getArguments().get(0) : argument);
  }

  private Assignable target(Expr argument) {
    if (argument instanceof NameExpr name && name.getArguments().isEmpty()) {
      return namedTarget(binding(name));
    }
    Map<String, Attribute> byName = new HashMap<>();
    instance
        .attributesOfSubtree()
        .forEach(
            attribute ->
                byName.put(attribute.name().substring(instance.prefix().length()), attribute));
    return RunTimeLookups.target(text(argument), byName);
  }

  private Assignable namedTarget(Binding binding) {
    if (binding instanceof Binding.ToBuiltin builtin) {
      return builtin.builtin().setter().orElseThrow();
    }
    Place place = ((Binding.ToFunction) binding).place();
    Attribute attribute = instance.follow(place.path()).attributes().get(place.name());
    // In the chosen style of an old file, the name may be no attribute.
    return attribute != null
        ? attribute
        : RunTimeLookups.target(new Constant(Value.of(place.name())), Map.of());
  }
}
