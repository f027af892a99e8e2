package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.cga.lang.ide.lsp.RuleServer;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Color;
import org.eclipse.lsp4j.ColorInformation;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentColorParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A whole session with the server, through the protocol's own encoding. */
class LanguageServerTest {
  private static final String MAIN =
      "import annex : \"annex.cga\"\r\nLot --> color(\"#ff0000\") roofHip(30, 1) annex.Roof Missing";

  @TempDir Path project;
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private Future<Boolean> served;
  private Future<Void> listening;
  private final Pipe toServer = Pipe.open();
  private final Pipe toClient = Pipe.open();
  private LanguageServer server;
  private TextDocumentService requests;
  private TextDocumentIdentifier main;
  private String annex;

  LanguageServerTest() throws IOException {}

  @BeforeEach
  void start() throws Exception {
    annex =
        Files.writeString(project.resolve("annex.cga"), "// *Flat*\nRoof --> NIL")
            .toUri()
            .toString();
    main =
        new TextDocumentIdentifier(
            Files.writeString(project.resolve("main.cga"), "").toUri().toString());
    served =
        threads.submit(
            () ->
                RuleServer.serve(
                    Channels.newInputStream(toServer.source()),
                    Channels.newOutputStream(toClient.sink()),
                    List.of()));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            new Client(),
            Channels.newInputStream(toClient.source()),
            Channels.newOutputStream(toServer.sink()),
            threads,
            UnaryOperator.identity());
    listening = launcher.startListening();
    server = launcher.getRemoteProxy();
    requests = server.getTextDocumentService();
    InitializeParams hello = new InitializeParams();
    hello.setCapabilities(new ClientCapabilities());
    hello.getCapabilities().setTextDocument(new TextDocumentClientCapabilities());
    hello
        .getCapabilities()
        .getTextDocument()
        .setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    TextDocumentClientCapabilities takes = hello.getCapabilities().getTextDocument();
    takes.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
    takes.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
    takes.setCodeAction(
        new CodeActionCapabilities(
            new CodeActionLiteralSupportCapabilities(new CodeActionKindCapabilities(List.of())),
            false));
    hello.setWorkspaceFolders(List.of(new WorkspaceFolder(project.toUri().toString(), "project")));
    server.initialize(hello).get();
    open(main.getUri(), MAIN);
  }

  @AfterEach
  void end() throws Exception {
    server.shutdown().get();
    server.exit();
    assertThat(served.get()).isTrue();
    toServer.sink().close();
    toClient.sink().close();
    listening.get();
    threads.shutdown();
  }

  @Test
  void problemsFollowUnsavedImportsAndComeWithFixes() throws Exception {
    Diagnostic missing = nextProblemsOfMain().get(0);
    assertThat(missing.getCode().getLeft()).isEqualTo("undefined-rule");
    assertThat(missing.getRange().getStart()).isEqualTo(at("Missing"));
    assertThat(
            requests
                .codeAction(
                    new CodeActionParams(
                        main, missing.getRange(), new CodeActionContext(List.of())))
                .get())
        .extracting(action -> action.getRight().getTitle())
        .containsExactly("Mark as a leaf", "Create the rule 'Missing'", "Extract rule");
    open(annex, "Top --> NIL");
    assertThat(nextProblemsOfMain()).hasSize(2);
  }

  @Test
  void aGuessedEncodingIsNamedAndFixedFromAChosenOne() throws Exception {
    nextProblemsOfMain();
    String text = "Lot --> print(\"kancelář\")";
    byte[] stored = text.getBytes("windows-1250");
    Path file = Files.write(project.resolve("main.cga"), stored);
    open(main.getUri(), new String(stored, "UTF-8"));
    Diagnostic guess = nextProblemsOfMain().get(0);
    assertThat(guess.toString()).contains("guessed-encoding", "windows-1252");
    assertThat(guess.getRange().getStart()).isEqualTo(new Position(0, text.indexOf('"')));

    CodeActionParams caret =
        new CodeActionParams(main, guess.getRange(), new CodeActionContext(List.of()));
    Command fix =
        requests.codeAction(caret).get().stream()
            .map(action -> action.getRight())
            .filter(action -> action.getTitle().endsWith("windows-1250: \"kancelář\""))
            .findFirst()
            .orElseThrow()
            .getCommand();
    ExecuteCommandParams run = new ExecuteCommandParams(fix.getCommand(), fix.getArguments());
    server.getWorkspaceService().executeCommand(run).get();

    assertThat(nextProblemsOfMain()).isEmpty();
    assertThat(server.getWorkspaceService().executeCommand(run)).failsWithin(Duration.ofMinutes(1));
    assertThat(file).hasBinaryContent(text.getBytes("UTF-8"));
  }

  @Test
  void helpIsGivenAtTheCaret() throws Exception {
    assertThat(
            requests
                .completion(new CompletionParams(main, at("Missing")))
                .get()
                .getRight()
                .getItems())
        .extracting(item -> item.getTextEdit().getLeft().getNewText())
        .contains("split(${1:x}) { ${2:~1} : ${3:Part} \\}");
    assertThat(
            requests
                .hover(new HoverParams(main, at("Roof")))
                .get()
                .getContents()
                .getRight()
                .getValue())
        .startsWith("```cga\nRoof -->\n```\n\nFlat");
    assertThat(
            requests
                .signatureHelp(new SignatureHelpParams(main, at("1)")))
                .get()
                .getActiveParameter())
        .isEqualTo(1);
    assertThat(
            requests
                .inlayHint(new InlayHintParams(main, new Range(at("Lot"), at("Missing"))))
                .get())
        .extracting(InlayHint::getPosition)
        .containsExactly(at("30"), at("1)"));
    assertThat(requests.documentColor(new DocumentColorParams(main)).get())
        .extracting(ColorInformation::getColor)
        .containsExactly(new Color(1, 0, 0, 1));
    assertThat(
            requests
                .semanticTokensFull(new SemanticTokensParams(main))
                .get()
                .getData()
                .subList(5, 8))
        .containsExactly(0, 7, 5);
  }

  @Test
  void namesAreFollowedAndRenamedAcrossFiles() throws Exception {
    Range head = new Range(new Position(1, 0), new Position(1, 4));
    assertThat(requests.definition(new DefinitionParams(main, at("Roof"))).get().getLeft())
        .isEqualTo(List.of(new Location(annex, head)));
    assertThat(
            requests
                .references(new ReferenceParams(main, at("Roof"), new ReferenceContext(true)))
                .get())
        .hasSize(2);
    CallHierarchyItem roof =
        requests
            .prepareCallHierarchy(new CallHierarchyPrepareParams(main, at("Roof")))
            .get()
            .get(0);
    assertThat(
            requests.callHierarchyIncomingCalls(new CallHierarchyIncomingCallsParams(roof)).get())
        .extracting(call -> call.getFrom().getName())
        .containsExactly("Lot");
    assertThat(
            server.getWorkspaceService().symbol(new WorkspaceSymbolParams("ro")).get().getRight())
        .extracting(WorkspaceSymbol::getName)
        .containsExactly("Roof");
    assertThat(requests.rename(new RenameParams(main, at("Roof"), "Top")).get().getChanges())
        .containsEntry(annex, List.of(new TextEdit(head, "Top")))
        .containsKey(main.getUri());
    assertThatThrownBy(() -> requests.rename(new RenameParams(main, at("color"), "paint")).get())
        .hasMessageContaining("part of CGA");
  }

  @Test
  void aRenamedFileTakesItsImportsAlong() throws Exception {
    FileRename rename = new FileRename(annex, annex.replace("annex.cga", "wing.cga"));
    assertThat(
            server
                .getWorkspaceService()
                .willRenameFiles(new RenameFilesParams(List.of(rename)))
                .get()
                .getChanges()
                .get(main.getUri()))
        .extracting(TextEdit::getNewText)
        .containsExactly("\"wing.cga\"");
  }

  @Test
  void aTextWithoutAFileIsOutlinedFoldedFormattedAndIndented() throws Exception {
    TextDocumentIdentifier fresh = new TextDocumentIdentifier("untitled:Untitled-1");
    open(fresh.getUri(), "Lot -->\nNIL\n");
    Position second = new Position(1, 0);
    FormattingOptions options = new FormattingOptions(2, true);
    assertThat(requests.documentSymbol(new DocumentSymbolParams(fresh)).get())
        .extracting(symbol -> symbol.getRight().getName())
        .containsExactly("Lot");
    assertThat(requests.foldingRange(new FoldingRangeRequestParams(fresh)).get())
        .containsExactly(new FoldingRange(0, 1));
    assertThat(requests.formatting(new DocumentFormattingParams(fresh, options)).get())
        .extracting(TextEdit::getNewText)
        .containsExactly("\n  ");
    assertThat(
            requests
                .onTypeFormatting(new DocumentOnTypeFormattingParams(fresh, options, second, "\n"))
                .get())
        .extracting(TextEdit::getNewText)
        .containsExactly("  ");
  }

  private void open(String uri, String text) {
    requests.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "cga", 1, text)));
  }

  private static Position at(String text) {
    return new Position(1, MAIN.lines().toList().get(1).indexOf(text));
  }

  private List<Diagnostic> nextProblemsOfMain() throws InterruptedException {
    PublishDiagnosticsParams next = published.poll(1, TimeUnit.MINUTES);
    assertThat(next).isNotNull();
    return next.getUri().equals(main.getUri()) ? next.getDiagnostics() : nextProblemsOfMain();
  }

  private final class Client implements LanguageClient {
    @Override
    public void publishDiagnostics(PublishDiagnosticsParams problems) {
      published.add(problems);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams request) {
      return CompletableFuture.completedFuture(null);
    }
  }
}
