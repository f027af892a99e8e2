package org.cga.formats.cgb.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * An object that 2.x would make: that of the main file, or of an import. The one class of 1.x
 * counts as such an object too.
 */
final class RuleObject {
  private static final int MOST_BYTES = 8 << 20;
  private static final int LONGEST_PREFIX = 500;

  private final List<ClassFile> classes = new ArrayList<>();
  private final String prefix;
  private final RuleObject importer;
  private final Map<String, RuleObject> imports = new LinkedHashMap<>();

  private RuleObject(String prefix, RuleObject importer) {
    this.prefix = prefix;
    this.importer = importer;
  }

  /** The object of the main file, with those below it from the files beside it. */
  static RuleObject load(Resource file, Effort effort) throws IOException {
    Loader loader = new Loader(file, effort);
    return loader.make(loader.parse(file), "", null);
  }

  /** The class with an import's overrides, if there is one, and then that of the file. */
  List<ClassFile> classes() {
    return classes;
  }

  /** The import prefixes that lead here, each with its dot. */
  String prefix() {
    return prefix;
  }

  RuleObject field(String name) {
    RuleObject held = name.equals("this$0") ? importer : imports.get(name);
    if (held == null) {
      throw new Refusal("it reads the unknown field " + name);
    }
    return held;
  }

  /** This object and all below it, each before its imports. */
  Stream<RuleObject> subtree() {
    return Stream.concat(Stream.of(this), imports.values().stream().flatMap(RuleObject::subtree));
  }

  private static final class Loader {
    private final Resource main;
    private final Effort effort;
    private final Map<String, ClassFile> parsed = new HashMap<>();
    private int bytesLeft = MOST_BYTES;

    Loader(Resource main, Effort effort) {
      this.main = main;
      this.effort = effort;
    }

    ClassFile parse(Resource file) throws IOException {
      try (InputStream in = file.open()) {
        byte[] bytes = in.readNBytes(bytesLeft + 1);
        bytesLeft -= bytes.length;
        Refusal.unless(bytesLeft >= 0, "the compiled rules are larger than 8 MB");
        return ClassFile.parse(bytes);
      }
    }

    private ClassFile sibling(String name) throws IOException {
      if (!parsed.containsKey(name)) {
        String fileName = name + ".cgb";
        Optional<Resource> file =
            WorkspacePaths.parts(fileName).equals(List.of(fileName))
                ? main.sibling(fileName)
                : Optional.empty();
        if (file.isEmpty()) {
          throw new Refusal("it needs the file '" + fileName + "' beside it");
        }
        try {
          parsed.put(name, parse(file.get()));
        } catch (Refusal refusal) {
          throw new Refusal("in '" + fileName + "', " + refusal.getMessage());
        }
      }
      return parsed.get(name);
    }

    RuleObject make(ClassFile type, String prefix, RuleObject importer) throws IOException {
      Refusal.unless(prefix.length() <= LONGEST_PREFIX, "its imports are nested too deeply");
      effort.spend(Imports.COST);
      RuleObject object = new RuleObject(prefix, importer);
      object.classes.add(type);
      if (importer != null && type.base().isPresent()) {
        object.classes.add(sibling(type.base().get()));
      }
      Optional<String> further = object.classes.get(object.classes.size() - 1).base();
      if (further.isPresent()) {
        throw new Refusal("it extends the unknown class " + further.get());
      }
      for (ClassFile each : object.classes) {
        Optional<MethodNode> constructor = each.method("<init>", "(" + Descriptors.STRING + ")V");
        if (constructor.isPresent()) {
          makeImports(object, constructor.get());
        }
      }
      return object;
    }

    /** For each import, a constructor makes an object with a prefix and keeps it in a field. */
    private void makeImports(RuleObject object, MethodNode constructor) throws IOException {
      String type = null;
      String prefix = null;
      effort.spend(constructor.instructions.size());
      for (AbstractInsnNode step : constructor.instructions) {
        if (step instanceof TypeInsnNode made) {
          type = made.desc;
        } else if (step instanceof LdcInsnNode constant && constant.cst instanceof String text) {
          prefix = text;
        } else if (step instanceof FieldInsnNode field && type != null) {
          Refusal.unless(prefix != null && prefix.endsWith("."), "an import has no name");
          object.imports.put(field.name, make(sibling(type), object.prefix + prefix, object));
          type = null;
          prefix = null;
        }
      }
    }
  }
}
