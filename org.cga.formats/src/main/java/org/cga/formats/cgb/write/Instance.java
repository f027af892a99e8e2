package org.cga.formats.cgb.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.link.Symbols;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.ProgramTree;

/** A rule file at one place in the tree of imports. The class has a copy of its code for each. */
final class Instance {
  /** The import that brought an instance in. */
  record Origin(Instance importer, CompiledFile.Import statement) {}

  private final Symbols symbols;
  private final String prefix;
  private final int number;
  private final Optional<Origin> origin;
  private final Map<String, Instance> imports = new LinkedHashMap<>();

  private Instance(Symbols symbols, String prefix, int number, Optional<Origin> origin) {
    this.symbols = symbols;
    this.prefix = prefix;
    this.number = number;
    this.origin = origin;
  }

  /** All instances of a program, each before its imports. */
  static List<Instance> of(ProgramTree tree) {
    Map<String, Symbols> files = Symbols.of(tree.files());
    List<Instance> all = new ArrayList<>();
    new Instance(files.get(tree.main().source().path()), "", 0, Optional.empty()).add(files, all);
    return all;
  }

  static Instance ofLibrary(CompiledFile library) {
    return new Instance(new Symbols(library), "", -1, Optional.empty());
  }

  private void add(Map<String, Symbols> files, List<Instance> all) {
    all.add(this);
    for (CompiledFile.Import statement : symbols.file().imports()) {
      Instance inner =
          new Instance(
              files.get(statement.path()),
              prefix + statement.prefix() + ".",
              all.size(),
              Optional.of(new Origin(this, statement)));
      imports.put(statement.prefix(), inner);
      inner.add(files, all);
    }
  }

  Symbols symbols() {
    return symbols;
  }

  /** The import prefixes that lead here, each with its dot. */
  String prefix() {
    return prefix;
  }

  /** The prefixes without the last dot; for the main file, a dot alone. */
  String label() {
    return prefix.isEmpty() ? "." : prefix.substring(0, prefix.length() - 1);
  }

  /** By which the runtime keeps its style. */
  int number() {
    return number;
  }

  boolean isLibrary() {
    return number < 0;
  }

  Optional<Origin> origin() {
    return origin;
  }

  /** The style that applies unless another is chosen. */
  String initialStyle() {
    return CompiledFile.Import.initialStyle(listedStyles());
  }

  /** Those that can be chosen, the initial one first. */
  List<String> styles() {
    List<String> styles = new ArrayList<>(List.of(initialStyle()));
    styles.addAll(CompiledFile.Import.alternativeStyles(listedStyles(), symbols.styleNames()));
    return styles;
  }

  /** The styles of its imports, and then its own. */
  Stream<String> stylesOfSubtree() {
    return Stream.concat(
        imports.values().stream().flatMap(Instance::stylesOfSubtree),
        symbols.styleNames().stream());
  }

  private List<String> listedStyles() {
    return origin.map(it -> it.statement().styles()).orElse(List.of());
  }

  Instance follow(List<String> prefixes) {
    Instance reached = this;
    for (String next : prefixes) {
      reached = reached.imports.get(next);
    }
    return reached;
  }

  /** A dotted name, with as many of its prefixes followed as there are imports for. */
  Name innermost(String name) {
    List<String> prefixes = new ArrayList<>();
    String rest = name;
    for (int dot = rest.indexOf('.');
        dot > 0 && follow(prefixes).imports.containsKey(rest.substring(0, dot));
        dot = rest.indexOf('.')) {
      prefixes.add(rest.substring(0, dot));
      rest = rest.substring(dot + 1);
    }
    return new Name(prefixes, rest);
  }
}
