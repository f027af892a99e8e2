package org.cga.formats.cgb.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.resource.SourceSpan;
import org.objectweb.asm.Opcodes;

/** Writes the format of Esri's compiler 1.19. The same tree gives the same bytes. */
public final class CgbWriter {
  private final ProgramTree tree;
  private final List<Instance> instances;
  private final ClassFile file;
  private final SourceSpan whole;

  private CgbWriter(ProgramTree tree, Supplier<CompiledFile> library) {
    this.tree = tree;
    instances = Instance.of(tree);
    whole = SourceSpan.startOf(tree.main().source());
    String name = tree.main().source().name().replaceFirst("(?<=.)\\.[^.]*$", "");
    file = new ClassFile(name.replaceAll("[.;\\[$]", "_"), instances, library);
  }

  /**
   * Compiles a program. The class is named after the main file.
   *
   * @param library the utility functions in CGA; asked for only if the program calls one
   */
  public static CompiledRules write(ProgramTree tree, Supplier<CompiledFile> library) {
    return new CgbWriter(tree, library).write();
  }

  private CompiledRules write() {
    file.writer().visitSource(tree.main().source().name(), null);
    constructor();
    tree.info().defaultStartRule().ifPresent(name -> enter(instances.get(0), name));
    for (Instance instance : instances) {
      instance.symbols().keys().stream()
          .filter(key -> key.isRule() && key.arity() == 0)
          .forEach(key -> enter(instance, key.name()));
    }
    InitWriter init = new InitWriter(file, tree, instances, whole);
    List<Written> written = new ArrayList<>();
    for (Optional<ClassFile.Pending> next = file.nextPending();
        next.isPresent();
        next = file.nextPending()) {
      Routine routine = next.get().routine();
      written.add(
          new Written(routine, new DefinitionWriter(file, routine).write(next.get().method())));
    }
    AnnotationWriter annotations = new AnnotationWriter(file, tree);
    for (Written method : written) {
      boolean isRoot = method.routine().isRule() && !file.isSuccessor(method.code());
      annotations.mark(method.code(), method.routine(), isRoot);
    }
    for (String style : file.styles()) {
      String method = style + "$" + DefinitionWriter.STREET_WIDTH;
      if (!file.has(method, "(D)D")) {
        annotations.markAsAttribute(DefinitionWriter.streetWidth(file, method, whole));
      }
    }
    init.write();
    annotations.markClass(instances, whole);
    return file.finish(whole);
  }

  private record Written(Routine routine, Code code) {}

  /** Any rule without parameters may be the start rule. */
  private void enter(Instance instance, String rule) {
    Name name = instance.innermost(rule);
    Instance owner = instance.follow(name.imports());
    Resolution.rule(owner, name.local(), List.of(), false, StyleInfo.DEFAULT)
        .targets()
        .forEach(target -> target.ifPresent(file::methodOf));
  }

  private void constructor() {
    Code code = file.method(Opcodes.ACC_PUBLIC, "<init>", "()V", whole);
    code.node().visitVarInsn(Opcodes.ALOAD, 0);
    code.node().visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    code.op(Opcodes.RETURN);
  }
}
