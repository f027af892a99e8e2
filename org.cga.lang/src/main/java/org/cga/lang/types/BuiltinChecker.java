package org.cga.lang.types;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Prefixed;
import org.cga.lang.model.Sequence;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.source.Nodes;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.value.ValueType;

/**
 * Matches the arguments of one call against the signatures of a built-in. A bare name may be a
 * selector or a value, so an argument is checked as a value only once a signature asks for one.
 */
final class BuiltinChecker {
  private final Specialisation checked;
  private final ExpressionChecker expressions;
  private final Invocation call;
  private final List<Expr> arguments;
  private final Type[] types;

  BuiltinChecker(Specialisation checked, ExpressionChecker expressions, Invocation call) {
    this.checked = checked;
    this.expressions = expressions;
    this.call = call;
    arguments = call.getArguments().stream().map(Nodes::withoutParentheses).toList();
    types = new Type[arguments.size()];
  }

  static boolean takes(Builtin builtin, int count) {
    return builtin.signatures().stream().anyMatch(signature -> takes(signature, count));
  }

  private static boolean takes(Signature signature, int count) {
    return count <= signature.parameters().size() && count >= signature.requiredCount();
  }

  static boolean isSel(Expr expression) {
    return expression instanceof NameExpr name
        && name.getArguments().size() == 1
        && Nodes.name(name).equals("sel");
  }

  static void bindSelector(Specialisation checked, NameExpr use, Selectors.Selector selector) {
    checked.bind(use, new Binding.ToSelector(selector));
    selector
        .replacement()
        .ifPresent(
            today ->
                checked.report(
                    new Problem(
                            Code.DEPRECATED,
                            Nodes.span(use),
                            "The selector '"
                                + selector.keyword()
                                + "' is deprecated; write '"
                                + today
                                + "'.")
                        .replacedBy(today)));
  }

  /** The types of all arguments, as those of a rule or function of the file. */
  List<Type> valueTypes() {
    for (int index = 0; index < types.length; index++) {
      if (arguments.get(index) instanceof Prefixed) {
        types[index] = expressions.check(arguments.get(index));
      }
    }
    return IntStream.range(0, types.length)
        .mapToObj(index -> typeOf(index, expressions.selectors()))
        .toList();
  }

  /** For a call that is in error: checks what can be, but lets selectors and prefixes pass. */
  void checkLoosely() {
    for (int index = 0; index < types.length; index++) {
      if (!isBareNonValue(index)) {
        typeOf(index, expressions.selectors());
      }
    }
  }

  boolean anyPending() {
    return Arrays.asList(types).contains(Type.PENDING);
  }

  boolean hasSelectorThatIsNoValue() {
    return IntStream.range(0, types.length).anyMatch(this::isBareNonValue);
  }

  boolean fits(Builtin builtin) {
    return !fitting(builtin).isEmpty();
  }

  /** Binds the call to the first signature that fits and gives all that do; or reports why none. */
  List<Signature> resolve(Builtin builtin) {
    List<Signature> fitting = fitting(builtin);
    if (fitting.isEmpty()) {
      checked.report(explain(builtin));
      checkLoosely();
      return fitting;
    }
    Signature signature = fitting.get(0);
    checked.bind(call, new Binding.ToBuiltin(builtin, signature));
    for (int index = 0; index < types.length; index++) {
      bindArgument(signature, index);
    }
    if (fitting.stream().allMatch(each -> each.deprecation().isPresent())) {
      checked.report(Deprecations.of(builtin, signature, call));
    }
    return fitting;
  }

  /** Those that read the most arguments as selectors are tried first. */
  private List<Signature> fitting(Builtin builtin) {
    List<Signature> fitting = new ArrayList<>();
    List<Signature> candidates = candidates(builtin);
    if (candidates.size() > 1) {
      candidates.sort(Comparator.comparingInt(this::selectorsIn).reversed());
    }
    for (Signature signature : candidates) {
      if (!fitting.isEmpty() && selectorsIn(signature) < selectorsIn(fitting.get(0))) {
        continue;
      }
      if (IntStream.range(0, types.length).allMatch(index -> hasForm(signature, index))
          && firstMisfit(signature) < 0) {
        fitting.add(signature);
      }
    }
    if (fitting.isEmpty() || Arrays.asList(types).contains(Type.UNKNOWN)) {
      candidates.stream()
          .filter(signature -> !fitting.contains(signature) && fitsWithTexts(signature))
          .forEach(fitting::add);
    }
    return fitting;
  }

