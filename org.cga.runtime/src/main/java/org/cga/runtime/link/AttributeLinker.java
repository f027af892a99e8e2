package org.cga.runtime.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.debug.AttributeOrigin;
import org.cga.runtime.program.AttributeOverride;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;

/**
 * Gives each attribute its value: its own, or what an importing file overrides it with or passes
 * down to it. The outermost file wins, and only the default style's attributes are replaced.
 */
final class AttributeLinker {
  private final Functions functions;
  private final Probes probes;
  private final Map<Attribute, Reads> reads = new HashMap<>();

  /** Where in an importing file each attribute is replaced. */
  private final Map<Attribute, SourceSpan> replaced = new LinkedHashMap<>();

  private final Map<Attribute, Set<Attribute>> needs = new HashMap<>();

  AttributeLinker(Functions functions) {
    this.functions = functions;
    this.probes = functions.probes();
  }

  void define(Instance instance) {
    instance
        .attributes()
        .forEach(
            (name, attribute) -> {
              Definition.Attribute definition = instance.definitionOf(name);
              attribute.define(
                  probes.initial(
                      attribute,
                      ownValue(instance, definition, attribute),
                      Symbols.isInDefaultStyle(definition)
                          ? AttributeOrigin.Kind.DEFAULT
                          : AttributeOrigin.Kind.STYLE,
                      definition.style(),
                      definition.span()));
              if (instance.overridable(name).isPresent()) {
                replace(instance, name, attribute);
              }
            });
  }

  private Expression ownValue(
      Instance instance, Definition.Attribute definition, Attribute attribute) {
    TermLinker terms = new TermLinker(functions, instance);
    reads.put(attribute, terms.reads());
    if (definition.value().locals().isEmpty()) {
      return probes.body(
          definition.value(),
          terms.link(definition.value().body()),
          probes.callee(instance, attribute.name(), List.of(), definition.span()));
    }
    return functions
        .get(instance, definition.name(), List.of(), terms.reads())
        .call(List.of(), attribute.span());
  }

  private void replace(Instance instance, String ownName, Attribute attribute) {
    String name = ownName;
    for (Optional<Instance.Origin> origin = instance.origin();
        origin.isPresent();
        origin = origin.get().importer().origin()) {
      Instance importer = origin.get().importer();
      CompiledFile.Import statement = origin.get().statement();
      String dotted = statement.prefix() + "." + name;
      Optional<AttributeOverride> listed =
          statement.attributes().stream()
              .filter(it -> it.name().toString().equals(dotted))
              .findFirst();
      if (listed.isPresent()) {
        override(attribute, importer, listed.get());
      } else if (name.equals(ownName) && !statement.protectsAll()) {
        propagate(attribute, importer, name);
      }
      name = dotted;
      propagate(attribute, importer, name);
    }
  }

  private void override(Attribute attribute, Instance importer, AttributeOverride override) {
    if (override.value().isPresent()) {
      TermLinker terms = new TermLinker(functions, importer);
      Term written = override.value().get();
      Expression value =
          probes.body(
              written,
              terms.link(written),
              probes.callee(importer, attribute.name(), List.of(), override.span()),
              Optional.empty());
      attribute.replace(imported(attribute, value, override.span()));
      reads.put(attribute, terms.reads());
      replaced.put(attribute, override.span());
    }
  }

  private void propagate(Attribute attribute, Instance importer, String name) {
    Attribute source = importer.attributes().get(name);
    if (source != null && !source.isConstant() && source.type() == attribute.type()) {
      attribute.inherit(source, imported(attribute, probes.passedDown(source), source.span()));
      Reads sourceOnly = new Reads();
      sourceOnly.add(source);
      reads.put(attribute, sourceOnly);
      replaced.put(attribute, importer.definitionOf(name).nameSpan());
    }
  }

  private Expression imported(Attribute attribute, Expression value, SourceSpan place) {
    return probes.initial(attribute, value, AttributeOrigin.Kind.IMPORT, "", place);
  }

  /** Call once all functions are linked. A new value may use the one that it replaces. */
  List<LinkProblem> cycles() {
    List<LinkProblem> cycles = new ArrayList<>();
    Set<Attribute> reported = new HashSet<>();
    replaced.forEach(
        (attribute, site) -> {
          List<Attribute> ring = new ArrayList<>(List.of(attribute));
          if (!reported.contains(attribute) && leadsBack(ring, new HashSet<>())) {
            reported.addAll(ring);
            String chain =
                ring.stream().map(Attribute::name).collect(Collectors.joining(" needs "));
            String message =
                "These attributes depend on each other: "
                    + chain
                    + " needs "
                    + attribute.name()
                    + ".";
            cycles.add(new LinkProblem(LinkProblem.Kind.ATTRIBUTE_CYCLE, site, message));
          }
        });
    return cycles;
  }

  private boolean leadsBack(List<Attribute> ring, Set<Attribute> seen) {
    for (Attribute next : needs.computeIfAbsent(ring.get(ring.size() - 1), this::needsOf)) {
      if (next.equals(ring.get(0))) {
        return true;
      }
      if (seen.add(next)) {
        ring.add(next);
        if (leadsBack(ring, seen)) {
          return true;
        }
        ring.remove(ring.size() - 1);
      }
    }
    return false;
  }

  private Set<Attribute> needsOf(Attribute attribute) {
    Set<Attribute> all = reads.get(attribute).all();
    all.removeIf(read -> read.takesValueFrom(attribute::equals));
    return all;
  }
}
