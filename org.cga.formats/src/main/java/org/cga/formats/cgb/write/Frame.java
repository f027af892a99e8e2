package org.cga.formats.cgb.write;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.formats.cgb.vocabulary.Evidence;
import org.cga.formats.cgb.vocabulary.Vocabulary;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * A method that is being written, with what its expressions can name.
 *
 * @param style that of the definition which the method comes from
 * @param owner the definition's name with its prefixes, after which block methods are named
 * @param parameters those of the method, which its block methods have too
 * @param carried the {@code with} variables of a rule, as the constants that hold them
 * @param isRule whether the method is a rule or a part of one
 */
record Frame(
    Code code,
    Instance instance,
    String style,
    String owner,
    List<Term.Variable> parameters,
    Map<String, String> carried,
    boolean isRule) {
  private static final int MOST_SLOTS = 253;

  ClassFile file() {
    return code.file();
  }

  void note(Evidence evidence, String name, SourceSpan span) {
    if (instance.isLibrary()) {
      file().findings().noteInLibrary(evidence, code.node().name + code.node().desc);
    } else {
      file().findings().note(evidence, name, span);
    }
  }

  void line(SourceSpan span) {
    if (!instance.isLibrary()) {
      code.line(span);
    }
  }

  /** The style as far as it says anything about another instance. */
  String styleFor(Instance other) {
    return other.equals(instance) ? style : StyleInfo.DEFAULT;
  }

  static String descriptorOf(List<Term.Variable> parameters, String result) {
    return "(" + Descriptors.of(parameters.stream().map(Term::type).toList()) + ")" + result;
  }

  /** Pushes a variable. Of two parameters with one name, the first counts. */
  void load(Term.Variable variable) {
    if (carried.containsKey(variable.name())) {
      code.handle(carried.get(variable.name()));
      code.peek(variable.type());
    } else {
      load(parameters.indexOf(variable));
    }
  }

  void load(int parameter) {
    code.node()
        .visitVarInsn(
            Code.typed(Opcodes.ILOAD, parameters.get(parameter).type()), slotOf(parameter));
  }

  private int slotOf(int parameter) {
    return parameters.stream().limit(parameter).mapToInt(it -> Code.slotsOf(it.type())).sum();
  }

  /** Refuses a list of arguments that no method can have, with the two of a successor's call. */
  void checkArguments(List<? extends Term> arguments, SourceSpan span) {
    if (arguments.stream().mapToInt(it -> Code.slotsOf(it.type())).sum() > MOST_SLOTS) {
      note(Evidence.UNKNOWN, "a list of " + arguments.size() + " arguments", span);
    }
  }

  /** Writes the method, and names its parameters. */
  void write(Consumer<Frame> body) {
    checkArguments(parameters, code.span());
    Label start = new Label();
    Label end = new Label();
    code.place(start);
    body.accept(this);
    code.place(end);
    for (int index = 0; index < parameters.size(); index++) {
      Term.Variable parameter = parameters.get(index);
      code.node()
          .visitLocalVariable(
              parameter.name(), Descriptors.of(parameter.type()), null, start, end, slotOf(index));
    }
  }

  /**
   * Writes a method for a part of a block, and pushes its pool index.
   *
   * @param result empty for operations
   */
  void blockMethod(Optional<ValueType> result, SourceSpan span, Consumer<Frame> body) {
    String kind = result.isEmpty() ? "$_$r_" : "$_$f_";
    String name = style + kind + Vocabulary.jvmName(owner) + "$" + file().nextBlockNumber();
    String descriptor = descriptorOf(parameters, result.map(Descriptors::of).orElse("V"));
    code.reference(name, descriptor);
    code.callees().add(name + descriptor);
    Code inner = file().method(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, name, descriptor, span);
    new Frame(inner, instance, style, owner, parameters, carried, isRule)
        .write(
            frame -> {
              frame.line(span);
              body.accept(frame);
              inner.op(
                  result.map(type -> Code.typed(Opcodes.IRETURN, type)).orElse(Opcodes.RETURN));
            });
  }
}
