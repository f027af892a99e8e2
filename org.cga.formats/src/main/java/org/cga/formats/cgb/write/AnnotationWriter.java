package org.cga.formats.cgb.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.formats.cgb.vocabulary.Evidence;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.program.Statement;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;
import org.objectweb.asm.AnnotationVisitor;

/** Writes the author's annotations, and those by which the runtime learns what a class declares. */
final class AnnotationWriter {
  private static final String COMPILER = "1.19.0.workbench";

  /** The release of CityEngine that has this compiler. */
  private static final String LANGUAGE = "2022.1";

  private record Place(String name, int offset, String file) {
    Place(String name, SourceSpan span) {
      this(name, span.offset(), span.file().path());
    }
  }

  private final ClassFile file;
  private final ProgramTree tree;
  private final Map<Place, List<Annotation>> authors = new HashMap<>();
  private final Map<String, Annotation> specimens = new TreeMap<>();

  AnnotationWriter(ClassFile file, ProgramTree tree) {
    this.file = file;
    this.tree = tree;
    tree.info()
        .rules()
        .forEach(it -> authors.put(new Place(it.name(), it.span()), it.annotations()));
    tree.info()
        .attributes()
        .forEach(it -> authors.put(new Place(it.name(), it.span()), it.annotations()));
  }

  /**
   * Marks the method of a routine.
   *
   * @param isRoot whether it is a rule that no rule calls
   */
  void mark(Code code, Routine routine, boolean isRoot) {
    Definition definition = routine.definition();
    boolean isAttribute =
        DefinitionWriter.isPerEdge(routine)
            || (definition instanceof Definition.Attribute attribute && !attribute.isConstant());
    List<Annotation> all = new ArrayList<>();
    addIf(all, routine.home().number() == 0 && (isAttribute || routine.isRule()), "_$LOCAL");
    addIf(all, isAttribute, "_$ATTR");
    addIf(all, routine.isRule(), "_$RULE");
    addIf(all, isRoot, "@_ROOT_RULE");
    addIf(
        all,
        routine.variant().body() instanceof Statement.Body body
            && body.steps().size() == 1
            && body.steps().get(0) instanceof Statement.Nil,
        "@_NIL");
    String prefix = routine.home().prefix();
    for (Annotation written :
        authors.getOrDefault(new Place(prefix + definition.name(), definition.span()), List.of())) {
      Annotation annotation =
          new Annotation(
              "@" + written.name(),
              written.arguments().stream().map(it -> asWritten(it, prefix)).toList());
      all.add(annotation);
      specimens.putIfAbsent(annotation.name(), annotation);
    }
    if (!all.isEmpty()) {
      write(code.node()::visitAnnotation, all, definition.span());
    }
  }

  void markAsAttribute(Code code) {
    write(code.node()::visitAnnotation, List.of(new Annotation("_$ATTR", List.of())), code.span());
  }

  /** The program has put the import's prefix before the names of attributes and shapes. */
  private static Annotation.Argument asWritten(Annotation.Argument argument, String prefix) {
    return List.of("valuesAttr", "shape").contains(argument.key())
            && argument.value() instanceof StringValue name
            && name.value().startsWith(prefix)
        ? text(argument.key(), name.value().substring(prefix.length()))
        : argument;
  }

  private static void addIf(List<Annotation> all, boolean condition, String name) {
    if (condition) {
      all.add(new Annotation(name, List.of()));
    }
  }

  /** Call after all methods. */
  void markClass(List<Instance> instances, SourceSpan whole) {
    Map<String, Annotation.Argument> bases = new LinkedHashMap<>();
    List<Annotation.Argument> declared = new ArrayList<>();
    List<Annotation.Argument> imports = new ArrayList<>();
    for (Instance instance : instances) {
      for (CompiledFile.Style style : instance.symbols().file().styles()) {
        bases.putIfAbsent(style.name(), text(style.name(), style.base()));
      }
      declared.add(text(instance.label(), list(instance.symbols().styleNames())));
      if (instance.origin().isPresent()) {
        imports.add(text("fullPrefix", instance.label()));
        imports.add(text("path", pathOf(instance.origin().get())));
        imports.add(text("styles", list(instance.styles())));
      }
    }
    String language = tree.main().version().orElse(LANGUAGE);
    List<Annotation> all = new ArrayList<>();
    all.add(new Annotation("@_VERSION", List.of(text("cgac", COMPILER), text("cga", language))));
    all.add(new Annotation("_$STYLE_HIERARCHY", List.copyOf(bases.values())));
    all.add(new Annotation("_$DECLARED_STYLES", declared));
    all.add(new Annotation("_$IMPORTS", imports));
    file.marks().forEach(mark -> all.add(new Annotation(mark, List.of())));
    all.addAll(specimens.values());
    write(file.writer()::visitAnnotation, all, whole);
  }

  /** From the importer's folder if the file lies below it, and else from the workspace. */
  private static String pathOf(Instance.Origin origin) {
    String importer = origin.importer().symbols().file().source().path();
    String folder = importer.substring(0, importer.lastIndexOf('/') + 1);
    String path = origin.statement().path();
    return path.startsWith(folder) ? path.substring(folder.length()) : path;
  }

  private static String list(List<String> names) {
    return String.join(";", names) + ";";
  }

  private static Annotation.Argument text(String key, String value) {
    return new Annotation.Argument(key, Value.of(value));
  }

  private void write(
      BiFunction<String, Boolean, AnnotationVisitor> target,
      List<Annotation> annotations,
      SourceSpan span) {
    AnnotationVisitor holder = target.apply(Descriptors.ofClass("CGAAnnotations"), true);
    AnnotationVisitor entries = holder.visitArray("value");
    for (Annotation annotation : annotations) {
      List<Value> values = annotation.arguments().stream().map(Annotation.Argument::value).toList();
      if (values.stream()
          .anyMatch(
              it ->
                  it.type().isArray() || (it instanceof StringValue s && !Code.fits(s.value())))) {
        String name = "an array or a text of over 65,535 bytes in '" + annotation.name() + "'";
        file.findings().note(Evidence.UNKNOWN, name, span);
        continue;
      }
      AnnotationVisitor entry = entries.visitAnnotation(null, Descriptors.ofClass("CGAAnnotation"));
      entry.visit("name", annotation.name());
      array(entry, "types", values.stream().map(it -> it.type().toString().charAt(0)));
      array(
          entry,
          "names",
          annotation.arguments().stream().map(it -> it.key().isEmpty() ? "#NULL#" : it.key()));
      array(entry, "bvals", values.stream().map(it -> it instanceof BoolValue b && b.value()));
      array(
          entry, "dvals", values.stream().map(it -> it instanceof FloatValue f ? f.value() : 0.0));
      array(
          entry, "svals", values.stream().map(it -> it instanceof StringValue s ? s.value() : ""));
      entry.visitEnd();
    }
    entries.visitEnd();
    holder.visitEnd();
  }

  private static void array(AnnotationVisitor entry, String name, Stream<?> values) {
    AnnotationVisitor array = entry.visitArray(name);
    values.forEach(value -> array.visit(null, value));
    array.visitEnd();
  }
}
