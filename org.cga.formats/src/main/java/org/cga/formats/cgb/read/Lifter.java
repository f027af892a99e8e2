package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.runtime.program.InfixOperator;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Turns the stack code of one method back into terms and statements. */
final class Lifter {
  private static final Map<Integer, InfixOperator> ARITHMETIC =
      Map.of(
          Opcodes.DADD, InfixOperator.PLUS,
          Opcodes.DSUB, InfixOperator.MINUS,
          Opcodes.DMUL, InfixOperator.TIMES,
          Opcodes.DDIV, InfixOperator.DIVIDE,
          Opcodes.DREM, InfixOperator.REMAINDER);

  /** By the jump that is taken if the comparison fails. */
  private static final Map<Integer, InfixOperator> ORDERINGS =
      Map.of(
          Opcodes.IFGE, InfixOperator.LESS,
          Opcodes.IFGT, InfixOperator.LESS_OR_EQUAL,
          Opcodes.IFLE, InfixOperator.GREATER,
          Opcodes.IFLT, InfixOperator.GREATER_OR_EQUAL);

  private static final Operand ZERO = literal(Value.of(0));
  private static final Operand ONE = new Operand.Whole(1);

  private final Method method;
  private final List<String> parameters;
  private final Home home;
  private final Effort effort;
  private final Code code;
  private final Map<Integer, Operand> locals = new HashMap<>();
  private final Calls calls = new Calls(this);
  private SourceSpan span;

  /** In an attribute's method: where the value is looked for, and what is computed otherwise. */
  private Operand.Handle kept;

  private Operand stored;

  Lifter(Method method, List<String> parameters, Home home, Effort effort, int line) {
    this.method = method;
    this.parameters = parameters;
    this.home = home;
    this.effort = effort;
    effort.spend(method.node().instructions.size() + 1);
    effort.spendOn(method.node().name + method.node().desc);
    code = new Code(method.node(), line);
    span = home.span(code.firstLine());
    if (!method.isStatic()) {
      locals.put(0, new Operand.Receiver(method.self()));
    }
    List<ValueType> types = method.type().valueTypes();
    List<Integer> slots = method.slots();
    for (int index = 0; index < types.size(); index++) {
      Term variable = new Term.Variable(parameters.get(index), types.get(index));
      locals.put(slots.get(index), new Operand.Computed(variable));
    }
  }

  Method method() {
    return method;
  }

  Home home() {
    return home;
  }

  Effort effort() {
    return effort;
  }

  Code code() {
    return code;
  }

  /** That of the instruction at hand. */
  SourceSpan span() {
    return span;
  }

  /** Once the value is lifted: the attribute that this method keeps, if any. */
  Optional<Operand.Handle> kept() {
    return Optional.ofNullable(kept);
  }

  /** The lifter of a block's body or size, which has the same parameters as this method. */
  Lifter inner(int index) {
    ClassFile.Reference reference = method.owner().referenceAt(index);
    MethodNode node =
        method
            .owner()
            .method(reference.name(), reference.descriptor())
            .orElseThrow(() -> new Refusal("it lacks the method " + reference.name()));
    Method inner = new Method(method.self(), method.owner(), node);
    Refusal.unless(
        inner.type().parameters().equals(method.type().parameters()),
        "a block has other parameters than its rule");
    return new Lifter(inner, parameters, home, effort, span.line());
  }

  Statement.Body body() {
    Refusal.unless(method.type().isVoid(), "a value stands where operations belong");
    Stretch whole = whole();
    Refusal.unless(kept == null, "a rule defines an attribute");
    return new Statement.Body(whole.steps(), home.span(code.firstLine()));
  }

  Term value() {
    Operand result = whole().result();
    Refusal.unless(
        kept == null || kept.index().isPresent() || result.equals(stored),
        "an attribute does not keep the value that it gives");
    return result.as(MethodType.valueType(method.type().result()));
  }

  private Stretch whole() {
    Refusal.unless(code.returnsAt(code.size() - 1), "the code does not return");
    return lift(0, code.size() - 1);
  }

  Stretch lift(int from, int to) {
    Stretch stretch = new Stretch(List.of());
    run(stretch, from, to, false);
    return stretch;
  }

