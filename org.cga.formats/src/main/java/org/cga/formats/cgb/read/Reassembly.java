package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.program.AttributeOverride;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.program.Term;

/** Takes the definitions apart into a file for each import again, and lists what they declare. */
final class Reassembly {
  private final Imports imports;
  private final Definitions definitions;
  private final Marks marks;
  private final Map<String, String> declaredStyles;
  private final Map<String, String> bases;
  private final Map<String, List<Definitions.Placed>> byHome = new HashMap<>();
  private final Map<String, List<String>> styles = new HashMap<>();
  private final Map<String, List<String>> inner = new HashMap<>();
  private final Set<String> passedDown = new HashSet<>();

  Reassembly(Imports imports, Definitions definitions, Marks marks, Effort effort) {
    this.imports = imports;
    this.definitions = definitions;
    this.marks = marks;
    declaredStyles = marks.table("_$DECLARED_STYLES");
    bases = marks.table("_$STYLE_HIERARCHY");
    for (String prefix : imports.prefixes()) {
      byHome.put(prefix, new ArrayList<>());
      inner.put(prefix, new ArrayList<>());
    }
    definitions.placed().stream()
        .sorted(Comparator.comparingInt(it -> it.definition().span().line()))
        .forEach(it -> byHome.get(it.home()).add(it));
    for (String prefix : imports.prefixes()) {
      styles.put(prefix, stylesOf(prefix));
      effort.spend(styles.get(prefix).size() * Imports.COST);
      if (!prefix.isEmpty()) {
        String importer = imports.importerOf(prefix);
        effort.spend(byHome.get(importer).size() + definitions.presets().size());
        inner.get(importer).add(prefix);
        findPassedDown(prefix);
      }
    }
  }

  ProgramTree tree() {
    Optional<String> version = Optional.ofNullable(marks.table("@_VERSION").get("cga"));
    List<CompiledFile> files = new ArrayList<>();
    for (String prefix : imports.prefixes()) {
      files.add(
          new CompiledFile(
              imports.fileOf(prefix),
              version,
              styles.get(prefix).stream()
                  .map(style -> new CompiledFile.Style(style, baseOf(prefix, style)))
                  .toList(),
              inner.get(prefix).stream().map(this::statement).toList(),
              byHome.get(prefix).stream().map(Definitions.Placed::definition).toList()));
    }
    Declarations declarations = new Declarations();
    imports.prefixes().forEach(prefix -> describe(prefix, declarations));
    return new ProgramTree(files, declarations.info(version, files));
  }

  /** Each file as CGA, by its path. */
  Map<String, String> texts() {
    Iterator<CompiledFile> files = tree().files().iterator();
    RuleTexts texts = new RuleTexts();
    imports.prefixes().forEach(prefix -> texts.add(files.next(), byHome.get(prefix)));
    return texts.byPath();
  }

  /** Those other than the default one. */
  private List<String> stylesOf(String prefix) {
    String key = prefix.isEmpty() ? "." : prefix.substring(0, prefix.length() - 1);
    Stream<String> names =
        declaredStyles.containsKey(key)
            ? Imports.listOf(declaredStyles.get(key)).stream()
            : byHome.get(prefix).stream().map(it -> it.definition().style());
    return names.filter(style -> !style.equals(StyleInfo.DEFAULT)).distinct().toList();
  }

  private String baseOf(String prefix, String style) {
    String base = bases.get(style);
    return base != null && styles.get(prefix).contains(base) ? base : StyleInfo.DEFAULT;
  }

  private Stream<Definition.Attribute> attributesOf(String prefix) {
    return byHome.get(prefix).stream()
        .map(Definitions.Placed::definition)
        .filter(Definition.Attribute.class::isInstance)
        .map(Definition.Attribute.class::cast)
        .filter(attribute -> !attribute.isConstant());
  }

  /** The presets that only hand on the importer's attribute of the same name. */
  private void findPassedDown(String prefix) {
    String importer = imports.importerOf(prefix);
    attributesOf(importer)
        .map(Definition::name)
        .forEach(
            name -> {
              Definitions.Preset preset = definitions.presets().get(prefix + name);
              if (preset != null
                  && preset.value() instanceof Term.Call call
                  && call.arguments().isEmpty()
                  && call.name().toString().equals(importer + name)) {
                passedDown.add(prefix + name);
              }
            });
  }

  /** The main file lists the overrides for all depths. What has none is protected. */
  private CompiledFile.Import statement(String prefix) {
    String importer = imports.importerOf(prefix);
    String name = prefix.substring(importer.length(), prefix.length() - 1);
    List<AttributeOverride> overrides = new ArrayList<>();
    if (importer.isEmpty()) {
      definitions
          .presets()
          .forEach(
              (attribute, preset) -> {
                if (attribute.startsWith(prefix) && !passedDown.contains(attribute)) {
                  overrides.add(
                      new AttributeOverride(
                          imports.seenFrom("", attribute),
                          Optional.of(preset.value()),
                          preset.span()));
                }
              });
    }
    Set<String> importers =
        attributesOf(importer).map(Definition::name).collect(Collectors.toSet());
    attributesOf(prefix)
        .filter(it -> importers.contains(it.name()) && !passedDown.contains(prefix + it.name()))
        .forEach(
            it ->
                overrides.add(
                    new AttributeOverride(
                        new Name(List.of(name), it.name()), Optional.empty(), it.span())));
    return new CompiledFile.Import(
        name, imports.fileOf(prefix).path(), listedStyles(prefix), false, overrides, List.of());
  }

  private List<String> listedStyles(String prefix) {
    return imports.stylesOf(prefix).stream()
        .filter(style -> style.equals(StyleInfo.DEFAULT) || styles.get(prefix).contains(style))
        .toList();
  }

  /** The style that an import starts in is listed as the default one. */
  private void describe(String prefix, Declarations declarations) {
    List<String> listed = listedStyles(prefix);
    String initial = CompiledFile.Import.initialStyle(listed);
    List<String> others = CompiledFile.Import.alternativeStyles(listed, styles.get(prefix));
    for (String style : others) {
      String base = baseOf(prefix, style);
      declarations.addStyle(
          prefix + style, others.contains(base) ? prefix + base : StyleInfo.DEFAULT);
    }
    Set<Definitions.Key> restyled =
        byHome.get(prefix).stream()
            .filter(it -> it.definition().style().equals(initial))
            .map(Definitions.Placed::key)
            .collect(Collectors.toSet());
    for (Definitions.Placed placed : byHome.get(prefix)) {
      String style = placed.definition().style();
      if (style.equals(initial)
          || (style.equals(StyleInfo.DEFAULT) && !restyled.contains(placed.key()))) {
        declarations.add(placed, StyleInfo.DEFAULT);
      } else if (others.contains(style)) {
        declarations.add(placed, prefix + style);
      }
    }
  }
}
