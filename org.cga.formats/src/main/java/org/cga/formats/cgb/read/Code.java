package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** The instructions of a method, by position, with their lines. */
final class Code {
  private final List<AbstractInsnNode> instructions = new ArrayList<>();
  private final int[] lines;
  private final IdentityHashMap<LabelNode, Integer> labels = new IdentityHashMap<>();
  private int firstLine;

  /** Code that has no lines of its own gets the given one. */
  Code(MethodNode method, int otherwise) {
    lines = new int[method.instructions.size()];
    int line = 0;
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof LabelNode label) {
        labels.put(label, instructions.size());
      } else if (node instanceof LineNumberNode number) {
        // What the compiler computed itself has the line 65535.
        line = number.line == Character.MAX_VALUE ? line : number.line;
        firstLine = firstLine == 0 ? line : firstLine;
      } else {
        lines[instructions.size()] = line;
        instructions.add(node);
      }
    }
    firstLine = firstLine == 0 ? otherwise : firstLine;
  }

  int size() {
    return instructions.size();
  }

  AbstractInsnNode at(int position) {
    Refusal.unless(position >= 0 && position < size(), "the code ends too early");
    return instructions.get(position);
  }

  boolean is(int position, int opcode) {
    return position >= 0 && position < size() && at(position).getOpcode() == opcode;
  }

  boolean returnsAt(int position) {
    int opcode = at(position).getOpcode();
    return opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
  }

  int positionOf(LabelNode label) {
    Integer position = labels.get(label);
    Refusal.unless(position != null, "a jump leads into an instruction");
    return position;
  }

  /** Where the jump at a position leads. Rules have no loops. */
  int targetOf(int position) {
    int target = positionOf(((JumpInsnNode) at(position)).label);
    Refusal.unless(target > position, "the code has a loop");
    return target;
  }

  int firstLine() {
    return firstLine;
  }

  int lineAt(int position) {
    return lines[position] == 0 ? firstLine : lines[position];
  }
}