  /**
   * Gives where it stopped: at the end, or if asked at the next test of a chain that ends there.
   */
  private int run(Stretch at, int from, int to, boolean stopsAtTest) {
    return effort.nested(
        () -> {
          int position = from;
          while (position < to && !(stopsAtTest && continuesChain(at, position, to))) {
            effort.spend(1);
            if (span.line() != code.lineAt(position)) {
              span = home.span(code.lineAt(position));
            }
            position = step(at, position);
          }
          Refusal.unless(position <= to, "a jump leaves its branch");
          return position;
        });
  }

  private boolean continuesChain(Stretch at, int position, int end) {
    return code.is(position, Opcodes.IFEQ)
        && !at.hasSteps()
        && at.stack().size() == 1
        && endOfChoice(position) == end;
  }

  private int endOfChoice(int test) {
    int jump = code.targetOf(test) - 1;
    Refusal.unless(code.is(jump, Opcodes.GOTO), "a case has no else");
    return code.targetOf(jump);
  }

  /** Gives the position of the next instruction. */
  private int step(Stretch at, int position) {
    AbstractInsnNode instruction = code.at(position);
    if (instruction instanceof JumpInsnNode) {
      return jump(at, position);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      return byStyle(at, position, table);
    } else if (instruction instanceof MethodInsnNode call) {
      calls.lift(at, call);
    } else if (instruction instanceof FieldInsnNode field) {
      field(at, field);
    } else if (instruction instanceof VarInsnNode variable) {
      variable(at, variable);
    } else if (instruction instanceof LdcInsnNode constant) {
      at.push(constant(constant.cst));
    } else if (instruction instanceof IntInsnNode number && !code.is(position, Opcodes.NEWARRAY)) {
      at.push(new Operand.Whole(number.operand));
    } else {
      plain(at, instruction.getOpcode());
    }
    return position + 1;
  }

  private Operand constant(Object value) {
    if (value instanceof Integer whole) {
      return new Operand.Whole(whole);
    } else if (value instanceof String text) {
      effort.spendOn(text);
      return literal(Value.of(text));
    }
    Refusal.unless(value instanceof Double, "it has a constant of a type that rules do not have");
    return literal(Value.of((Double) value));
  }

  private static Operand literal(Value value) {
    return new Operand.Computed(new Term.Literal(value));
  }

