package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.program.Name;
import org.cga.runtime.resource.Resource;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;

/**
 * The tree of imports, by prefix. A prefix is whole and ends in a dot; the main file's is empty.
 */
final class Imports {
  /** The effort of one import, which keeps their number below the linker's limit. */
  static final int COST = 1000;

  private static final String STYLE_KEY = "/ce/style/";

  private final Effort effort;
  private final Map<String, Resource> files = new LinkedHashMap<>();
  private final Map<String, String> paths = new HashMap<>();
  private final Map<String, String> styles = new HashMap<>();

  Imports(Resource main, RuleObject root, Effort effort) {
    this.effort = effort;
    Set<String> prefixes = new LinkedHashSet<>();
    ClassFile type = root.classes().get(0);
    String prefix = "";
    for (Annotation.Argument argument : type.marks().argumentsOf("_$IMPORTS")) {
      String text = argument.value().text();
      effort.spendOn(text);
      if (argument.key().equals("fullPrefix")) {
        prefix = text + ".";
        prefixes.add(prefix);
      } else {
        (argument.key().equals("path") ? paths : styles).put(prefix, text);
      }
    }
    // The oldest compilers do not list the imports, but ask for the style of each.
    for (AbstractInsnNode step :
        type.method("_$init", "()V").map(it -> it.instructions).orElseGet(InsnList::new)) {
      if (step instanceof LdcInsnNode constant
          && constant.cst instanceof String key
          && key.startsWith(STYLE_KEY)
          && !key.equals(STYLE_KEY + ".")) {
        effort.spendOn(key);
        prefixes.add(key.substring(STYLE_KEY.length()) + ".");
      }
    }
    root.subtree().skip(1).forEach(object -> prefixes.add(object.prefix()));
    files.put("", main);
    for (String each : prefixes) {
      effort.spend(COST);
      Refusal.unless(each.length() <= 500, "its imports are nested too deeply");
      files.put(each, main);
    }
    prefixes.stream()
        .sorted(Comparator.comparingInt(String::length))
        .forEach(
            each ->
                files.put(
                    each,
                    CompiledImport.of(
                        main, fileOf(importerOf(each)), each, paths.getOrDefault(each, each))));
  }

  /** The main file's first. */
  Set<String> prefixes() {
    return files.keySet();
  }

  Resource fileOf(String prefix) {
    return files.get(prefix);
  }

  /** The styles that an import offers; none if that is not recorded. */
  List<String> stylesOf(String prefix) {
    return listOf(styles.getOrDefault(prefix, ""));
  }

  static List<String> listOf(String styles) {
    return Stream.of(styles.split(";", -1)).filter(it -> !it.isEmpty()).distinct().toList();
  }

  private boolean isPrefix(String text) {
    effort.spendOn(text);
    return files.containsKey(text);
  }

  String importerOf(String prefix) {
    return ownerOf(prefix.substring(0, prefix.length() - 1));
  }

  /** The prefix of the file that has a whole name. */
  String ownerOf(String name) {
    for (int dot = name.lastIndexOf('.'); dot >= 0; dot = name.lastIndexOf('.', dot - 1)) {
      if (isPrefix(name.substring(0, dot + 1))) {
        return name.substring(0, dot + 1);
      }
    }
    return "";
  }

  /** A whole name as the file with a prefix means it. The name must start with that prefix. */
  Name seenFrom(String prefix, String name) {
    List<String> steps = new ArrayList<>();
    int start = prefix.length();
    for (int dot = name.indexOf('.', start); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      if (isPrefix(name.substring(0, dot + 1))) {
        steps.add(name.substring(start, dot));
        start = dot + 1;
      }
    }
    return new Name(steps, name.substring(start));
  }
}
