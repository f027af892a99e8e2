package org.cga.tests.compiled;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The methods of a compiled rule file as text, without what is incidental: pool numbers, the order
 * of members, the numbers of block methods and fields, wide instruction forms and debug tables. The
 * class is parsed, never loaded.
 *
 * <p>The method of a block entry is named after the method that refers to it: {@code
 * Default$Lot()V/2} is the second to which {@code Lot} refers.
 */
public final class ClassListing {
  /** A method. A jump names the index of its target in the code. */
  public record Method(int flags, List<String> code, List<String> annotations) {}

  private static final int METHOD_REFERENCE = 10;
  private static final Pattern BLOCK_METHOD = Pattern.compile(".*\\$_\\$[rf]_.*");
  private static final Pattern TAKES_A_COUNT =
      Pattern.compile("_\\$(create(Array|Shape|SplitNode|SplitRoot)|getStyleSelector)");
  private static final Map<Integer, String> MNEMONICS = mnemonics();

  private record Named(String name, MethodNode method) {}

  private final ClassReader reader;
  private final ClassNode node = new ClassNode();
  private final Map<String, MethodNode> blockMethods = new HashMap<>();
  private final Deque<Named> waiting = new ArrayDeque<>();
  private final SortedMap<String, Method> methods = new TreeMap<>();

  public ClassListing(byte[] bytes) {
    reader = new ClassReader(bytes);
    reader.accept(node, ClassReader.SKIP_DEBUG);
    for (MethodNode method : node.methods) {
      if (BLOCK_METHOD.matcher(method.name).matches()) {
        blockMethods.put(method.name + method.desc, method);
      } else {
        waiting.add(new Named(shortened(method.name + method.desc), method));
      }
    }
    while (!waiting.isEmpty()) {
      Named next = waiting.remove();
      MethodNode method = next.method();
      methods.put(
          next.name(), new Method(method.access, code(next), listed(method.visibleAnnotations)));
    }
  }

  /** By name and descriptor, in which classes have their simple names and a string is S. */
  public SortedMap<String, Method> methods() {
    return methods;
  }

  /** Those of the class. */
  public List<String> annotations() {
    return listed(node.visibleAnnotations);
  }

  private List<String> code(Named owner) {
    List<AbstractInsnNode> steps = new ArrayList<>();
    Map<LabelNode, Integer> targets = new HashMap<>();
    for (AbstractInsnNode step : owner.method().instructions) {
      if (step instanceof LabelNode label) {
        targets.put(label, steps.size());
      } else if (step.getOpcode() >= 0) {
        steps.add(step);
      }
    }
    List<String> code = new ArrayList<>();
    List<String> blocks = new ArrayList<>();
    List<String> fields = new ArrayList<>();
    for (int index = 0; index < steps.size(); index++) {
      AbstractInsnNode step = steps.get(index);
      Optional<String> rule =
          owner.name().startsWith("_$") ? Optional.empty() : methodByIndex(steps, index);
      if (rule.filter(blockMethods::containsKey).isPresent()) {
        blocks.add(rule.get());
        waiting.add(new Named(owner.name() + "/" + blocks.size(), blockMethods.get(rule.get())));
        code.add("block " + shortened(rule.get().replaceAll("\\$\\d+(?=\\$|\\()", "")));
      } else if (step instanceof FieldInsnNode field && field.owner.equals(node.name)) {
        if (!fields.contains(field.name)) {
          fields.add(field.name);
        }
        code.add(MNEMONICS.get(step.getOpcode()) + " tree" + fields.indexOf(field.name));
      } else {
        code.add(rule.map(it -> "rule " + shortened(it)).orElseGet(() -> text(step, targets)));
      }
    }
    return code;
  }

  /** The method that an integer stands for, unless the code around it shows it to be a number. */
  private Optional<String> methodByIndex(List<AbstractInsnNode> steps, int index) {
    int value = integer(steps.get(index)).orElse(0);
    if (value <= 0 || value >= reader.getItemCount() || reader.getItem(value) == 0) {
      return Optional.empty();
    }
    AbstractInsnNode next = steps.get(index + 1);
    String callee = next instanceof MethodInsnNode call ? call.name : "";
    boolean isElement =
        index > 0
            && steps.get(index - 1).getOpcode() == Opcodes.DUP
            && !"_$addOpSeq".equals(callee);
    int item = reader.getItem(value);
    if (isElement
        || steps.get(index).getOpcode() <= Opcodes.ICONST_5
        || TAKES_A_COUNT.matcher(callee).matches()
        || List.of(Opcodes.NEWARRAY, Opcodes.ANEWARRAY, Opcodes.IASTORE).contains(next.getOpcode())
        || reader.readByte(item - 1) != METHOD_REFERENCE) {
      return Optional.empty();
    }
    char[] buffer = new char[reader.getMaxStringLength()];
    int nameAndType = reader.getItem(reader.readUnsignedShort(item + 2));
    return Optional.of(
        reader.readUTF8(nameAndType, buffer) + reader.readUTF8(nameAndType + 2, buffer));
  }

