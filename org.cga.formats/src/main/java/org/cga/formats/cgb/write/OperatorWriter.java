package org.cga.formats.cgb.write;

import java.util.List;
import java.util.Map;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.formats.cgb.vocabulary.Evidence;
import org.cga.runtime.program.InfixOperator;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes an operator with its two operands, both of which are always evaluated. */
record OperatorWriter(Frame frame, Term.Infix infix) {
  private static final Map<InfixOperator, String> COMPARISONS =
      Map.of(
          InfixOperator.EQUAL, "_$eq",
          InfixOperator.NOT_EQUAL, "_$neq",
          InfixOperator.LESS, "_$lt",
          InfixOperator.LESS_OR_EQUAL, "_$leq",
          InfixOperator.GREATER, "_$gt",
          InfixOperator.GREATER_OR_EQUAL, "_$geq");

  void write(TermWriter terms) {
    if (infix.isElementwise()) {
      terms.write(infix.left());
      terms.write(infix.right());
      String name = "the operator '." + infix.operator().symbol() + "'";
      frame.note(Evidence.UNKNOWN, name, infix.span());
    } else if (infix.type() == ValueType.STRING) {
      concatenation(terms);
    } else {
      terms.write(infix.left());
      terms.write(infix.right());
      frame.line(infix.span());
      switch (infix.left().type()) {
        case FLOAT -> onFloats();
        case BOOL -> onBools();
        default -> comparison();
      }
    }
  }

  /** The runtime is not seen to add arrays, or to add to a bool, so those become strings first. */
  private void concatenation(TermWriter terms) {
    boolean startsWithBool = infix.left().type() == ValueType.BOOL;
    if (startsWithBool) {
      frame.code().string("");
    }
    ValueType left = operand(terms, infix.left());
    if (startsWithBool) {
      add(ValueType.STRING, left);
    }
    ValueType right = operand(terms, infix.right());
    frame.line(infix.span());
    add(startsWithBool ? ValueType.STRING : left, right);
  }

  private ValueType operand(TermWriter terms, Term operand) {
    terms.write(operand);
    if (!operand.type().isArray()) {
      return operand.type();
    }
    frame.code().runtime("str", "(" + Descriptors.of(operand.type()) + ")" + Descriptors.STRING);
    return ValueType.STRING;
  }

  private void add(ValueType left, ValueType right) {
    frame
        .code()
        .runtime("_$add", "(" + Descriptors.of(List.of(left, right)) + ")" + Descriptors.STRING);
  }

  private void onFloats() {
    Code code = frame.code();
    switch (infix.operator()) {
      case PLUS -> code.op(Opcodes.DADD);
      case MINUS -> code.op(Opcodes.DSUB);
      case TIMES -> code.op(Opcodes.DMUL);
      case DIVIDE -> code.op(Opcodes.DDIV);
      case REMAINDER -> code.op(Opcodes.DREM);
      case NOT_EQUAL -> code.op(Opcodes.DCMPL, Opcodes.ICONST_1, Opcodes.IAND);
      case EQUAL ->
          code.op(Opcodes.DCMPL, Opcodes.ICONST_1, Opcodes.IAND, Opcodes.ICONST_1, Opcodes.IXOR);
      case LESS -> falseIf(Opcodes.IFGE);
      case LESS_OR_EQUAL -> falseIf(Opcodes.IFGT);
      case GREATER -> falseIf(Opcodes.IFLE);
      default -> falseIf(Opcodes.IFLT);
    }
  }

  private void falseIf(int jump) {
    Code code = frame.code();
    code.op(Opcodes.DCMPL);
    Label fails = code.jump(jump);
    code.bool(true);
    Label end = code.jump(Opcodes.GOTO);
    code.place(fails);
    code.bool(false);
    code.place(end);
  }

  private void onBools() {
    Code code = frame.code();
    switch (infix.operator()) {
      case AND -> code.op(Opcodes.IAND);
      case OR -> code.op(Opcodes.IOR);
      case NOT_EQUAL -> code.op(Opcodes.IXOR);
      default -> code.op(Opcodes.IXOR, Opcodes.ICONST_1, Opcodes.IXOR);
    }
  }

  /** Of strings or of arrays. */
  private void comparison() {
    ValueType type = infix.left().type();
    InfixOperator operator = infix.operator();
    boolean isSeen =
        type == ValueType.STRING
            ? operator != InfixOperator.LESS_OR_EQUAL
            : operator == InfixOperator.LESS || operator == InfixOperator.GREATER;
    if (!isSeen) {
      String name = "the operator '" + operator.symbol() + "' on " + type;
      frame.note(Evidence.INFERRED, name, infix.span());
    }
    frame.code().runtime(COMPARISONS.get(operator), "(" + Descriptors.of(type).repeat(2) + ")Z");
  }
}
