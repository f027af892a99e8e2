package org.cga.formats.cgb.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.runtime.closure.operator.Indexing;
import org.cga.runtime.program.InfixOperator;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** Lifts the calls in a method: of the file's own functions, and of the runtime's support. */
final class Calls {
  private static final Map<String, InfixOperator> OPERATORS =
      Map.of(
          "_$add", InfixOperator.PLUS,
          "_$eq", InfixOperator.EQUAL,
          "_$neq", InfixOperator.NOT_EQUAL,
          "_$lt", InfixOperator.LESS,
          "_$leq", InfixOperator.LESS_OR_EQUAL,
          "_$gt", InfixOperator.GREATER,
          "_$geq", InfixOperator.GREATER_OR_EQUAL);

  private final Lifter lifter;

  Calls(Lifter lifter) {
    this.lifter = lifter;
  }

  static Refusal unknown(MethodInsnNode call) {
    return new Refusal("it calls the unknown method " + call.owner + "." + call.name + call.desc);
  }

  void lift(Stretch at, MethodInsnNode call) {
    lifter.effort().spendOn(call.name + call.desc);
    MethodType type = MethodType.of(call.desc);
    List<Operand> operands = at.pop(type.parameters().size());
    boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
    Optional<Symbol> symbol = Symbol.of(call.name);
    if (isStatic && call.owner.equals(Descriptors.BUILTINS)) {
      if (!support(at, call.name, type, operands)) {
        BuiltinCalls.lift(lifter, at, call, type, operands);
      }
    } else if (symbol.isPresent() && (!isStatic || isOwn(call.owner))) {
      RuleObject object =
          isStatic ? lifter.method().self() : at.pop().as(Operand.Receiver.class).object();
      at.push(
          lifter
              .home()
              .call(
                  object.prefix() + symbol.get().name(),
                  termsOf(operands, type),
                  MethodType.valueType(type.result()),
                  lifter.span()));
    } else if (isStatic && (isOwn(call.owner) || call.owner.endsWith("$_ce_"))) {
      // A utility function, which 2.x keeps in a class of its own.
      BuiltinCalls.lift(lifter, at, call, type, operands);
    } else {
      throw unknown(call);
    }
  }

  private boolean isOwn(String owner) {
    return owner.equals(lifter.method().owner().name());
  }

  private static List<Term> termsOf(List<Operand> operands, MethodType type) {
    List<ValueType> types = type.valueTypes();
    Refusal.unless(operands.size() == types.size(), "a rule is given other arguments than its own");
    return IntStream.range(0, types.size())
        .mapToObj(index -> operands.get(index).as(types.get(index)))
        .toList();
  }

  /** False if the method is none of those that stand for the language's own constructs. */
  private boolean support(Stretch at, String name, MethodType type, List<Operand> operands) {
    int count = operands.size();
    if (OPERATORS.containsKey(name) && count == 2) {
      at.push(operator(OPERATORS.get(name), type, operands));
      return true;
    } else if (name.startsWith("_$peek") && count == 1) {
      at.push(peek(operands.get(0).as(Operand.Handle.class), MethodType.valueType(type.result())));
      return true;
    }
    switch (name + "/" + (name.equals("_$createShape") && count >= 2 ? "n" : count)) {
      case "NIL/0" -> at.add(new Statement.Nil(lifter.span()));
      case "_$push/0" -> at.openBracket();
      case "_$pop/0" -> at.closeBracket();
      case "_$createShape/n" -> at.add(successor(operands));
      case "_$getStyleSelector/1" -> at.push(new Operand.StyleNumber());
      case "_$getHandle/1" -> at.push(new Operand.Handle(keyOf(operands.get(0)), Optional.empty()));
      case "_$getHandle/2" ->
          at.push(
              new Operand.Handle(
                  operands.get(0).as(Operand.Handle.class).key(),
                  Optional.of(operands.get(1).as(ValueType.FLOAT))));
      case "_$createArray/2", "_$createArray/4" ->
          at.push(
              ArrayLiterals.literal(operands, MethodType.valueType(type.result()), lifter.span()));
      case "_$createSequenceFloatArray/2", "_$createSequenceFloatArray/3" ->
          at.push(range(operands));
      case "_$item/2", "_$item/3" -> at.push(item(termsOf(operands, type)));
      case "_$createSplitRoot/1" -> at.push(Blocks.root());
      case "_$createSplitNode/4" -> at.push(Blocks.entry(operands));
      case "_$addOpSeq/2" ->
          entry(operands.get(0)).bodies().add(operands.get(1).as(Operand.Whole.class).value());
      case "_$addSplitNode/2" -> entry(operands.get(0)).children().add(entry(operands.get(1)));
      case "set/2" -> {
        return lifter.keeps(operands.get(0).knownText().orElse(""), operands.get(1));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static Operand.Entry entry(Operand operand) {
    return operand.as(Operand.Entry.class);
  }

  private static String keyOf(Operand operand) {
    return operand.knownText().orElseThrow(() -> new Refusal("it computes an attribute's name"));
  }

  private Operand operator(InfixOperator operator, MethodType type, List<Operand> operands) {
    if (operator == InfixOperator.PLUS
        && operands.stream().anyMatch(Operand.Key.class::isInstance)) {
      String key = keyOf(operands.get(0)) + keyOf(operands.get(1));
      lifter.effort().spendOn(key);
      return new Operand.Key(key);
    }
    List<Term> sides = termsOf(operands, type);
    return new Operand.Computed(lifter.infix(operator, sides.get(0), sides.get(1)));
  }

  private Term peek(Operand.Handle handle, ValueType type) {
    String name = Symbol.of(handle.key()).map(Symbol::name).orElse(handle.key());
    return lifter.home().call(name, handle.index().stream().toList(), type, lifter.span());
  }

  /** Takes the object in 2.x, the index of the rule, its arguments, and a count. */
  private Statement successor(List<Operand> operands) {
    Method method = lifter.method();
    boolean hasObject = operands.get(0) instanceof Operand.Receiver && operands.size() > 2;
    RuleObject object =
        hasObject ? operands.get(0).as(Operand.Receiver.class).object() : method.self();
    int index = hasObject ? 1 : 0;
    ClassFile.Reference rule =
        method.owner().referenceAt(operands.get(index).as(Operand.Whole.class).value());
    lifter.effort().spendOn(rule.name() + rule.descriptor());
    Symbol symbol =
        Symbol.of(rule.name())
            .orElseThrow(() -> new Refusal("it calls the unknown rule " + rule.name()));
    Refusal.unless(
        !(object.equals(method.self()) && method.owner().base().equals(Optional.of(rule.owner()))),
        "an override calls the rule that it replaces, in a form that no published file shows");
    List<Term> arguments =
        termsOf(operands.subList(index + 1, operands.size() - 1), MethodType.of(rule.descriptor()));
    return lifter.home().successor(object.prefix() + symbol.name(), arguments, lifter.span());
  }

  private Term range(List<Operand> operands) {
    List<Term> numbers = operands.stream().map(it -> it.as(ValueType.FLOAT)).toList();
    Term step = numbers.size() == 3 ? numbers.get(1) : new Term.Literal(Value.of(1));
    return new Term.Range(numbers.get(0), step, numbers.get(numbers.size() - 1), lifter.span());
  }

  private Term item(List<Term> terms) {
    List<Term> indices = terms.subList(1, terms.size());
    ValueType type =
        Indexing.resultType(terms.get(0).type(), indices.stream().map(Term::type).toList())
            .orElseThrow(() -> new Refusal("an index does not fit its array"));
    return new Term.Index(terms.get(0), indices, type, lifter.span());
  }
}
