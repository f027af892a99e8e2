package org.cga.lang.source;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cga.lang.model.Import;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.program.CompiledRulesReader;
import org.cga.runtime.program.DesignReader;
import org.cga.runtime.program.ImportOpener;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.Resource;

/**
 * Loads rule files with their imports, and keeps them until their text or an import changes. Not
 * thread-safe.
 */
public final class UnitLoader {
  private static final int KEPT_FILES = 256;

  /** The revision is that of the saved file, or empty for unsaved text. */
  private record Kept(RuleUnit unit, Optional<String> revision) {}

  private final Provider<CgaResource> resources;
  private final Map<Resource, Kept> kept = new LinkedHashMap<>(16, 0.75f, true);

  @Inject
  UnitLoader(Provider<CgaResource> resources) {
    this.resources = resources;
  }

  /** {@code unsaved} gives the text of files that are to be read from an editor. */
  public RuleUnit load(Resource file, Function<Resource, Optional<String>> unsaved)
      throws IOException {
    RuleUnit unit = new Load(unsaved).unit(rulesOf(file));
    Iterator<Resource> leastRecent = kept.keySet().iterator();
    while (kept.size() > KEPT_FILES) {
      leastRecent.next();
      leastRecent.remove();
    }
    return unit;
  }

  public void clear() {
    kept.clear();
  }

  /** Loads the imports of a unit that was parsed elsewhere. */
  void tie(RuleUnit unit, Function<Resource, Optional<String>> unsaved) {
    unit.tie(new Load(unsaved).targets(unit));
  }

  private RuleUnit parse(SourceText source) {
    return resources.get().load(source, parsed -> new RuleUnit(source, parsed));
  }

  /** The file itself, or for a Visual CGA design the rules in it. */
  public static Resource rulesOf(Resource file) throws IOException {
    if (!DesignReader.isDesign(file.name())) {
      return file;
    }
    return Extensions.installed().all(DesignReader.class).stream()
        .findFirst()
        .orElseThrow(UnitLoader::lackOfFormats)
        .rulesOf(file);
  }

  private static IOException lackOfFormats() {
    return new IOException("it needs org.cga.formats on the class path");
  }

  /** A package or a compiled file stands for the text of its main rule file. */
  private static Resource textOf(Resource file) throws IOException {
    if (!file.extension().equals("rpk") && !CompiledRulesReader.isCompiled(file)) {
      return rulesOf(file);
    }
    return Extensions.installed()
        .forFile(ImportOpener.class, "." + file.extension())
        .orElseThrow(UnitLoader::lackOfFormats)
        .open(file);
  }

  /** One walk over a file's imports. */
  private final class Load {
    private final Function<Resource, Optional<String>> unsaved;
    private final Map<Resource, RuleUnit> done = new HashMap<>();
    private final List<Resource> open = new ArrayList<>();

    Load(Function<Resource, Optional<String>> unsaved) {
      this.unsaved = unsaved;
    }

    RuleUnit unit(Resource file) throws IOException {
      if (done.containsKey(file)) {
        return done.get(file);
      }
      Optional<String> edited = unsaved.apply(file);
      Optional<String> revision =
          edited.isPresent() ? Optional.empty() : Optional.of(file.revision());
      Kept before = kept.get(file);
      SourceText source;
      if (edited.isPresent()) {
        source = new SourceText(file, edited.get());
      } else if (before != null && revision.equals(before.revision())) {
        source = before.unit().source();
      } else {
        DecodedText decoded = DecodedText.of(file.read());
        source = new SourceText(file, decoded.text(), decoded.doubt());
      }
      RuleUnit unit = before == null ? null : before.unit();
      if (unit == null
          || !unit.source().readsLike(source)
          || !unit.targets().equals(targets(unit))) {
        unit = parse(source);
        unit.tie(targets(unit));
      }
      kept.put(file, new Kept(unit, revision));
      done.put(file, unit);
      return unit;
    }

    Map<Import, ImportTarget> targets(RuleUnit unit) {
      open.add(unit.file());
      Map<Import, ImportTarget> targets = new HashMap<>();
      for (Import statement : unit.symbols().imports()) {
        if (statement.getPath() != null) {
          targets.put(statement, target(unit.file(), pathOf(unit, statement)));
        }
      }
      open.remove(open.size() - 1);
      return targets;
    }

    private ImportTarget target(Resource importer, String path) {
      FileSearch search = FileSearch.forImport(importer.workspace(), importer, path);
      if (search.file().isEmpty()) {
        return new ImportTarget.Missing(search.failure());
      }
      try {
        Resource file = textOf(search.file().get());
        return open.contains(file)
            ? new ImportTarget.Cyclic(List.copyOf(open.subList(open.indexOf(file), open.size())))
            : new ImportTarget.Loaded(unit(file), search.respelled());
      } catch (IOException unreadable) {
        return new ImportTarget.Missing("cannot be read: " + unreadable.getMessage());
      }
    }
  }

  /** No file name holds a tab or a line break, so in "parts\tower.cga" the backslash is meant. */
  public static String pathOf(RuleUnit unit, Import statement) {
    if (statement.getPath().chars().noneMatch(Character::isISOControl)) {
      return statement.getPath();
    }
    String literal = unit.source().text(Nodes.featureSpan(statement, "path"));
    return literal.substring(1, literal.length() - 1);
  }
}
