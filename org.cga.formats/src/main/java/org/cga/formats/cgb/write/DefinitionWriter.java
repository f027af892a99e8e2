package org.cga.formats.cgb.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.formats.cgb.vocabulary.Vocabulary;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the method of a rule, a function, an attribute or a constant. */
final class DefinitionWriter {
  /** The attribute with an index that every class has. */
  static final String STREET_WIDTH = "streetWidth";

  private final ClassFile file;
  private final Routine routine;
  private final Definition definition;
  private final Definition.Variant<?> variant;

  DefinitionWriter(ClassFile file, Routine routine) {
    this.file = file;
    this.routine = routine;
    this.definition = routine.definition();
    this.variant = routine.variant();
  }

  Code write(String method) {
    List<Term.Variable> parameters = new ArrayList<>();
    for (String name : definition.parameters()) {
      parameters.add(new Term.Variable(name, routine.types().get(parameters.size())));
    }

    Code code = file.method(ClassFile.DECLARED, method, routine.descriptor(), definition.span());
    frame(code, parameters).write(routine.isRule() ? this::rule : this::value);
    return code;
  }

  static boolean isPerEdge(Routine routine) {
    return routine.definition() instanceof Definition.Function function
        && function.isPerEdge()
        && routine.types().equals(List.of(ValueType.FLOAT));
  }

  private Frame frame(Code code, List<Term.Variable> parameters) {
    return new Frame(
        code,
        routine.home(),
        definition.style(),
        routine.name(),
        parameters,
        new HashMap<>(),
        routine.isRule());
  }

  /**
   * The shape holds a rule's {@code with} variables, as constants that the rule sets first. So its
   * blocks can read them, and no shape is added to the tree.
   */
  private void rule(Frame frame) {
    Code code = frame.code();
    frame.line(definition.span());
    for (Definition.Local local : variant.locals()) {
      ValueType type = local.value().type();
      String name = "_" + Vocabulary.jvmName(routine.name()).replace('$', '_') + "_" + local.name();
      String carrier = file.freeName(StyleInfo.DEFAULT + "$" + name.replace('.', '_'), "");
      code.string(carrier);
      new TermWriter(frame, definition.span()).write(local.value());
      code.set(type);
      frame.carried().put(local.name(), carrier);
      carrier(carrier, type);
    }
    new StatementWriter(frame).write((Statement) variant.body());
    code.op(Opcodes.RETURN);
  }

  private void carrier(String name, ValueType type) {
    String descriptor = "()" + Descriptors.of(type);
    Code code = file.method(ClassFile.DECLARED, name, descriptor, definition.span());
    Term blank = new Term.Literal(type.blankElement());
    Term value = type.isArray() ? new Term.Array(List.of(List.of(blank)), code.span()) : blank;
    stored(
        code, name, type, () -> new TermWriter(frame(code, List.of()), code.span()).write(value));
    file.carriers().add(name + descriptor);
  }

  private void value(Frame frame) {
    Code code = frame.code();
    ValueType type = ((Term) variant.body()).type();
    frame.line(definition.span());
    if (definition instanceof Definition.Attribute) {
      stored(code, routine.key(), type, () -> compute(frame, 0));
      return;
    }
    if (isPerEdge(routine)) {
      givenElement(code, routine.key(), type);
    }
    compute(frame, 0);
    code.op(Code.typed(Opcodes.IRETURN, type));
  }

  /** Each {@code with} variable of a value becomes the last parameter of one more function. */
  private void compute(Frame frame, int localsDone) {
    TermWriter terms = new TermWriter(frame, definition.span());
    Term body = (Term) variant.body();
    if (localsDone == variant.locals().size()) {
      terms.write(body);
      return;
    }
    Definition.Local local = variant.locals().get(localsDone);
    List<Term.Variable> parameters = new ArrayList<>();
    for (int index = 0; index < frame.parameters().size(); index++) {
      if (!frame.parameters().get(index).name().equals(local.name())) {
        parameters.add(frame.parameters().get(index));
        frame.load(index);
      }
    }
    parameters.add(new Term.Variable(local.name(), local.value().type()));
    terms.write(local.value());
    String descriptor = Frame.descriptorOf(parameters, Descriptors.of(body.type()));
    String name =
        file.freeName(file.methodOf(routine) + "_with_" + local.name().replace('.', '_'), "");
    frame.code().call(name, descriptor);
    frame(file.method(ClassFile.DECLARED, name, descriptor, definition.span()), parameters)
        .write(
            inner -> {
              inner.line(definition.span());
              compute(inner, localsDone + 1);
              inner.code().op(Code.typed(Opcodes.IRETURN, body.type()));
            });
  }

  /** Gives what the shape keeps under a key, which is computed and kept if there is nothing. */
  private static void stored(Code code, String key, ValueType type, Runnable value) {
    Label start = new Label();
    Label end = new Label();
    code.place(start);
    code.handle(key);
    returnIfPresent(code, type);
    value.run();
    code.node().visitVarInsn(Code.typed(Opcodes.ISTORE, type), 0);
    code.string(key);
    code.node().visitVarInsn(Code.typed(Opcodes.ILOAD, type), 0);
    code.set(type);
    code.node().visitVarInsn(Code.typed(Opcodes.ILOAD, type), 0);
    code.op(Code.typed(Opcodes.IRETURN, type));
    code.place(end);
    code.node().visitLocalVariable("_$result", Descriptors.of(type), null, start, end, 0);
  }

  private static void givenElement(Code code, String key, ValueType type) {
    code.handle(key);
    code.node().visitVarInsn(Opcodes.DLOAD, 0);
    code.runtime("_$getHandle", "(DD)D");
    returnIfPresent(code, type);
  }

  private static void returnIfPresent(Code code, ValueType type) {
    code.op(Opcodes.DUP2, Opcodes.D2I);
    Label absent = code.jump(Opcodes.IFEQ);
    code.peek(type);
    code.op(Code.typed(Opcodes.IRETURN, type));
    code.place(absent);
    code.op(Opcodes.POP2);
  }

  /** For a style in which the main file does not declare it. */
  static Code streetWidth(ClassFile file, String method, SourceSpan span) {
    Code code = file.method(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, method, "(D)D", span);
    givenElement(code, method, ValueType.FLOAT);
    code.op(Opcodes.DCONST_0, Opcodes.DRETURN);
    return code;
  }
}
