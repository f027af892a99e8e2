package org.cga.formats.cgb.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.formats.cgb.vocabulary.Evidence;
import org.cga.formats.cgb.vocabulary.Vocabulary;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** The class while it is written: its pool, its members, and the routines that wait for a body. */
final class ClassFile {
  static final int DECLARED = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;

  /** A routine, and the name of its method. */
  record Pending(Routine routine, String method) {}

  private record Identity(
      Instance home, String key, String ownName, boolean isRule, List<ValueType> types) {
    Identity(Routine routine) {
      this(
          routine.home(),
          routine.key(),
          routine.definition().name(),
          routine.isRule(),
          routine.types());
    }
  }

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final String name;
  private final List<String> styles;
  private final Supplier<CompiledFile> librarySource;
  private final Findings findings = new Findings();
  private final Map<Identity, String> methodNames = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<String> successors = new HashSet<>();
  private final Deque<Pending> waiting = new ArrayDeque<>();
  private final Map<String, Code> methods = new LinkedHashMap<>();
  private final Set<String> marks = new TreeSet<>();
  private final List<String> carriers = new ArrayList<>();
  private Instance library;
  private int blocks;
  private int trees;

  ClassFile(String name, List<Instance> instances, Supplier<CompiledFile> librarySource) {
    this.name = name;
    this.librarySource = librarySource;
    styles =
        Stream.concat(Stream.of(StyleInfo.DEFAULT), instances.get(0).stylesOfSubtree())
            .distinct()
            .toList();
    writer.visit(Opcodes.V1_6, DECLARED | Opcodes.ACC_SUPER, name, null, "java/lang/Object", null);
  }

  String name() {
    return name;
  }

  ClassWriter writer() {
    return writer;
  }

  Findings findings() {
    return findings;
  }

  /** The styles of all files. The runtime knows one by its place here. */
  List<String> styles() {
    return styles;
  }

  /** The annotations by which the class says what its rules need of the runtime. */
  Set<String> marks() {
    return marks;
  }

  /** The methods, with descriptors, of the constants that no rule file declares. */
  List<String> carriers() {
    return carriers;
  }

  Instance library() {
    if (library == null) {
      library = Instance.ofLibrary(librarySource.get());
    }
    return library;
  }

  /** The name of a routine's method, which will be written. */
  String methodOf(Routine routine) {
    return methodNames.computeIfAbsent(
        new Identity(routine),
        any -> {
          String wanted = routine.home().isLibrary() ? routine.name() : routine.key();
          String method = freeName(Vocabulary.jvmName(wanted), routine.descriptor());
          waiting.add(new Pending(routine, method));
          return method;
        });
  }

  boolean isCalled(Routine routine) {
    return methodNames.containsKey(new Identity(routine));
  }

  /** Takes a name, or if another member has it, a longer one. */
  String freeName(String wanted, String descriptor) {
    String free = wanted;
    while (!taken.add(free + descriptor)) {
      free += "_";
    }
    return free;
  }

  Optional<Pending> nextPending() {
    return Optional.ofNullable(waiting.poll());
  }

  /** Begins a method. The span is blamed if the method grows too large. */
  Code method(int flags, String method, String descriptor, SourceSpan span) {
    Code code = new Code(this, new MethodNode(flags, method, descriptor, null, null), span);
    methods.put(method + descriptor, code);
    return code;
  }

  /** The pool index of a method, by which the runtime calls it. It need not exist. */
  int indexOf(String method, String descriptor) {
    successors.add(method + descriptor);
    return writer.newMethod(name, method, descriptor, false);
  }

  boolean isSuccessor(Code code) {
    return successors.contains(code.node().name + code.node().desc);
  }

  boolean has(String method, String descriptor) {
    return methods.containsKey(method + descriptor);
  }

  int nextBlockNumber() {
    return blocks++;
  }

  /** Declares the field that keeps the tree of a block. */
  String treeField(String method) {
    String field = freeName("_$splitNode$" + method + trees++, Descriptors.SPLIT_NODE);
    writer.visitField(DECLARED, field, Descriptors.SPLIT_NODE, null, null).visitEnd();
    return field;
  }

  /** These methods, and all that they call, directly or not. */
  Set<String> reachedFrom(Collection<String> starts) {
    Set<String> reached = new HashSet<>(starts);
    Deque<String> open = new ArrayDeque<>(starts);
    while (!open.isEmpty()) {
      methods.get(open.remove()).callees().stream().filter(reached::add).forEach(open::add);
    }
    return reached;
  }

  /** The bytes, unless something is unknown or exceeds what a class file can hold. */
  CompiledRules finish(SourceSpan whole) {
    findings.settleLibraryCalls(method -> reachedFrom(List.of(method)));
    if (findings.isWritable()) {
      try {
        methods.values().forEach(code -> code.node().accept(writer));
        return findings.result(Optional.of(writer.toByteArray()));
      } catch (MethodTooLargeException excess) {
        SourceSpan span = methods.get(excess.getMethodName() + excess.getDescriptor()).span();
        findings.note(Evidence.UNKNOWN, "a definition of more than 65,535 bytes of code", span);
      } catch (ClassTooLargeException excess) {
        findings.note(Evidence.UNKNOWN, "a program of more than 65,535 names and values", whole);
      }
    }
    return findings.result(Optional.empty());
  }
}