  /** CityEngine also takes a string for a selector; real files rely on it. */
  private boolean fitsWithTexts(Signature signature) {
    return IntStream.range(0, types.length)
        .allMatch(
            index ->
                (hasForm(signature, index) && hasType(signature, index))
                    || isSelectorText(signature, index));
  }

  private boolean isSelectorText(Signature signature, int index) {
    if (!(signature.parameters().get(index).kind() instanceof Parameter.Choice choice)) {
      return false;
    }
    if (arguments.get(index) instanceof StringLiteral text) {
      return choice.selectors().find(text.getValue()).isPresent();
    }
    return !isBareNonValue(index)
        && !(arguments.get(index) instanceof Prefixed)
        && !isSel(arguments.get(index))
        && typeOf(index, expressions.selectors()).mayBe(ValueType.STRING);
  }

  private int selectorsIn(Signature signature) {
    return (int)
        signature.parameters().stream()
            .limit(types.length)
            .filter(parameter -> parameter.kind() instanceof Parameter.Choice)
            .count();
  }

  private List<Signature> candidates(Builtin builtin) {
    List<Signature> candidates = new ArrayList<>();
    for (Signature signature : builtin.signatures()) {
      boolean blockFits = hasBlock() != (signature.block() instanceof BlockForm.None);
      if (takes(signature, types.length) && (blockFits || takesNextStep(signature))) {
        candidates.add(signature);
      }
    }
    if (candidates.stream().anyMatch(this::hasRightPartCount)) {
      candidates.removeIf(signature -> !hasRightPartCount(signature));
    }
    return candidates;
  }

  /** In the old {@code subtract Rule}, the next step stands for the block. */
  private boolean takesNextStep(Signature signature) {
    return signature.deprecation().isPresent()
        && signature.block().equals(new BlockForm.Sequences(1, 1))
        && call.eContainer() instanceof Sequence sequence
        && !sequence.getOperations().get(sequence.getOperations().size() - 1).equals(call);
  }

  private boolean hasRightPartCount(Signature signature) {
    if (!hasBlock() || !(signature.block() instanceof BlockForm.Sequences sequences)) {
      return true;
    }
    int count = ((OperationCall) call).getBlocks().get(0).getEntries().size();
    return count >= sequences.least() && count <= sequences.most();
  }

  private boolean hasBlock() {
    return call instanceof OperationCall operation
        ? !operation.getBlocks().isEmpty()
        : !((NameExpr) call).getParts().isEmpty();
  }

  private int firstMisfit(Signature signature) {
    for (int index = 0; index < types.length; index++) {
      if (!hasForm(signature, index) || !hasType(signature, index)) {
        return index;
      }
    }
    return -1;
  }

  /** Whether an argument is written as its parameter asks, whatever its type. */
  private boolean hasForm(Signature signature, int index) {
    Expr argument = arguments.get(index);
    Parameter.Kind kind = signature.parameters().get(index).kind();
    if (kind instanceof Parameter.Choice choice) {
      return isSel(argument) || bareName(index).flatMap(choice.selectors()::find).isPresent();
    } else if (kind instanceof Parameter.Target) {
      return true;
    } else if (argument instanceof Prefixed prefixed) {
      return kind instanceof Parameter.Size size
          && (size.mayFloat() || prefixed.getOperator().equals("'"));
    }
    return !(isBareNonValue(index) || isSel(argument)) || !maybeSelector(index);
  }

  private boolean hasType(Signature signature, int index) {
    Parameter.Kind kind = signature.parameters().get(index).kind();
    Optional<Selectors> selectors =
        kind instanceof Parameter.PerComponent each
            ? Optional.of(each.selectors())
            : expressions.selectors();
    return valueTypeOf(kind).map(wanted -> typeOf(index, selectors).mayBe(wanted)).orElse(true);
  }

