package org.cga.formats.cgb.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.formats.cgb.vocabulary.Evidence;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes array literals, ranges and indexing. */
record ArrayWriter(Frame frame, TermWriter terms) {
  private static final Set<List<ValueType>> SEEN_INDEXING =
      Set.of(
          List.of(ValueType.FLOAT_ARRAY, ValueType.FLOAT),
          List.of(ValueType.STRING_ARRAY, ValueType.FLOAT, ValueType.FLOAT),
          List.of(ValueType.STRING_ARRAY, ValueType.FLOAT_ARRAY, ValueType.FLOAT));

  void literal(Term.Array array) {
    ValueType type = array.type();
    List<Term> items = array.children();
    List<Term> plain = items.stream().filter(item -> !item.type().isArray()).toList();
    String elements = "[" + Descriptors.of(type.elementType());
    fill(type.elementType(), plain);
    if (plain.size() == items.size()) {
      if (array.rows().stream().map(List::size).distinct().count() > 1) {
        frame.note(Evidence.UNKNOWN, "an array whose rows differ in length", array.span());
      }
      frame.code().integer(array.rows().size());
      frame.code().runtime("_$createArray", "(" + elements + "I)" + Descriptors.of(type));
      return;
    }
    if (type != ValueType.STRING_ARRAY) {
      frame.note(Evidence.INFERRED, "a " + type + " that is made of arrays", array.span());
    }
    fill(type, items.stream().filter(item -> item.type().isArray()).toList());
    List<Integer> rows = new ArrayList<>();
    for (int row = 0; row < array.rows().size(); row++) {
      rows.addAll(Collections.nCopies(array.rows().get(row).size(), row));
    }
    List<Integer> isPlain = items.stream().map(item -> item.type().isArray() ? 0 : 1).toList();
    fillIntegers(Opcodes.T_BOOLEAN, Opcodes.BASTORE, isPlain);
    fillIntegers(Opcodes.T_INT, Opcodes.IASTORE, rows);
    String arrays = "[" + Descriptors.of(type);
    frame.code().runtime("_$createArray", "(" + elements + arrays + "[Z[I)" + Descriptors.of(type));
  }

  private void fill(ValueType type, List<Term> items) {
    Code code = frame.code();
    code.integer(items.size());
    if (type == ValueType.FLOAT || type == ValueType.BOOL) {
      code.node()
          .visitIntInsn(
              Opcodes.NEWARRAY, type == ValueType.FLOAT ? Opcodes.T_DOUBLE : Opcodes.T_BOOLEAN);
    } else {
      code.node()
          .visitTypeInsn(Opcodes.ANEWARRAY, Type.getType(Descriptors.of(type)).getInternalName());
    }
    for (int index = 0; index < items.size(); index++) {
      code.op(Opcodes.DUP);
      code.integer(index);
      terms.write(items.get(index));
      code.op(Code.typed(Opcodes.IASTORE, type));
    }
  }

  /** Zeros are not stored. */
  private void fillIntegers(int arrayType, int store, List<Integer> values) {
    Code code = frame.code();
    code.integer(values.size());
    code.node().visitIntInsn(Opcodes.NEWARRAY, arrayType);
    for (int index = 0; index < values.size(); index++) {
      if (values.get(index) != 0) {
        code.op(Opcodes.DUP);
        code.integer(index);
        code.integer(values.get(index));
        code.op(store);
      }
    }
  }

  void range(Term.Range range) {
    boolean isStepped =
        !(range.step() instanceof Term.Literal step && step.value().equals(Value.of(1)));
    terms.write(range.first());
    if (isStepped) {
      terms.write(range.step());
    }
    terms.write(range.limit());
    String descriptor = (isStepped ? "(DDD)" : "(DD)") + Descriptors.of(range.type());
    frame.code().runtime("_$createSequenceFloatArray", descriptor);
  }

  void index(Term.Index index) {
    List<Term> operands = new ArrayList<>(List.of(index.array()));
    operands.addAll(index.indices());
    operands.forEach(terms::write);
    List<ValueType> types = TermWriter.typesOf(operands);
    if (!SEEN_INDEXING.contains(types)) {
      String indices =
          types.stream().skip(1).map(ValueType::toString).collect(Collectors.joining(" and "));
      frame.note(Evidence.INFERRED, "indexing a " + types.get(0) + " by " + indices, index.span());
    }
    frame.line(index.span());
    frame
        .code()
        .runtime("_$item", "(" + Descriptors.of(types) + ")" + Descriptors.of(index.type()));
  }
}
