package org.cga.lang.ide.sources;

import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cga.lang.Language;
import org.cga.lang.problem.TooComplexException;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.program.DesignReader;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/**
 * The way into all services that need more than a file's text. Keep one: it remembers what it has
 * parsed. Thread-safe, but it may wait for another thread's question, so it is not for a UI thread.
 */
public final class Sources {
  private final Language language;
  private final ImportGraph graph;
  private final Map<URI, String> unsaved;
  private final Supplier<Collection<Resource>> others;
  private final boolean marksCompiledForms;

  public Sources() {
    this(new Language(), new ImportGraph(), Map.of(), List::of, false);
  }

  private Sources(
      Language language,
      ImportGraph graph,
      Map<URI, String> unsaved,
      Supplier<Collection<Resource>> others,
      boolean marksCompiledForms) {
    this.marksCompiledForms = marksCompiledForms;
    this.others = others;
    this.language = language;
    this.graph = graph;
    this.unsaved = unsaved;
  }

  /** The same sources, with this text in place of a file's. */
  public Sources with(URI file, String text) {
    Map<URI, String> texts = new HashMap<>(unsaved);
    texts.put(file, text);
    return new Sources(language, graph, texts, others, marksCompiledForms);
  }

  /** The same sources, with more rule files that may import any other, as an editor's open ones. */
  public Sources among(Supplier<Collection<Resource>> ruleFiles) {
    return new Sources(language, graph, unsaved, ruleFiles, marksCompiledForms);
  }

  /** The same sources, whose problems do or do not include inferred and unknown compiled forms. */
  public Sources markingCompiledForms(boolean marks) {
    return new Sources(language, graph, unsaved, others, marks);
  }

  public boolean marksCompiledForms() {
    return marksCompiledForms;
  }

  /** The files that may import this one, directly or not, each once. */
  public Set<Resource> importersOf(Resource file) {
    Map<URI, Resource> candidates = new LinkedHashMap<>();
    ruleFilesOf(file.workspace()).forEach(other -> candidates.put(other.uri(), other));
    others.get().forEach(other -> candidates.put(other.uri(), other));
    candidates.put(file.uri(), file);
    return importersAmong(List.copyOf(candidates.values()), List.of(file.name()));
  }

  /** See {@link Language#read} for what it throws. */
  public <T> T read(Resource file, Function<RuleUnit, T> question) {
    return language.read(file, unsaved, analysis -> question.apply(analysis.unit()));
  }

  /** Empty for a file that cannot be read or is too complex. */
  public <T> Optional<T> tryToRead(Resource file, Function<RuleUnit, T> question) {
    try {
      return Optional.of(read(file, question));
    } catch (UncheckedIOException | TooComplexException unusable) {
      return Optional.empty();
    }
  }

  /** All rule files of a workspace, outside hidden folders. */
  public static List<Resource> ruleFilesOf(Workspace workspace) {
    return ruleFilesBelow(workspace, "/");
  }

  public static List<Resource> ruleFilesBelow(Workspace workspace, String folder) {
    return workspace.filesBelow(folder).stream()
        .filter(path -> path.toLowerCase(Locale.ROOT).endsWith(".cga") && !path.contains("/."))
        .flatMap(path -> workspace.find(path).stream())
        .toList();
  }

  /** Its Visual CGA designs, which use rule files but cannot be edited. */
  public static List<Resource> designsOf(Workspace workspace) {
    return workspace.filesBelow("/").stream()
        .filter(DesignReader::isDesign)
        .flatMap(path -> workspace.find(path).stream())
        .toList();
  }

  /** Those of the candidates that may import a file of one of these names, directly or not. */
  public Set<Resource> importersAmong(List<Resource> candidates, Collection<String> fileNames) {
    return graph.importers(candidates, fileNames, unsaved);
  }

  /** The names of the files that a file imports directly, in lower case. */
  public Set<String> namesImportedBy(Resource file) {
    return graph.importedNames(file, unsaved);
  }

  /** Whether any file may import this one. Kept until {@link #filesChanged}. */
  public boolean isImported(Resource file) {
    return graph.isImported(file, () -> !importersOf(file).isEmpty());
  }

  /** To be called when files have been saved, added or removed. */
  public void filesChanged() {
    graph.forgetAnswers();
  }
}
