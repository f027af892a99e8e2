package org.cga.lang.ide.lsp;

import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.sources.FileUris;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.problem.TooComplexException;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.Workspace;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * The client's open files. Requests are answered in turn on one thread, each for the texts as they
 * were when it came; problems are published after a pause in typing.
 */
final class Documents {
  private static final int PAUSE_MILLISECONDS = 100;

  private record Open(Resource file, String text) {}

  private final List<Path> libraries;
  private final Sources saved = new Sources().among(this::ruleFiles);
  private final List<Path> roots = new CopyOnWriteArrayList<>();
  private final Map<String, Open> open = new ConcurrentHashMap<>();
  private final Set<String> unchecked = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
  private Future<?> nextCheck = CompletableFuture.completedFuture(null);
  private volatile LanguageClient client;
  private volatile boolean marksCompiledForms;

  Documents(List<Path> libraries) {
    this.libraries = libraries;
  }

  /** A folder that is not on this machine is skipped. */
  void addRoot(String uri) {
    FileUris.pathOf(uri).filter(folder -> folder.getFileName() != null).ifPresent(roots::add);
  }

  void removeRoot(String uri) {
    FileUris.pathOf(uri).ifPresent(roots::remove);
  }

  /** Other documents, such as the old side of a comparison, are cut off from their imports. */
  private static boolean isEdited(String uri) {
    return FileUris.pathOf(uri).isPresent() || uri.startsWith("untitled:");
  }

  void connect(LanguageClient newClient) {
    client = newClient;
  }

  void markCompiledForms() {
    marksCompiledForms = true;
  }

  void stop() {
    worker.shutdownNow();
  }

  void edit(String uri, String text) {
    if (open.put(uri, new Open(file(uri), text)) == null) {
      // It may import others that the disk knows no importer of.
      saved.filesChanged();
    }
    checkSoon(List.of(uri));
  }

  void close(String uri) {
    open.remove(uri);
    if (isEdited(uri)) {
      worker.execute(() -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    }
    filesChanged();
  }

  void filesChanged() {
    saved.filesChanged();
    checkSoon(open.keySet());
  }

  /** A text that has never been saved has a workspace of its own. */
  Resource file(String uri) {
    String unnamed = "/unsaved/rules.cga";
    return Optional.ofNullable(open.get(uri))
        .map(Open::file)
        .or(() -> FileUris.pathOf(uri).map(this::onDisk))
        .orElseGet(
            () -> Workspace.inMemory(Map.of(unnamed, new byte[0])).find(unnamed).orElseThrow());
  }

  /** As the client spells it, if the file is open. */
  String uriOf(Resource file) {
    return open.entrySet().stream()
        .filter(entry -> entry.getValue().file.uri().equals(file.uri()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseGet(() -> file.uri().toString());
  }

  Location locate(SourceSpan place) {
    return new Location(uriOf(place.file()), Ranges.onOneLine(place));
  }

  /** The open files, and those in the client's folders. */
  Collection<Resource> ruleFiles() {
    Map<URI, Resource> files = new LinkedHashMap<>();
    for (Path folder : roots) {
      Workspace workspace = new FolderWorkspace(folder, List.of());
      for (Resource file : Sources.ruleFilesBelow(workspace, "/" + folder.getFileName())) {
        files.put(file.uri(), onDisk(Path.of(file.uri())));
      }
    }
    open.forEach(
        (uri, document) -> {
          if (isEdited(uri)) {
            files.put(document.file.uri(), document.file);
          }
        });
    return files.values();
  }

  <T> CompletableFuture<T> answer(Function<Sources, T> question) {
    Sources sources = sources();
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return question.apply(sources);
          } catch (RefusedException | TooComplexException | UncheckedIOException refused) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refused.getMessage(), null));
          }
        },
        worker);
  }

  <T> CompletableFuture<T> about(TextDocumentIdentifier document, Function<RuleUnit, T> question) {
    Resource file = file(document.getUri());
    return answer(sources -> sources.read(file, question));
  }

  <T> CompletableFuture<T> at(
      TextDocumentPositionParams caret, BiFunction<RuleUnit, Integer, T> question) {
    return about(
        caret.getTextDocument(),
        unit -> question.apply(unit, Ranges.offset(unit.source(), caret.getPosition())));
  }

  Resource onDisk(Path file) {
    return new FolderWorkspace(FolderWorkspace.projectOf(file), libraries).resourceOf(file);
  }

  private Sources sources() {
    Sources sources = saved.markingCompiledForms(marksCompiledForms);
    for (Open document : open.values()) {
      sources = sources.with(document.file.uri(), document.text);
    }
    return sources;
  }

  private void checkSoon(Collection<String> uris) {
    unchecked.addAll(uris);
    nextCheck.cancel(false);
    nextCheck = worker.schedule(this::check, PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
  }

  /** The changed files, then the open ones that import them. */
  private void check() {
    List<String> changed = List.copyOf(unchecked);
    changed.forEach(unchecked::remove);
    Sources sources = sources();
    Set<URI> changedFiles =
        changed.stream().map(uri -> file(uri).uri()).collect(Collectors.toSet());
    changed.forEach(uri -> publish(sources, uri));
    open.forEach(
        (uri, document) -> {
          Predicate<RuleUnit> isChanged = unit -> changedFiles.contains(unit.file().uri());
          if (!changed.contains(uri)
              && sources
                  .tryToRead(document.file, unit -> unit.closure().stream().anyMatch(isChanged))
                  .orElse(false)) {
            publish(sources, uri);
          }
        });
  }

  private void publish(Sources sources, String uri) {
    Open document = open.get(uri);
    if (document == null || !isEdited(uri)) {
      return;
    }
    try {
      FileProblems found = FileProblems.of(sources, document.file);
      client.publishDiagnostics(
          new PublishDiagnosticsParams(
              uri,
              found.problems().stream()
                  .map(problem -> EditRequests.diagnostic(found, problem))
                  .toList()));
    } catch (RuntimeException failure) {
      client.logMessage(
          new MessageParams(MessageType.Error, "Checking " + uri + " failed: " + failure));
    }
  }
}
