package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.Part;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The rules, functions and attributes that the methods stand for, and the imports' overrides. */
final class Definitions {
  private static final Set<String> INITIAL_CALLS =
      Set.of("_$getHandle", "_$peekStr", "_$getStyleIndex", "_$setStyleSelector", "_$init");

  /** What tells definitions apart, but for their style. The name is whole. */
  record Key(boolean isRule, String name, int arity) {}

  /** A definition, with the prefix of the file that it stands in. */
  record Placed(Key key, String home, Definition definition, Marks marks) {}

  /** The value that an importer gives an attribute, as the main file would write it. */
  record Preset(Term value, SourceSpan span) {}

  private record Styled(Key key, String style) {}

  private final Imports imports;
  private final Effort effort;
  private final List<Placed> placed = new ArrayList<>();
  private final Map<String, Preset> presets = new LinkedHashMap<>();
  private final Set<Home.Use> uses = new LinkedHashSet<>();

  Definitions(RuleObject root, Imports imports, Effort effort) {
    this.imports = imports;
    this.effort = effort;
    ClassFile main = root.classes().get(0);
    MethodNode init =
        main.method("_$init", "()V").orElseThrow(() -> new Refusal("it is no compiled rule file"));
    within(init.name, () -> readPresets(new Method(root, main, init)));
    Map<Styled, Map<List<String>, Method>> variants = new LinkedHashMap<>();
    root.subtree().forEach(object -> collect(object, variants));
    variants.forEach(
        (styled, methods) ->
            within(styled.key.name, () -> define(styled, List.copyOf(methods.values()))));
    dropIdlePresets();
  }

  /** Old compilers hand each attribute to every import, whether that has one like it or not. */
  private void dropIdlePresets() {
    Map<String, ValueType> types = new HashMap<>();
    for (Placed each : placed) {
      if (each.definition instanceof Definition.Attribute attribute
          && attribute.style().equals(StyleInfo.DEFAULT)) {
        types.put(each.key.name, attribute.type());
      }
    }
    presets.entrySet().removeIf(it -> types.get(it.getKey()) != it.getValue().value.type());
  }

  List<Placed> placed() {
    return placed;
  }

  /** By the whole name of the attribute. */
  Map<String, Preset> presets() {
    return presets;
  }

  Set<Home.Use> uses() {
    return uses;
  }

