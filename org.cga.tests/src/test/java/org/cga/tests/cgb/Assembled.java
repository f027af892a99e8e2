package org.cga.tests.cgb;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A class file from a terse notation, for code that our writer does not write. The words are {@code
 * 'text'}, {@code 1.5}, {@code #LINE}, {@code LABEL:}, an opcode with {@code =OPERAND}, {@code
 * &METHOD} for an index into the pool, and {@code METHOD} for a built-in. In descriptors {@code $}
 * is a string, and {@code <X>} a class of the runtime.
 */
public final class Assembled {
  private static final String RUNTIME = "com/esri/gc/";

  private final ClassWriter writer = new ClassWriter(0);
  private final String name;

  public Assembled(String name, String base) {
    this.name = name;
    writer.visit(Opcodes.V1_6, Opcodes.ACC_PUBLIC, name, null, base, null);
  }

  /** A class of 1.x, with an empty {@code _$init}. */
  public static Assembled flat() {
    return new Assembled("a", "java/lang/Object").staticMethod("_$init()V", "return");
  }

  /** A class of 1.x with the rule {@code Lot}. */
  public static Assembled lot(String code) {
    return flat().staticMethod("Default$Lot()V", code + " return");
  }

  public Assembled staticMethod(String method, String code, String... marks) {
    return add(Opcodes.ACC_STATIC, method, code, marks);
  }

  public Assembled method(String method, String code, String... marks) {
    return add(0, method, code, marks);
  }

  public byte[] bytes() {
    return writer.toByteArray();
  }

  private Assembled add(int access, String method, String code, String... marks) {
    MethodVisitor out = writer.visitMethod(access, nameOf(method), typeOf(method), null, null);
    AnnotationVisitor all = out.visitAnnotation("L" + RUNTIME + "CGAAnnotations;", true);
    AnnotationVisitor list = all.visitArray("value");
    for (String mark : marks) {
      AnnotationVisitor one = list.visitAnnotation(null, "L" + RUNTIME + "CGAAnnotation;");
      one.visit("name", mark);
      one.visitEnd();
    }
    list.visitEnd();
    all.visitEnd();
    Map<String, Label> labels = new HashMap<>();
    for (String word : code.strip().split("\\s+", -1)) {
      word(out, word, labels);
    }
    out.visitMaxs(9, 9);
    return this;
  }

  private void word(MethodVisitor out, String word, Map<String, Label> labels) {
    if (word.startsWith("'")) {
      out.visitLdcInsn(word.substring(1, word.length() - 1));
    } else if (Character.isDigit(word.charAt(0))) {
      out.visitLdcInsn(Double.valueOf(word));
    } else if (word.startsWith("#")) {
      Label here = new Label();
      out.visitLabel(here);
      out.visitLineNumber(Integer.parseInt(word.substring(1)), here);
    } else if (word.endsWith(":")) {
      out.visitLabel(labelOf(word.substring(0, word.length() - 1), labels));
    } else if (word.startsWith("&")) {
      String method = word.substring(1);
      out.visitLdcInsn(writer.newMethod(ownerOf(method), nameOf(method), typeOf(method), false));
    } else if (word.contains("=")) {
      String[] parts = word.split("=", 2);
      withOperand(out, opcode(parts[0]), parts[1], labels);
    } else if (word.contains("(")) {
      withOperand(out, Opcodes.INVOKESTATIC, RUNTIME + "Builtins." + word, labels);
    } else {
      out.visitInsn(opcode(word));
    }
  }

  private void withOperand(MethodVisitor out, int opcode, String text, Map<String, Label> labels) {
    if (text.contains("(")) {
      out.visitMethodInsn(opcode, ownerOf(text), nameOf(text), typeOf(text), false);
    } else if (opcode >= Opcodes.GETSTATIC && opcode <= Opcodes.PUTFIELD) {
      String owner = text.contains(".") ? RUNTIME + ownerOf(text) : name;
      out.visitFieldInsn(opcode, owner, nameOf(text), "Ljava/lang/Object;");
    } else if (opcode == Opcodes.TABLESWITCH) {
      List<Label> arms = List.of(text.split(",")).stream().map(it -> labelOf(it, labels)).toList();
      out.visitTableSwitchInsn(0, arms.size() - 1, arms.get(0), arms.toArray(Label[]::new));
    } else if (opcode == Opcodes.NEW) {
      out.visitTypeInsn(opcode, text);
    } else if (opcode >= Opcodes.IFEQ) {
      out.visitJumpInsn(opcode, labelOf(text, labels));
    } else {
      out.visitVarInsn(opcode, Integer.parseInt(text));
    }
  }

  private static Label labelOf(String label, Map<String, Label> labels) {
    return labels.computeIfAbsent(label, any -> new Label());
  }

  private static int opcode(String word) {
    try {
      return Opcodes.class.getField(word.toUpperCase(Locale.ROOT)).getInt(null);
    } catch (ReflectiveOperationException unknown) {
      throw new IllegalArgumentException(word, unknown);
    }
  }

  private String ownerOf(String member) {
    return member.contains(".") ? member.substring(0, member.indexOf('.')) : name;
  }

  private static String nameOf(String member) {
    return member.substring(member.indexOf('.') + 1).replaceFirst("\\(.*", "");
  }

  private static String typeOf(String method) {
    return method
        .substring(method.indexOf('('))
        .replace("$", "Ljava/lang/String;")
        .replaceAll("<(\\w+)>", "L" + RUNTIME + "$1;");
  }
}
