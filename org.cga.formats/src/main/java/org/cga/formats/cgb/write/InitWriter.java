package org.cga.formats.cgb.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.formats.cgb.vocabulary.Evidence;
import org.cga.formats.cgb.vocabulary.Vocabulary;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.program.AttributeOverride;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes what the runtime calls before the first rule. It chooses the styles, gives imported
 * attributes their importers' values unless the user has set them, and evaluates all attributes.
 */
final class InitWriter {
  private static final String STYLE_INDEX = "_$getStyleIndex";
  private static final String OF_NAME = "(" + Descriptors.STRING + ")I";

  private final ClassFile file;
  private final List<Instance> instances;
  private final SourceSpan whole;
  private final List<Routine> attributes = new ArrayList<>();

  /** The code of each preset, by the method of its attribute. */
  private final Map<String, Code> presets = new LinkedHashMap<>();

  /** Notes the routines that it calls, which must be written before {@link #write}. */
  InitWriter(ClassFile file, ProgramTree tree, List<Instance> instances, SourceSpan whole) {
    this.file = file;
    this.instances = instances;
    this.whole = whole;
    for (Instance instance : instances) {
      instance.symbols().file().definitions().stream()
          .filter(Definition.Attribute.class::isInstance)
          .forEach(definition -> attributes.add(Routine.of(definition, instance, List.of())));
    }
    attributes.stream().filter(alwaysWritten(tree)).forEach(file::methodOf);
    attributes.sort(
        Comparator.comparingInt((Routine it) -> file.styles().indexOf(it.definition().style()))
            .thenComparing(Routine::name));
    attributes.stream()
        .sorted(Comparator.comparing(it -> it.definition().name()))
        .flatMap(attribute -> Preset.of(attribute).stream())
        .forEach(this::prepare);
  }

  /** An imported constant is left out unless code or an annotation names it, or it may print. */
  private static Predicate<Routine> alwaysWritten(ProgramTree tree) {
    Set<String> named =
        tree.info().attributes().stream()
            .flatMap(attribute -> attribute.annotations().stream())
            .flatMap(annotation -> annotation.named("valuesAttr").stream())
            .map(Value::text)
            .collect(Collectors.toSet());
    Set<String> functions = new HashSet<>();
    for (CompiledFile source : tree.files()) {
      source.walk(
          part -> {
            if (part instanceof Term.Builtin call) {
              functions.add(call.use().name());
            }
          });
    }
    return attribute ->
        attribute.home().origin().isEmpty()
            || !((Definition.Attribute) attribute.definition()).isConstant()
            || named.contains(attribute.name())
            || functions.contains("print");
  }

  private void prepare(Preset preset) {
    Routine attribute = preset.attribute();
    Code code = new Code(file, new MethodNode(0, "_$init", "()V", null, null), whole);
    code.handle(attribute.key());
    code.op(Opcodes.D2I);
    Label given = code.jump(Opcodes.IFNE);
    code.string(attribute.key());
    value(code, preset.value(), attribute);
    code.set(((Definition.Attribute) attribute.definition()).type());
    code.place(given);
    presets.put(file.methodOf(attribute) + attribute.descriptor(), code);
  }

  /**
   * A published switch is always between the definitions of one name. Where the styles differ in
   * more, as if only one has an attribute to pass down, each gets a function for the value.
   */
  private void value(Code code, Dispatch<Preset.Source> value, Routine attribute) {
    long names =
        value.targets().stream()
            .map(it -> it instanceof Preset.Passed passed ? passed.attribute().name() : "")
            .distinct()
            .count();
    if (names == 1 || !(value instanceof Dispatch.ByStyle<Preset.Source> choice)) {
      code.dispatch(value, StyleInfo.DEFAULT, source -> value(code, source));
      return;
    }
    ValueType type = ((Definition.Attribute) attribute.definition()).type();
    String descriptor = attribute.descriptor();
    String name = choice.instance().prefix() + "_given_" + file.nextBlockNumber();
    Map<String, Dispatch<String>> functions = new HashMap<>();
    for (String style : choice.instance().symbols().styleNames()) {
      String method = file.freeName(Vocabulary.jvmName(style + "$" + name), descriptor);
      Code function = file.method(ClassFile.DECLARED, method, descriptor, whole);
      value(function, choice.inStyle().apply(style), attribute);
      function.op(Code.typed(Opcodes.IRETURN, type));
      functions.put(style, new Dispatch.Fixed<>(method));
    }
    Dispatch<String> otherwise = functions.get(choice.instance().initialStyle());
    code.dispatch(
        new Dispatch.ByStyle<>(
            choice.instance(), style -> functions.getOrDefault(style, otherwise)),
        StyleInfo.DEFAULT,
        method -> code.call(method, descriptor));
  }

