package org.cga.lang.internal.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.cga.lang.internal.ide.search.WorkspaceEntry;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server: its start, what it can do, its workspace, and its end. */
public final class RuleServer implements LanguageServer, WorkspaceService {
  private static final int MOST_SYMBOLS = 500;

  private final Documents documents;
  private final List<Path> roots = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final DocumentRequests requests;
  private volatile boolean shutDown;

  private RuleServer(List<Path> libraries) {
    documents = new Documents(libraries);
    requests = new DocumentRequests(documents);
  }

  /** Serves until the client leaves, and tells whether it said goodbye in order. */
  public static boolean serve(InputStream in, OutputStream out, List<Path> libraries) {
    RuleServer server = new RuleServer(libraries);
    ExecutorService listener =
        Executors.newSingleThreadExecutor(
            work -> {
              Thread thread = new Thread(() -> server.listen(work), "CGA language server");
              thread.setDaemon(true);
              return thread;
            });
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, listener, UnaryOperator.identity());
    server.documents.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    listener.shutdown();
    boolean inOrder = server.ended.join();
    listening.cancel(false);
    server.documents.stop();
    return inOrder;
  }

  private void listen(Runnable untilInputEnds) {
    try {
      untilInputEnds.run();
    } finally {
      exit();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams request) {
    if (request.getWorkspaceFolders() != null) {
      request
          .getWorkspaceFolders()
          .forEach(folder -> Documents.pathOf(folder.getUri()).ifPresent(roots::add));
    }
    requests.setTakesSnippets(
        Optional.ofNullable(request.getCapabilities())
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("cga")));
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(sync);
    offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "@", "\"", "/")));
    offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
    offered.setHoverProvider(true);
    offered.setInlayHintProvider(true);
    offered.setColorProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setCallHierarchyProvider(true);
    offered.setDocumentSymbolProvider(true);
    offered.setWorkspaceSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colours.LEGEND, true));
    offered.setRenameProvider(new RenameOptions(true));
    offered.setCodeActionProvider(true);
    offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(RecodeCommand.ID)));
    offered.setDocumentFormattingProvider(true);
    offered.setDocumentOnTypeFormattingProvider(
        new DocumentOnTypeFormattingOptions("\n", List.of("}", "]", ")")));
    return offered;
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams request) {
    return documents.answer(
        sources ->
            Either.forRight(
                WorkspaceEntry.in(sources, documents.ruleFilesIn(roots)).stream()
                    .filter(entry -> entry.matches(request.getQuery()))
                    .limit(MOST_SYMBOLS)
                    .map(
                        entry ->
                            new WorkspaceSymbol(
                                entry.label(),
                                Kinds.symbol(entry.role()),
                                Either.forLeft(documents.locate(entry.location().place()))))
                    .toList()));
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams request) {
    return RecodeCommand.execute(documents, request);
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams changes) {
    documents.filesChanged();
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams settings) {
    // The server has no settings.
  }

  /** The answer waits for those to all earlier requests. */
  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return documents.answer(sources -> null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public void setTrace(SetTraceParams level) {
    // The server writes no trace at any level.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }
}
