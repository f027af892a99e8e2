package org.cga.lang.ide.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.cga.lang.ide.assist.Completions;
import org.cga.lang.ide.internal.rpc.Listeners;
import org.cga.lang.ide.search.WorkspaceEntry;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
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
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final DocumentRequests requests;
  private volatile boolean shutDown;
  private LanguageClient client;
  private Abilities abilities = Abilities.NONE;

  private RuleServer(List<Path> libraries) {
    documents = new Documents(libraries);
    requests = new DocumentRequests(documents);
  }

  /** Serves until the client leaves, and tells whether it said goodbye in order. */
  public static boolean serve(InputStream in, OutputStream out, List<Path> libraries) {
    RuleServer server = new RuleServer(libraries);
    ExecutorService listener = Listeners.until("CGA language server", server::exit);
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(listener)
            .wrapMessages(new Lifecycle()::guard)
            .setExceptionHandler(Listeners::inWords)
            .create();
    server.client = launcher.getRemoteProxy();
    server.documents.connect(server.client);
    Future<Void> listening = launcher.startListening();
    listener.shutdown();
    boolean inOrder = server.ended.join();
    listening.cancel(false);
    server.documents.stop();
    return inOrder;
  }

  @Override
  @SuppressWarnings("deprecation") // Clients without workspace folders name their root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams request) {
    if (request.getWorkspaceFolders() != null) {
      request.getWorkspaceFolders().forEach(folder -> documents.addRoot(folder.getUri()));
    } else if (request.getRootUri() != null) {
      documents.addRoot(request.getRootUri());
    }
    if (request.getInitializationOptions() instanceof JsonObject options
        && new JsonPrimitive(true).equals(options.get("cgb"))) {
      documents.markCompiledForms();
    }
    abilities = new Abilities(Optional.ofNullable(request.getCapabilities()));
    requests.setAbilities(abilities);
    Completions.prepareInBackground();
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("cga")));
  }

  /** Any file may be an import or an asset. A client that refuses loses only the prompt updates. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public void initialized(InitializedParams done) {
    if (abilities.watchesFiles()) {
      String method = "workspace/didChangeWatchedFiles";
      List<FileSystemWatcher> all = List.of(new FileSystemWatcher(Either.forLeft("**/*")));

      client.registerCapability(
          new RegistrationParams(
              List.of(
                  new Registration(
                      method, method, new DidChangeWatchedFilesRegistrationOptions(all)))));
    }
  }

  private ServerCapabilities capabilities() {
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
    offered.setRenameProvider(
        abilities.preparesRenames()
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    offered.setCodeActionProvider(true);
    offered.setExecuteCommandProvider(
        new ExecuteCommandOptions(List.of(RecodeCommand.ID, EditCommand.ID)));
    offered.setDocumentFormattingProvider(true);
    offered.setDocumentOnTypeFormattingProvider(
        new DocumentOnTypeFormattingOptions("\n", List.of("}", "]", ")")));
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    WorkspaceServerCapabilities workspace = new WorkspaceServerCapabilities(folders);
    workspace.setFileOperations(MoveRequests.capabilities());
    offered.setWorkspace(workspace);
    return offered;
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams request) {
    return documents.answer(
        sources ->
            Either.forRight(
                WorkspaceEntry.in(sources, documents.ruleFiles()).stream()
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
    return request.getCommand().equals(EditCommand.ID)
        ? EditCommand.execute(client, request)
        : RecodeCommand.execute(documents, request);
  }

  @Override
  public CompletableFuture<WorkspaceEdit> willRenameFiles(RenameFilesParams request) {
    return documents.answer(
        sources -> new MoveRequests(documents, client, abilities).edit(sources, request));
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams change) {
    change.getEvent().getRemoved().forEach(folder -> documents.removeRoot(folder.getUri()));
    change.getEvent().getAdded().forEach(folder -> documents.addRoot(folder.getUri()));
    documents.filesChanged();
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams changes) {
    documents.filesChanged();
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams settings) {
    // The server takes its one setting at the start.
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