  private static void value(Code code, Preset.Source source) {
    if (source instanceof Preset.Listed listed) {
      AttributeOverride override = listed.override();
      String owner = listed.importer().prefix() + override.name();
      Frame frame =
          new Frame(code, listed.importer(), StyleInfo.DEFAULT, owner, List.of(), Map.of(), false);
      new TermWriter(frame, override.span()).write(override.value().orElseThrow());
    } else {
      code.call(((Preset.Passed) source).attribute());
    }
  }

  void write() {
    styleIndex();
    Code code = file.method(ClassFile.DECLARED, "_$init", "()V", whole);
    instances.forEach(instance -> chooseStyle(code, instance));
    Set<String> begun = new HashSet<>();
    presets.keySet().forEach(attribute -> preset(code, attribute, begun));
    for (Routine attribute : attributes.stream().filter(file::isCalled).toList()) {
      code.call(attribute);
      code.drop(((Definition.Attribute) attribute.definition()).type());
    }
    for (String carrier : file.carriers()) {
      int end = carrier.indexOf('(');
      code.call(carrier.substring(0, end), carrier.substring(end));
      code.op(carrier.endsWith(")D") ? Opcodes.POP2 : Opcodes.POP);
    }
    code.op(Opcodes.RETURN);
  }

  /**
   * An attribute keeps the value that it has when it is first read, so the presets of those that a
   * value needs come before it. In a ring, a value gets the default that it replaces.
   */
  private void preset(Code code, String attribute, Set<String> begun) {
    if (begun.add(attribute)) {
      Set<String> needed = file.reachedFrom(presets.get(attribute).callees());
      presets.keySet().stream().filter(needed::contains).forEach(it -> preset(code, it, begun));
      code.node().instructions.add(presets.get(attribute).node().instructions);
    }
  }

  private void chooseStyle(Code code, Instance instance) {
    int initial = file.styles().indexOf(instance.initialStyle());
    if (initial > 0) {
      SourceSpan importer =
          SourceSpan.startOf(instance.origin().orElseThrow().importer().symbols().file().source());
      String name = "the import '" + instance.label() + "' without its default style";
      file.findings().note(Evidence.INFERRED, name, importer);
    }
    code.integer(instance.number());
    code.handle("/ce/style/" + instance.label());
    code.op(Opcodes.DUP2, Opcodes.D2I);
    Label absent = code.jump(Opcodes.IFEQ);
    code.peek(ValueType.STRING);
    code.call(STYLE_INDEX, OF_NAME);
    Label chosen = code.jump(Opcodes.GOTO);
    code.place(absent);
    code.op(Opcodes.POP2);
    code.integer(Math.max(0, initial));
    code.place(chosen);
    code.runtime("_$setStyleSelector", "(II)V");
  }

  private void styleIndex() {
    Code code = file.method(ClassFile.DECLARED, STYLE_INDEX, OF_NAME, whole);
    for (int index = 0; index < file.styles().size(); index++) {
      code.string(file.styles().get(index));
      code.node().visitVarInsn(Opcodes.ALOAD, 0);
      code.runtime("_$eq", "(" + Descriptors.STRING.repeat(2) + ")Z");
      Label next = code.jump(Opcodes.IFEQ);
      code.integer(index);
      code.op(Opcodes.IRETURN);
      code.place(next);
    }
    code.op(Opcodes.ICONST_0, Opcodes.IRETURN);
  }
}
