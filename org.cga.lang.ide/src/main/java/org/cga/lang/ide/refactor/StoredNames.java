package org.cga.lang.ide.refactor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.lang.ide.names.Symbol;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.stored.StoredFile;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/** Carries a rename over to the settings and scene files that name the symbol. */
record StoredNames(Sources sources, Set<Symbol> symbols, String oldName, String newName) {

  List<FileEdits> edits() {
    Workspace workspace = symbols.iterator().next().file().workspace();
    List<FileEdits> changes = new ArrayList<>();
    for (StoredFile stored : StoredFile.allIn(workspace, this::requireUnaffected)) {
      List<Edit> edits =
          stored.mentions().stream()
              .filter(mention -> mention.text().contains(oldName))
              .flatMap(mention -> edit(stored, mention).stream())
              .toList();
      if (!edits.isEmpty()) {
        changes.add(new FileEdits(stored.file(), stored.text(), edits));
      }
    }
    return changes;
  }

  /** Once it was mended, a file that kept the old name would set nothing. */
  private void requireUnaffected(Resource damaged) {
    try {
      if (DecodedText.of(damaged.read()).text().contains(oldName)) {
        throw new RefusedException(
            damaged.path() + " may name '" + oldName + "', but is not valid JSON. Mend it first.");
      }
    } catch (IOException unreadable) {
      throw new RefusedException(IoProblems.describe(unreadable));
    }
  }

  /** A value that reaches rule files of which only some change is kept under both names. */
  private Optional<Edit> edit(StoredFile stored, StoredFile.Mention mention) {
    List<String> names =
        stored.ruleFilesOf(mention).stream()
            .filter(file -> file.extension().equals("cga"))
            .flatMap(
                file ->
                    sources
                        .tryToRead(file, unit -> nameAfter(unit, mention))
                        .flatMap(name -> name)
                        .stream())
            .distinct()
            .toList();
    Optional<String> changed =
        names.stream().filter(name -> !name.equals(mention.text())).findFirst();
    return names.size() == 1
        ? changed.map(mention::changedTo)
        : changed.flatMap(
            name ->
                stored
                    .copyOf(mention, name)
                    .or(() -> Optional.of(mention.changedTo(names.get(0)))));
  }

  /** Empty if the rule file has nothing of the name. */
  private Optional<String> nameAfter(RuleUnit unit, StoredFile.Mention mention) {
    return switch (mention.meaning()) {
      case ATTRIBUTE -> qualified(unit, mention.text(), Symbol.Kind.VALUE);
      case RULE -> qualified(unit, mention.text(), Symbol.Kind.RULE);
      case STYLE ->
          unit.symbols()
              .styleNamed(mention.text())
              .map(style -> after(unit, Symbol.Kind.STYLE, mention.text()));
      case FILE, VALUE -> Optional.empty();
    };
  }

  private Optional<String> qualified(RuleUnit unit, String name, Symbol.Kind kind) {
    int dot = name.indexOf('.');
    String prefix = name.substring(0, Math.max(0, dot));
    return unit.symbols()
        .importNamed(prefix)
        .flatMap(unit::imported)
        .flatMap(inner -> qualified(inner, name.substring(dot + 1), kind))
        .map(rest -> after(unit, Symbol.Kind.IMPORT, prefix) + "." + rest)
        .or(
            () ->
                Optional.of(after(unit, kind, name))
                    .filter(any -> !unit.symbols().named(name).isEmpty()));
  }

  private String after(RuleUnit unit, Symbol.Kind kind, String name) {
    return symbols.contains(new Symbol(unit.file(), kind, name, 0)) ? newName : name;
  }
}
