package org.cga.lang.ide.sources;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.cga.lang.ide.text.TokenList;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;

/**
 * Tells from tokens alone which files may import which. It compares file names, not paths: that may
 * find too many, but also finds the importers of a file that has just appeared or gone.
 */
final class ImportGraph {
  private record Imports(String revision, Set<String> names) {}

  private final Map<URI, Imports> known = new ConcurrentHashMap<>();
  private final Map<URI, Boolean> imported = new ConcurrentHashMap<>();

  Set<Resource> importers(
      List<Resource> candidates, Collection<String> fileNames, Map<URI, String> unsaved) {
    Map<String, List<Resource>> byImportedName = new HashMap<>();
    for (Resource file : candidates) {
      for (String name : importedNames(file, unsaved)) {
        byImportedName.computeIfAbsent(name, any -> new ArrayList<>()).add(file);
      }
    }
    Set<Resource> importers = new LinkedHashSet<>();
    Deque<String> pending = new ArrayDeque<>(fileNames);
    while (!pending.isEmpty()) {
      for (Resource file :
          byImportedName.getOrDefault(pending.remove().toLowerCase(Locale.ROOT), List.of())) {
        if (importers.add(file)) {
          pending.add(file.name());
        }
      }
    }
    return importers;
  }

  /** The remembered answer, or else that of a search. */
  boolean isImported(Resource file, BooleanSupplier search) {
    return imported.computeIfAbsent(file.uri(), any -> search.getAsBoolean());
  }

  void forgetAnswers() {
    imported.clear();
  }

  Set<String> importedNames(Resource file, Map<URI, String> unsaved) {
    if (unsaved.containsKey(file.uri())) {
      return namesIn(unsaved.get(file.uri()));
    }
    String revision = file.revision();
    Imports imports = known.get(file.uri());
    if (imports == null || !imports.revision.equals(revision)) {
      try {
        imports = new Imports(revision, namesIn(DecodedText.of(file.read()).text()));
      } catch (IOException unreadable) {
        return Set.of();
      }
      known.put(file.uri(), imports);
    }
    return imports.names;
  }

  private static Set<String> namesIn(String text) {
    if (!text.contains("import")) {
      return Set.of();
    }
    TokenList tokens = new TokenList(text);
    Set<String> names = new HashSet<>();
    for (int index = 0; index < tokens.code().size(); index++) {
      if (FilePaths.isImportPath(tokens, index)) {
        String literal = tokens.at(index).text();
        int folderEnd = Math.max(0, Math.max(literal.lastIndexOf('/'), literal.lastIndexOf('\\')));
        names.add(literal.substring(folderEnd + 1, literal.length() - 1).toLowerCase(Locale.ROOT));
      }
    }
    return names;
  }
}
