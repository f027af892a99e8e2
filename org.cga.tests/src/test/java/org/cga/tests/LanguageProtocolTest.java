package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cga.lang.ide.lsp.RuleServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What LSP 3.17 asks of a server, whichever client it has. */
@Timeout(120)
class LanguageProtocolTest {
  private static final String MAIN =
      "import parts : \"lib/parts.cga\"\n@StartRule\nLot --> parts.Wall\n";
  private static final String PARTS = "Wall --> extrude(3)\n";
  private static final String PROBLEMS = "textDocument/publishDiagnostics";

  private Cga files;
  private String root;
  private Wire wire;
  private int lastId;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    files = new Cga(folder);
    root = folder.toUri().toString();
    wire = new Wire((in, out) -> RuleServer.serve(in, out, List.of()));
  }

  @AfterEach
  void end() throws Exception {
    tell("exit", "null");
    wire.awaitEnd();
  }

  private void tell(String method, String parameters) throws IOException {
    wire.send("{jsonrpc: '2.0', method: '%s', params: %s}".formatted(method, parameters));
  }

  private void send(String method, String parameters) throws IOException {
    wire.send(
        "{jsonrpc: '2.0', id: r%d, method: '%s', params: %s}"
            .formatted(++lastId, method, parameters));
  }

  private JsonObject ask(String method, String parameters) throws IOException {
    send(method, parameters);
    return wire.next("id", "r" + lastId);
  }

  private int errorOf(String method, String parameters) throws IOException {
    return ask(method, parameters).getAsJsonObject("error").get("code").getAsInt();
  }

  private JsonElement about(String uri, String method, String rest) throws IOException {
    JsonObject answer =
        ask("textDocument/" + method, "{textDocument: {uri: '%s'}, %s}".formatted(uri, rest));
    assertThat(answer.get("error")).isNull();
    return answer.get("result");
  }

  private void initialize(String capabilities, String rest) throws IOException {
    assertThat(
            ask("initialize", "{capabilities: {%s}, %s}".formatted(capabilities, rest))
                .has("result"))
        .isTrue();
    tell("initialized", "{}");
  }

  private void initialize(String capabilities) throws IOException {
    initialize(capabilities, "workspaceFolders: [{name: w, uri: '%s'}]".formatted(root));
  }

  private void open(String uri, String text) throws IOException {
    tell(
        "textDocument/didOpen",
        "{textDocument: {uri: '%s', languageId: cga, version: 1, text: '%s'}}"
            .formatted(uri, text));
  }

  private JsonObject nextProblems() throws IOException {
    return wire.next("method", PROBLEMS).getAsJsonObject("params");
  }

  private JsonObject renamed(String uri, int line, int column) throws IOException {
    return about(
            uri,
            "rename",
            "position: {line: %d, character: %d}, newName: Side".formatted(line, column))
        .getAsJsonObject()
        .getAsJsonObject("changes");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void compiledFormsAreMarkedOnRequest(boolean wanted) throws IOException {
    files.write("parts.cga", "Wall -->\n  inline Brick\nBrick --> Done.");
    initialize("", "initializationOptions: {cgb: %s}".formatted(wanted));
    open(root + "main.cga", "import p : \"parts.cga\" Lot --> print(exp(1)) p.Wall");

    List<String> problems =
        nextProblems().getAsJsonArray("diagnostics").asList().stream()
            .map(JsonElement::toString)
            .toList();
    assertThat(problems).hasSize(wanted ? 2 : 0);
    if (wanted) {
      assertThat(problems.get(0)).contains("cgb-unknown", "parts.cga, line 2", "inline");
      assertThat(problems.get(1)).contains("cgb-inferred", "exp", "\"character\":37");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"folder", "root", "added", "open"})
  void aNameInASubfolderIsFoundWhereverTheClientKnowsFiles(String way) throws IOException {
    files.write("main.cga", MAIN);
    files.write("lib/parts.cga", PARTS);
    String folders = "[{name: w, uri: '%s'}]".formatted(root);
    initialize(
        "",
        switch (way) {
          case "folder" -> "workspaceFolders: " + folders;
          case "root" -> "rootUri: '" + root + "'";
          default -> "rootUri: null";
        });
    if (way.equals("added")) {
      tell("workspace/didChangeWorkspaceFolders", "{event: {removed: [], added: " + folders + "}}");
    } else if (way.equals("open")) {
      open(root + "main.cga", MAIN);
    }
    String parts = root + "lib/parts.cga";
    open(parts, PARTS);

    assertThat(renamed(parts, 0, 1).keySet()).containsExactlyInAnyOrder(parts, root + "main.cga");
    assertThat(
            about(
                    parts,
                    "references",
                    "position: {line: 0, character: 1}, context: {includeDeclaration: false}")
                .getAsJsonArray())
        .singleElement()
        .asString()
        .contains("main.cga");
  }

  @Test
  void aFileThatWasNeverSavedIsRenamedInToo() throws IOException {
    files.write("rules/lib/parts.cga", PARTS);
    initialize("");
    open(root + "rules/new.cga", MAIN);

    assertThat(renamed(root + "rules/new.cga", 2, 15).keySet())
        .containsExactlyInAnyOrder(root + "rules/new.cga", root + "rules/lib/parts.cga");
  }

  @Test
  void anImportThatAnotherProgramMakesIsNoticed() throws IOException {
    initialize("workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}");
    assertThat(wire.next("method", "client/registerCapability").toString())
        .contains("workspace/didChangeWatchedFiles", "\"globPattern\":\"**/*\"");
    open(root + "main.cga", MAIN);
    assertThat(nextProblems().toString()).contains("was not found");

    files.write("lib/parts.cga", PARTS);
    tell(
        "workspace/didChangeWatchedFiles",
        "{changes: [{type: 1, uri: '%slib/parts.cga'}]}".formatted(root));

    assertThat(nextProblems().getAsJsonArray("diagnostics")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "file://, [old], [old]",
    "file://, a|b c+d, a|b c+d",
    "file://, %5bold%5D, [old]",
    "file://, 100%, 100%",
    "file://localhost, a, a",
    "FILE:, a, a"
  })
  void aUriIsReadHoweverItIsSpelt(String start, String spelt, String name) throws IOException {
    files.write(name + "/lib/parts.cga", PARTS);
    String folder = start + root.substring("file://".length()) + spelt;
    initialize(
        "", "workspaceFolders: [{name: a, uri: '%s'}, {name: b, uri: 'no uri'}]".formatted(folder));
    open(folder + "/main.cga", MAIN);

    JsonObject problems = nextProblems();

    assertThat(problems.get("uri").getAsString()).isEqualTo(folder + "/main.cga");
    assertThat(problems.getAsJsonArray("diagnostics")).isEmpty();
    assertThat(renamed(folder + "/main.cga", 2, 15).keySet()).hasSize(2);
  }

  @Test
  void aUriMayHoldBareLetters() throws IOException {
    initialize("");
    open(root + "é/a.cga", "Lot --> extrude(nope)");

    assertThat(nextProblems().toString()).contains("é/a.cga", "nope");
  }

  @Test
  void theOldSideOfAComparisonGetsNoProblems() throws IOException {
    initialize("");
    open("git:/project/main.cga?%7B%7D", MAIN);
    open("untitled:1", "Lot --> extrude(nope)");
    nextProblems();
    ask("shutdown", "null");

    assertThat(wire.received().toString()).contains("untitled:1").doesNotContain("git:");
  }

  @Test
  void aClientThatAnnouncesNothingGetsThePlainForms() throws IOException {
    initialize("");
    String uri = root + "a.cga";
    open(uri, "Lot --> extrude(5) Wal\nWall --> A.\n");

    assertThat(about(uri, "hover", "position: {line: 0, character: 10}").toString())
        .contains("\"plaintext\"", "extrude(")
        .doesNotContain("```");
    assertThat(about(uri, "documentSymbol", "x: 0").getAsJsonArray())
        .hasSize(2)
        .allMatch(it -> it.getAsJsonObject().has("location") && !it.getAsJsonObject().has("range"));
    assertThat(actionsAtWal(uri).getAsJsonArray()).isEmpty();
    assertThat(wire.received().toString())
        .contains("\"renameProvider\":true")
        .doesNotContain("registerCapability");
  }

  private JsonElement actionsAtWal(String uri) throws IOException {
    String caret = "{line: 0, character: 20}";
    return about(
        uri,
        "codeAction",
        "range: {start: %s, end: %1$s}, context: {diagnostics: []}".formatted(caret));
  }

  @Test
  void aClientWithoutActionLiteralsGetsItsFixThroughACommand() throws IOException {
    initialize("workspace: {applyEdit: true}");
    open(root + "a.cga", "Lot --> extrude(5) Wal\nWall --> A.\n");
    JsonObject fix = actionsAtWal(root + "a.cga").getAsJsonArray().get(0).getAsJsonObject();
    assertThat(fix.keySet()).containsExactlyInAnyOrder("title", "command", "arguments");

    send("workspace/executeCommand", fix.toString());

    assertThat(wire.next("method", "workspace/applyEdit").toString())
        .contains("\"newText\":\"Wall\"");
  }

  @ParameterizedTest
  @CsvSource({"true, '\"\\n  \"'", "false, '\"\\n\\t\"'"})
  void formattingIndentsAsTheClientDoes(boolean spaces, String edit) throws IOException {
    initialize("");
    open(root + "a.cga", "Lot -->\nNIL\n");

    assertThat(
            about(
                    root + "a.cga",
                    "formatting",
                    "options: {tabSize: 2, insertSpaces: " + spaces + "}")
                .toString())
        .contains(edit);
  }

  @Test
  void requestsAreAnsweredOnlyFromInitializeToShutdown() throws IOException {
    assertThat(errorOf("workspace/symbol", "{query: ''}")).isEqualTo(-32002);
    open("untitled:early", "Early --> NIL");
    initialize("");
    assertThat(ask("workspace/symbol", "{query: ''}").getAsJsonArray("result")).isEmpty();
    assertThat(errorOf("initialize", "{capabilities: {}}")).isEqualTo(-32600);
    assertThat(errorOf("textDocument/selectionRange", "{textDocument: {uri: a}, positions: []}"))
        .isEqualTo(-32601);
    ask("shutdown", "null");
    assertThat(errorOf("workspace/symbol", "{query: ''}")).isEqualTo(-32600);
  }
}
