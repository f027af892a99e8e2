package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** A method of a class, on one of its objects. */
record Method(RuleObject self, ClassFile owner, MethodNode node) {
  MethodType type() {
    return MethodType.of(node.desc);
  }

  boolean isStatic() {
    return (node.access & Opcodes.ACC_STATIC) != 0;
  }

  /** Whether it stands in the class of an import's overrides. */
  boolean isOverride() {
    return owner.base().isPresent();
  }

  Marks marks() {
    return Marks.of(node.visibleAnnotations);
  }

  /** The local variable that holds each parameter. */
  List<Integer> slots() {
    List<Integer> slots = new ArrayList<>();
    int next = isStatic() ? 0 : 1;
    for (String parameter : type().parameters()) {
      slots.add(next);
      next += parameter.equals("D") ? 2 : 1;
    }
    return slots;
  }

  /** All different, and made up where the file has none. */
  List<String> parameterNames() {
    Map<Integer, String> recorded = new HashMap<>();
    if (node.localVariables != null) {
      node.localVariables.forEach(local -> recorded.putIfAbsent(local.index, local.name));
    }
    Set<String> names = new LinkedHashSet<>();
    for (int slot : slots()) {
      String name = recorded.get(slot);
      if (name == null || !names.add(name)) {
        Refusal.unless(names.add("_parameter" + slot), "two parameters have one name");
      }
    }
    return List.copyOf(names);
  }
}
