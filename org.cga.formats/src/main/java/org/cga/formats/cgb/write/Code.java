package org.cga.formats.cgb.write;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.formats.cgb.vocabulary.Evidence;
import org.cga.formats.cgb.vocabulary.Vocabulary;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** The instructions of one method. */
final class Code {
  /** ASM keeps this form if it is asked for, though it has no name for it. */
  private static final int GOTO_W = 200;

  private static final int LONGEST_TEXT = 65_535;

  private final ClassFile file;
  private final MethodNode node;
  private final SourceSpan span;
  private final Set<String> callees = new HashSet<>();
  private int line;

  Code(ClassFile file, MethodNode node, SourceSpan span) {
    this.file = file;
    this.node = node;
    this.span = span;
  }

  ClassFile file() {
    return file;
  }

  MethodNode node() {
    return node;
  }

  SourceSpan span() {
    return span;
  }

  /** The methods of the class that it calls, by name and descriptor. */
  Set<String> callees() {
    return callees;
  }

  /** Whether a class file can hold a text. */
  static boolean fits(String text) {
    return text.chars().map(it -> it > 0x7ff ? 3 : it > 0x7f || it == 0 ? 2 : 1).sum()
        <= LONGEST_TEXT;
  }

  void op(int... opcodes) {
    for (int opcode : opcodes) {
      node.visitInsn(opcode);
    }
  }

  /** The form of an instruction on integers that works on this type. */
  static int typed(int opcode, ValueType type) {
    return Type.getType(Descriptors.of(type)).getOpcode(opcode);
  }

  static int slotsOf(ValueType type) {
    return type == ValueType.FLOAT ? 2 : 1;
  }

  void drop(ValueType type) {
    op(type == ValueType.FLOAT ? Opcodes.POP2 : Opcodes.POP);
  }

  void integer(int value) {
    if (value <= 5) {
      op(Opcodes.ICONST_0 + value);
    } else if (value <= Short.MAX_VALUE) {
      node.visitIntInsn(value <= Byte.MAX_VALUE ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      node.visitLdcInsn(value);
    }
  }

  void bool(boolean value) {
    integer(value ? 1 : 0);
  }

  void number(double value) {
    if (Double.compare(value, 0) == 0 || value == 1) {
      op(Opcodes.DCONST_0 + (int) value);
    } else {
      node.visitLdcInsn(value);
    }
  }

  void string(String text) {
    if (!fits(text)) {
      file.findings().note(Evidence.UNKNOWN, "a string of more than 65,535 bytes", span);
    }
    node.visitLdcInsn(text);
  }

  void selector(String selectorClass, String keyword) {
    node.visitFieldInsn(
        Opcodes.GETSTATIC,
        Descriptors.PACKAGE + selectorClass,
        Vocabulary.jvmName(keyword),
        Descriptors.ofClass(selectorClass));
  }

  /** Calls a method of the runtime. */
  void runtime(String method, String descriptor) {
    node.visitMethodInsn(Opcodes.INVOKESTATIC, Descriptors.BUILTINS, method, descriptor, false);
  }

  /** Calls a method of the class. */
  void call(String method, String descriptor) {
    callees.add(method + descriptor);
    node.visitMethodInsn(Opcodes.INVOKESTATIC, file.name(), method, descriptor, false);
  }

  void call(Routine routine) {
    call(file.methodOf(routine), routine.descriptor());
  }

  /** Pushes the pool index of a method, for the runtime to call later. It need not exist. */
  void reference(String method, String descriptor) {
    integer(file.indexOf(method, descriptor));
  }

  /** Pushes the handle of what a shape keeps under a key: 0 if it has nothing. */
  void handle(String key) {
    string(key);
    runtime("_$getHandle", "(" + Descriptors.STRING + ")D");
  }

  /** Turns a handle into its value. */
  void peek(ValueType type) {
    runtime("_$peek" + Vocabulary.supportSuffix(type), "(D)" + Descriptors.of(type));
  }

  /** Takes a key and a value. */
  void set(ValueType type) {
    runtime("set", "(" + Descriptors.STRING + Descriptors.of(type) + ")V");
  }

  Label jump(int opcode) {
    Label target = new Label();
    node.visitJumpInsn(opcode, target);
    return target;
  }

  void farJump(Label target) {
    node.visitJumpInsn(GOTO_W, target);
  }

  void place(Label label) {
    node.visitLabel(label);
  }

  /** What follows comes from this place. */
  void line(SourceSpan place) {
    // The table has 16 bits for a line.
    if (place.line() != line && place.line() <= Character.MAX_VALUE) {
      line = place.line();
      Label here = new Label();
      place(here);
      node.visitLineNumber(line, here);
    }
  }

  /**
   * Writes the code of a target, or a switch between those of all styles.
   *
   * @param style that of the code at hand
   */
  <T> void dispatch(Dispatch<T> dispatch, String style, Consumer<T> code) {
    if (!(dispatch instanceof Dispatch.ByStyle<T> choice)) {
      code.accept(((Dispatch.Fixed<T>) dispatch).target());
      return;
    }
    List<T> targets = choice.targets();
    // Published files spare themselves a needless switch in the first named style, and only there.
    if (file.styles().indexOf(style) == 1 && targets.stream().allMatch(targets.get(0)::equals)) {
      code.accept(targets.get(0));
      return;
    }
    integer(choice.instance().number());
    runtime("_$getStyleSelector", "(I)I");
    Label[] cases = file.styles().stream().map(any -> new Label()).toArray(Label[]::new);
    Label otherwise = new Label();
    Label end = new Label();
    node.visitTableSwitchInsn(0, cases.length - 1, otherwise, cases);
    for (int index = 0; index < cases.length; index++) {
      place(cases[index]);
      dispatch(choice.inStyle().apply(file.styles().get(index)), style, code);
      farJump(end);
    }
    place(otherwise);
    dispatch(
        choice.inStyle().apply(choice.instance().number() == 0 ? style : StyleInfo.DEFAULT),
        style,
        code);
    place(end);
  }
}