  private void plain(Stretch at, int opcode) {
    if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
      at.push(new Operand.Whole(opcode - Opcodes.ICONST_0));
      return;
    }
    switch (opcode) {
      case Opcodes.DCONST_0 -> at.push(ZERO);
      case Opcodes.DCONST_1 -> at.push(literal(Value.of(1)));
      case Opcodes.DNEG -> at.push(new Term.Negation(at.pop().as(ValueType.FLOAT)));
      case Opcodes.DADD, Opcodes.DSUB, Opcodes.DMUL, Opcodes.DDIV, Opcodes.DREM ->
          at.push(infix(ARITHMETIC.get(opcode), at.pop(2), ValueType.FLOAT));
      case Opcodes.DCMPL -> at.push(comparison(at.pop(2)));
      case Opcodes.IAND -> at.push(conjunction(at.pop(2)));
      case Opcodes.IOR -> at.push(infix(InfixOperator.OR, at.pop(2), ValueType.BOOL));
      case Opcodes.IXOR -> at.push(difference(at.pop(2)));
      case Opcodes.D2I -> at.push(new Operand.Presence(at.pop().as(Operand.Handle.class)));
      case Opcodes.DUP, Opcodes.DUP2 -> {
        Operand top = copyable(at.pop());
        at.push(top);
        at.push(top);
      }
      case Opcodes.SWAP, Opcodes.DUP_X2 -> {
        List<Operand> two = at.pop(2);
        Refusal.unless(two.get(1) instanceof Operand.Key, "it reorders values");
        at.push(two.get(1));
        at.push(two.get(0));
        if (opcode == Opcodes.DUP_X2) {
          at.push(two.get(1));
        }
      }
      case Opcodes.POP, Opcodes.POP2 -> drop(at);
      case Opcodes.NEWARRAY, Opcodes.ANEWARRAY -> at.push(ArrayLiterals.empty(at.pop(), effort));
      case Opcodes.DASTORE, Opcodes.BASTORE, Opcodes.AASTORE, Opcodes.IASTORE ->
          ArrayLiterals.store(at.pop(3));
      default -> throw unknown(opcode);
    }
  }

  private static Refusal unknown(int opcode) {
    return new Refusal("it has the JVM instruction " + opcode + " where compiled rules do not");
  }

  /** A term that occurred twice would be evaluated twice; only an attribute's value is copied. */
  private Operand copyable(Operand operand) {
    Refusal.unless(
        !(operand instanceof Operand.Computed || operand instanceof Operand.Comparison)
            || kept != null,
        "it uses a value twice");
    return operand;
  }

  /** The operation {@code print} is the function, whose result is dropped. */
  private static void drop(Stretch at) {
    if (at.pop() instanceof Operand.Computed computed) {
      if (!(computed.term() instanceof Term.Builtin call) || !call.use().name().equals("print")) {
        throw new Refusal("it drops a value");
      }
      at.add(new Statement.Operation(call.use()));
    }
  }

  private Term infix(InfixOperator operator, List<Operand> operands, ValueType type) {
    return infix(operator, operands.get(0).as(type), operands.get(1).as(type));
  }

  Term infix(InfixOperator operator, Term left, Term right) {
    ValueType type =
        operator
            .resultType(left.type(), right.type())
            .orElseThrow(() -> new Refusal("the operands of " + operator.symbol() + " do not fit"));
    return new Term.Infix(operator, false, left, right, type, span);
  }

  private static Operand comparison(List<Operand> operands) {
    if (operands.get(0) instanceof Operand.Handle handle && operands.get(1).equals(ZERO)) {
      return new Operand.Presence(handle);
    }
    return new Operand.Comparison(
        operands.get(0).as(ValueType.FLOAT), operands.get(1).as(ValueType.FLOAT));
  }

  private Term conjunction(List<Operand> operands) {
    return operands.get(0) instanceof Operand.Comparison sides && operands.get(1).equals(ONE)
        ? infix(InfixOperator.NOT_EQUAL, sides.left(), sides.right())
        : infix(InfixOperator.AND, operands, ValueType.BOOL);
  }

  /** {@code !a}, {@code a != b}, or the last step of {@code a == b}. */
  private Term difference(List<Operand> operands) {
    if (!operands.get(1).equals(ONE)) {
      return infix(InfixOperator.NOT_EQUAL, operands, ValueType.BOOL);
    }
    Term operand = operands.get(0).as(ValueType.BOOL);
    return operand instanceof Term.Infix test && test.operator() == InfixOperator.NOT_EQUAL
        ? infix(InfixOperator.EQUAL, test.left(), test.right())
        : new Term.Negation(operand);
  }

  private void variable(Stretch at, VarInsnNode variable) {
    if (variable.getOpcode() <= Opcodes.ALOAD) {
      Refusal.unless(locals.containsKey(variable.var), "it reads a variable that has no value");
      at.push(locals.get(variable.var));
    } else {
      Refusal.unless(
          kept != null && variable.getOpcode() != Opcodes.RET && !locals.containsKey(variable.var),
          "it assigns to a variable");
      locals.put(variable.var, at.pop());
    }
  }

  private void field(Stretch at, FieldInsnNode field) {
    effort.spendOn(field.owner + field.name);
    boolean isBlock = field.name.startsWith("_$splitNode");
    if (field.getOpcode() == Opcodes.GETFIELD) {
      RuleObject object = at.pop().as(Operand.Receiver.class).object();
      at.push(
          field.name.equals("_$importPrefix")
              ? new Operand.Key(object.prefix())
              : new Operand.Receiver(object.field(field.name)));
    } else if (isBlock && field.getOpcode() == Opcodes.PUTSTATIC) {
      at.pop().as(Operand.Entry.class);
    } else if (isBlock && field.getOpcode() == Opcodes.GETSTATIC) {
      at.push(new Operand.KeptBlock());
    } else if (field.getOpcode() == Opcodes.GETSTATIC
        && field.owner.startsWith(Descriptors.PACKAGE)) {
      String type = field.owner.substring(Descriptors.PACKAGE.length());
      at.push(new Operand.Selector(type, field.name.replace('$', '.')));
    } else {
      throw new Refusal("it uses the unknown field " + field.owner + "." + field.name);
    }
  }

  /** Whether a {@code set} is only the one by which an attribute's method keeps its value. */
  boolean keeps(String key, Operand value) {
    if (kept == null || stored != null || !kept.key().equals(key)) {
      return false;
    }
    stored = value;
    return true;
  }

  private int jump(Stretch at, int position) {
    int opcode = code.at(position).getOpcode();
    if (ORDERINGS.containsKey(opcode)) {
      Operand.Comparison sides = at.pop().as(Operand.Comparison.class);
      Refusal.unless(
          code.is(position + 1, Opcodes.ICONST_1)
              && code.is(position + 3, Opcodes.ICONST_0)
              && code.targetOf(position) == position + 3
              && endOfChoice(position) == position + 4,
          "a comparison does not give a bool");
      at.push(infix(ORDERINGS.get(opcode), sides.left(), sides.right()));
      return position + 4;
    } else if (opcode == Opcodes.IFNONNULL) {
      at.pop().as(Operand.KeptBlock.class);
      return position + 1;
    } else if (opcode != Opcodes.IFEQ) {
      throw unknown(opcode);
    }
    Operand test = at.pop();
    if (test instanceof Operand.Presence presence) {
      Refusal.unless(
          kept == null
              && code.at(position + 1) instanceof MethodInsnNode peek
              && peek.name.startsWith("_$peek")
              && code.returnsAt(position + 2)
              && code.targetOf(position) == position + 3,
          "it asks whether an attribute has a value");
      kept = presence.handle();
      return position + 3;
    }
    return choice(at, test.as(ValueType.BOOL), position);
  }

  /** A chain of {@code case}. Percentages are one too, whose tests call {@code p}. */
  private int choice(Stretch at, Term firstGuard, int firstTest) {
    int end = endOfChoice(firstTest);
    List<Term> guards = new ArrayList<>(List.of(firstGuard));
    List<Stretch> arms = new ArrayList<>();
    for (int test = firstTest; test < end; ) {
      int otherwise = code.targetOf(test);
      arms.add(lift(test + 1, otherwise - 1));
      Stretch rest = new Stretch(List.of());
      test = run(rest, otherwise, end, true);
      if (test < end) {
        guards.add(rest.result().as(ValueType.BOOL));
      } else {
        arms.add(rest);
      }
    }
    if (arms.get(0).stack().isEmpty()) {
      at.add(
          new Statement.Choice(
              false,
              guards,
              arms.stream().map(arm -> new Statement.Sequence(arm.steps(), false)).toList()));
    } else {
      ValueType type = arms.get(0).result().asValue().type();
      at.push(
          new Term.Choice(false, guards, arms.stream().map(arm -> arm.result().as(type)).toList()));
    }
    return end;
  }

  /** Each arm uses one name in another style. In a tree, that name means the one in force. */
  private int byStyle(Stretch at, int position, TableSwitchInsnNode table) {
    at.pop().as(Operand.StyleNumber.class);
    effort.spend(table.labels.size());
    SortedSet<Integer> starts = new TreeSet<>(Set.of(code.positionOf(table.dflt)));
    table.labels.forEach(label -> starts.add(code.positionOf(label)));
    int last = starts.last();
    Refusal.unless(
        starts.first() == position + 1 && code.is(last - 1, Opcodes.GOTO),
        "a choice of style has an unknown form");
    int end = code.targetOf(last - 1);
    Stretch first = null;
    for (int start : starts) {
      int stop = start == last ? end : starts.tailSet(start + 1).first() - 1;
      Refusal.unless(
          stop == end || (code.is(stop, Opcodes.GOTO) && code.targetOf(stop) == end),
          "a choice of style has an unknown form");
      effort.spend(at.stack().size());
      Stretch arm = new Stretch(at.stack());
      run(arm, start, stop, false);
      first = first == null ? arm : first;
      Refusal.unless(meaningOf(arm).equals(meaningOf(first)), "a style changes more than a name");
    }
    at.stack().clear();
    if (first.hasSteps()) {
      first.steps().forEach(at::add);
    }
    at.stack().addAll(first.stack());
    return end;
  }

  /** What an arm made, without the style in an index of a rule or in a key on top of the stack. */
  private List<?> meaningOf(Stretch arm) {
    if (arm.hasSteps() || arm.stack().isEmpty()) {
      return arm.steps();
    }
    List<Object> meaning = new ArrayList<>(arm.stack());
    Operand top = arm.stack().get(meaning.size() - 1);
    Optional<String> spelling =
        top instanceof Operand.Whole index
            ? Optional.of(method.owner().referenceAt(index.value()).name())
            : top.knownText();
    spelling.flatMap(Symbol::of).ifPresent(it -> meaning.set(meaning.size() - 1, it.name()));
    return meaning;
  }
}
