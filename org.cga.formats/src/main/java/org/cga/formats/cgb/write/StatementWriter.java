package org.cga.formats.cgb.write;

import java.util.List;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.formats.cgb.vocabulary.Evidence;
import org.cga.formats.cgb.vocabulary.Vocabulary;
import org.cga.runtime.program.Statement;
import org.cga.runtime.value.ValueType;

/** Writes what a rule does. */
record StatementWriter(Frame frame) {
  void write(Statement statement) {
    Code code = frame.code();
    if (statement instanceof Statement.Body body) {
      body.steps().forEach(this::write);
    } else if (statement instanceof Statement.Operation operation) {
      new BuiltinWriter(frame, operation.use(), true).write();
    } else if (statement instanceof Statement.Successor successor) {
      successor(successor);
    } else if (statement instanceof Statement.Sequence sequence) {
      sequence(sequence);
    } else if (statement instanceof Statement.Choice choice) {
      new TermWriter(frame, code.span())
          .choice(
              choice.isByChance(),
              choice.guards(),
              index -> write(choice.alternatives().get(index)));
    } else if (statement instanceof Statement.Nil nil) {
      frame.line(nil.span());
      code.runtime("NIL", "()V");
    } else if (statement instanceof Statement.DynamicImport call) {
      frame.note(Evidence.UNKNOWN, "a dynamic import", call.successor().span());
    } else {
      frame.note(Evidence.UNKNOWN, "a rule that cannot take its arguments", code.span());
    }
  }

  private void sequence(Statement.Sequence sequence) {
    if (sequence.isBracketed()) {
      frame.code().runtime("_$push", "()V");
    }
    sequence.steps().forEach(this::write);
    if (sequence.isBracketed()) {
      frame.code().runtime("_$pop", "()V");
    }
  }

  private void successor(Statement.Successor call) {
    Code code = frame.code();
    List<ValueType> types = TermWriter.typesOf(call.arguments());
    if (types.stream().anyMatch(ValueType::isArray)) {
      frame.note(Evidence.INFERRED, "an array as the argument of a rule", call.span());
    }
    frame.checkArguments(call.arguments(), call.span());
    frame.line(call.span());
    String descriptor = "(" + Descriptors.of(types) + ")V";
    Instance owner = frame.instance().follow(call.name().imports());
    String leaf = Vocabulary.jvmName(frame.style() + "$" + owner.prefix() + call.name().local());
    if (call.kind() == Statement.Successor.Kind.LEAF) {
      code.reference(leaf + "$", descriptor);
    } else {
      boolean original = call.kind() == Statement.Successor.Kind.ORIGINAL;
      code.dispatch(
          Resolution.rule(owner, call.name().local(), types, original, frame.styleFor(owner)),
          frame.style(),
          rule -> code.reference(rule.map(frame.file()::methodOf).orElse(leaf), descriptor));
    }
    call.arguments().forEach(new TermWriter(frame, call.span())::write);
    code.integer(types.size() + 2);
    code.runtime("_$createShape", "(I" + Descriptors.of(types) + "I)V");
  }
}