  private static Optional<ValueType> valueTypeOf(Parameter.Kind kind) {
    if (kind instanceof Parameter.Typed typed) {
      return Optional.of(typed.type());
    } else if (kind instanceof Parameter.FilePath) {
      return Optional.of(ValueType.STRING);
    }
    boolean number = kind instanceof Parameter.Size || kind instanceof Parameter.PerComponent;
    return number ? Optional.of(ValueType.FLOAT) : Optional.empty();
  }

  private Type typeOf(int index, Optional<Selectors> selectors) {
    if (types[index] == null) {
      Expr value =
          arguments.get(index) instanceof Prefixed prefixed
              ? prefixed.getOperand()
              : arguments.get(index);
      types[index] = expressions.withSelectors(selectors, () -> expressions.check(value));
    }
    return types[index];
  }

  private Optional<String> bareName(int index) {
    return arguments.get(index) instanceof NameExpr name && !name.isParenthesized()
        ? Optional.of(Nodes.name(name))
        : Optional.empty();
  }

  private boolean isBareNonValue(int index) {
    return bareName(index).isPresent()
        && !expressions.names().isValue((NameExpr) arguments.get(index));
  }

  /** Whether some signature of the built-in has a selector in this position. */
  private boolean maybeSelector(int index) {
    String name = Nodes.name(call);
    Optional<Builtin> builtin =
        call instanceof OperationCall
            ? Builtins.catalog().operation(name)
            : Builtins.catalog().function(name);
    return builtin.stream()
        .flatMap(found -> candidates(found).stream())
        .anyMatch(
            signature -> signature.parameters().get(index).kind() instanceof Parameter.Choice);
  }

  private void bindArgument(Signature signature, int index) {
    Parameter.Kind kind = signature.parameters().get(index).kind();
    Expr argument = arguments.get(index);
    boolean named = kind instanceof Parameter.Choice || kind instanceof Parameter.Target;
    if (named && isSel(argument)) {
      NameExpr sel = (NameExpr) argument;
      expressions.expect(sel.getArguments().get(0), Type.STRING, "The argument of 'sel'");
      checked.bind(
          sel,
          new Binding.ToComputedSelector(
              kind instanceof Parameter.Choice choice
                  ? Optional.of(choice.selectors())
                  : Optional.empty()));
    } else if (kind instanceof Parameter.Choice choice) {
      bareName(index)
          .flatMap(choice.selectors()::find)
          .ifPresent(selector -> bindSelector(checked, (NameExpr) argument, selector));
    } else if (kind instanceof Parameter.Target) {
      new TargetChecker(checked, expressions)
          .check(argument, arguments.get(index + 1), types[index + 1]);
    }
  }

  Problem explain(Builtin builtin) {
    List<Signature> candidates = candidates(builtin);
    if (candidates.isEmpty()) {
      return takes(builtin, types.length)
          ? BuiltinMessages.block(builtin, call, hasBlock())
          : BuiltinMessages.count(builtin, call);
    }
    int most = candidates.stream().mapToInt(this::formCount).max().orElseThrow();
    List<Signature> alike =
        candidates.stream().filter(signature -> formCount(signature) == most).toList();
    int index = alike.stream().mapToInt(this::firstMisfit).max().orElseThrow();
    List<Signature> nearest =
        alike.stream().filter(signature -> firstMisfit(signature) == index).toList();
    if (nearest.stream().anyMatch(signature -> signature.deprecation().isEmpty())) {
      nearest = nearest.stream().filter(signature -> signature.deprecation().isEmpty()).toList();
    }
    List<Parameter> wanted =
        nearest.stream().map(signature -> signature.parameters().get(index)).toList();
    boolean onlySelectors =
        wanted.stream().allMatch(parameter -> parameter.kind() instanceof Parameter.Choice);
    Type found =
        isBareNonValue(index) || (onlySelectors && bareName(index).isPresent())
            ? Type.UNKNOWN
            : typeOf(index, expressions.selectors());
    List<String> phrases =
        wanted.stream()
            .flatMap(parameter -> valueTypeOf(parameter.kind()).stream())
            .map(type -> Type.of(type).phrase())
            .toList();
    return BuiltinMessages.argument(
        checked.unit(), builtin, wanted, phrases, arguments.get(index), found);
  }

  private int formCount(Signature signature) {
    return (int)
        IntStream.range(0, types.length).filter(index -> hasForm(signature, index)).count();
  }
}