  private static void within(String name, Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      throw new Refusal("in '" + name + "', " + refusal.getMessage());
    }
  }

  /** In 2.x an overriding rule hides the file's own; an attribute keeps both values. */
  private void collect(RuleObject object, Map<Styled, Map<List<String>, Method>> variants) {
    for (ClassFile type : object.classes()) {
      effort.spend(type.methods().size());
      for (MethodNode node : type.methods()) {
        effort.spendOn(node.name + node.desc);
        Optional<Symbol> symbol = Symbol.of(node.name).map(it -> it.below(object.prefix()));
        if (symbol.isEmpty()) {
          continue;
        }
        Method method = new Method(object, type, node);
        MethodType signature = method.type();
        String name = symbol.get().name();
        if (method.isOverride() && !signature.isVoid() && signature.parameters().isEmpty()) {
          within(name, () -> preset(name, method));
        } else {
          Key key = new Key(signature.isVoid(), name, signature.parameters().size());
          variants
              .computeIfAbsent(new Styled(key, symbol.get().style()), any -> new LinkedHashMap<>())
              .putIfAbsent(signature.parameters(), method);
        }
      }
    }
  }

  private void preset(String name, Method method) {
    Home home = new Home(imports, "");
    Lifter lifter = new Lifter(method, List.of(), home, effort, 1);
    preset(name, lifter.value(), home, home.span(lifter.code().firstLine()));
  }

  private void preset(String name, Term value, Home home, SourceSpan span) {
    Refusal.unless(!imports.ownerOf(name).isEmpty(), "it presets an attribute of the main file");
    home.uses().stream().filter(use -> use.role() != Home.Role.TARGET).forEach(uses::add);
    presets.putIfAbsent(name, new Preset(effort.admit(value), span));
  }

  /**
   * In 1.x, {@code _$init} sets each overridden attribute that has no value yet. The rest of it
   * selects styles and evaluates all attributes, which a derivation does anyway.
   */
  private void readPresets(Method init) {
    Home home = new Home(imports, "");
    Lifter lifter = new Lifter(init, List.of(), home, effort, 1);
    Code code = lifter.code();
    int position = 0;
    while (position < code.size()) {
      if (code.is(position, Opcodes.IFNE)) {
        int end = code.targetOf(position);
        List<Statement> steps = lifter.lift(position + 1, end).steps();
        if (!(steps.size() == 1
            && steps.get(0) instanceof Statement.Operation set
            && set.use().name().equals("set")
            && set.use().arguments().get(0) instanceof BuiltinUse.Attribute target
            && set.use().arguments().get(1) instanceof BuiltinUse.Given given)) {
          throw new Refusal("it does more than to give attributes their values");
        }
        preset(target.name().toString(), given.value(), home, set.use().span());
        home.uses().clear();
        position = end;
      } else if (code.at(position++) instanceof MethodInsnNode call
          && !INITIAL_CALLS.contains(call.name)
          && (call.owner.startsWith(Descriptors.PACKAGE) || Symbol.of(call.name).isEmpty())) {
        throw Calls.unknown(call);
      }
    }
  }

  /** What names things outside its own file is an importer's, and goes into the main file. */
  private void define(Styled styled, List<Method> methods) {
    Key key = styled.key;
    Marks marks = methods.get(0).marks();
    for (Annotation mark : marks.all()) {
      effort.spendOn(mark.name());
      mark.arguments().forEach(argument -> effort.spendOn(argument.value().text()));
    }
    Home home = new Home(imports, imports.ownerOf(key.name));
    Definition definition = lift(styled, methods, marks, home);
    if (home.reachesOut() && definition instanceof Definition.Attribute attribute) {
      Refusal.unless(
          !attribute.isConstant() && styled.style.equals(StyleInfo.DEFAULT),
          "a constant or a style of an import reads its importer's names");
      preset(key.name, methods.get(0));
      placed.add(new Placed(key, home.prefix(), withoutValue(attribute), marks));
      return;
    } else if (home.reachesOut()) {
      Refusal.unless(key.isRule, "a function of an import reads its importer's names");
      home = new Home(imports, "");
      definition = lift(styled, methods, marks, home);
    }
    uses.addAll(home.uses());
    placed.add(new Placed(key, home.prefix(), definition, marks));
  }

  /** The importer's value has taken the place of its own in the file, so it has only its name. */
  private static Definition withoutValue(Definition.Attribute attribute) {
    Name name = new Name(List.of(), attribute.name());
    Term itself = new Term.Call(name, List.of(), attribute.type(), attribute.span());
    return new Definition.Attribute(
        attribute.name(),
        attribute.style(),
        false,
        new Definition.Variant<>(List.of(), List.of(), itself),
        attribute.span(),
        attribute.nameSpan());
  }

  private Definition lift(Styled styled, List<Method> methods, Marks marks, Home home) {
    String name = styled.key.name.substring(home.prefix().length());
    List<String> parameters = methods.get(0).parameterNames();
    List<Lifter> lifters =
        methods.stream().map(method -> new Lifter(method, parameters, home, effort, 1)).toList();
    SourceSpan span = home.span(lifters.get(0).code().firstLine());
    if (styled.key.isRule) {
      return new Definition.Rule(
          name, styled.style, parameters, variants(lifters, Lifter::body), span, span);
    }
    List<Definition.Variant<Term>> variants = variants(lifters, Lifter::value);
    Optional<Operand.Handle> kept = lifters.get(0).kept();
    if (kept.isPresent() && kept.get().index().isEmpty()) {
      Refusal.unless(parameters.isEmpty(), "a function keeps its value");
      return new Definition.Attribute(
          name, styled.style, !marks.has("_$ATTR"), variants.get(0), span, span);
    }
    return new Definition.Function(
        name, styled.style, parameters, kept.isPresent(), "", variants, span);
  }

  private <B extends Part> List<Definition.Variant<B>> variants(
      List<Lifter> lifters, Function<Lifter, B> body) {
    List<Definition.Variant<B>> variants = new ArrayList<>();
    for (Lifter lifter : lifters) {
      variants.add(
          new Definition.Variant<>(
              lifter.method().type().valueTypes(), List.of(), effort.admit(body.apply(lifter))));
    }
    return variants;
  }
}