  private static Optional<Integer> integer(AbstractInsnNode step) {
    int opcode = step.getOpcode();
    if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
      return Optional.of(opcode - Opcodes.ICONST_0);
    } else if (step instanceof IntInsnNode push && opcode != Opcodes.NEWARRAY) {
      return Optional.of(push.operand);
    }
    return step instanceof LdcInsnNode load && load.cst instanceof Integer value
        ? Optional.of(value)
        : Optional.empty();
  }

  private static String text(AbstractInsnNode step, Map<LabelNode, Integer> targets) {
    String mnemonic = MNEMONICS.getOrDefault(step.getOpcode(), "opcode" + step.getOpcode());
    Optional<Integer> integer = integer(step);
    if (integer.isPresent()) {
      return "int " + integer.get();
    } else if (step instanceof LdcInsnNode load) {
      return load.cst instanceof String text ? '"' + text + '"' : load.cst.toString();
    } else if (step instanceof MethodInsnNode call) {
      return shortened(call.name + call.desc);
    } else if (step instanceof FieldInsnNode field) {
      return shortened(field.owner) + "." + field.name;
    } else if (step instanceof JumpInsnNode jump) {
      return mnemonic + " " + targets.get(jump.label);
    } else if (step instanceof TableSwitchInsnNode table) {
      List<Integer> cases = table.labels.stream().map(targets::get).toList();
      return "switch " + table.min + " " + cases + " " + targets.get(table.dflt);
    } else if (step instanceof VarInsnNode variable) {
      return mnemonic + " " + variable.var;
    } else if (step instanceof TypeInsnNode type) {
      return mnemonic + " " + shortened(type.desc);
    }
    return step instanceof IntInsnNode array ? mnemonic + " " + array.operand : mnemonic;
  }

  private static String shortened(String text) {
    return text.replace("Ljava/lang/String;", "S")
        .replace("Lcom/esri/gc/", "")
        .replace("com/esri/gc/", "");
  }

  private static List<String> listed(List<AnnotationNode> annotations) {
    return Stream.ofNullable(annotations)
        .flatMap(List::stream)
        .flatMap(holder -> member(holder, "value").stream())
        .map(entry -> annotation((AnnotationNode) entry))
        .toList();
  }

  private static String annotation(AnnotationNode entry) {
    List<?> types = member(entry, "types");
    List<String> arguments = new ArrayList<>();
    for (int index = 0; index < types.size(); index++) {
      String values = Map.of('f', "dvals", 'b', "bvals", 's', "svals").get(types.get(index));
      String key = member(entry, "names").get(index) + "=";
      arguments.add(key.replace("#NULL#=", "") + member(entry, values).get(index));
    }
    return member(entry, "name").get(0)
        + (arguments.isEmpty()
            ? ""
            : arguments.stream().collect(Collectors.joining(",", "(", ")")));
  }

  private static List<?> member(AnnotationNode annotation, String name) {
    Object value = annotation.values.get(annotation.values.indexOf(name) + 1);
    return value instanceof List<?> list ? list : List.of(value);
  }

  private static Map<Integer, String> mnemonics() {
    String known =
        "14 0.0,15 1.0,21 iload,24 dload,25 aload,54 istore,57 dstore,58 astore,79 iastore,"
            + "82 dastore,83 aastore,84 bastore,87 pop,88 pop2,89 dup,92 dup2,99 dadd,103 dsub,"
            + "107 dmul,111 ddiv,115 drem,119 dneg,126 iand,128 ior,130 ixor,142 d2i,151 dcmpl,"
            + "153 ifeq,154 ifne,155 iflt,156 ifge,157 ifgt,158 ifle,167 goto,172 ireturn,"
            + "175 dreturn,176 areturn,177 return,178 getstatic,179 putstatic,188 newarray,"
            + "189 anewarray,199 ifnonnull";
    return Stream.of(known.split(","))
        .map(pair -> pair.split(" "))
        .collect(Collectors.toMap(pair -> Integer.valueOf(pair[0]), pair -> pair[1]));
  }
}
