package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cga.lang.ide.dap.DebugAdapter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Sessions of a scripted client that knows only the protocol's wire format. */
@Timeout(120)
class DebugAdapterTest {
  private static final String RULES =
      """
      attr height = 9
      Lot -->
        extrude(height)
        split(y) { 3 : Floor(split.index) }*
        print("done")
      Floor(level) -->
        print("floor " + level)
        color("#ff0000")
        Slab(size([0 : level * 40000]))
      Slab(count) --> NIL
      Tower --> extrude(height + storeys(2))
      storeys(n) with (each := 3) =
        case n > 1 : n * each
        else : 0
      """;

  private Wire wire;
  private JsonObject program;
  private int sequence;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    program = new JsonObject();
    program.addProperty("path", new Cga(folder).write("tower.cga", RULES));
    wire = new Wire(DebugAdapter::serve);
    assertThat(body("initialize", "{adapterID: cga}").get("supportsStepBack").getAsBoolean())
        .isTrue();
    event("initialized");
  }

  @AfterEach
  void disconnectEndsTheAdapter() throws Exception {
    assertThat(request("disconnect", "{}").get("success").getAsBoolean()).isTrue();
    wire.awaitEnd();
  }

  @Test
  void breakpointStepsWatchAndTheWayBack() throws IOException {
    launch("", "{line: 6, condition: 'level > 0', hitCondition: '2'}");
    assertThat(stop("breakpoint")).containsExactly("Floor(2):7", "Lot:4");
    assertThat(output()).containsExactly("floor 0\n", "floor 1\n");
    assertThat(body("evaluate", "{expression: 'scope.ty + level'}").get("result").getAsString())
        .isEqualTo("8");
    assertThat(move("next")).startsWith("Floor(2):8");
    assertThat(move("next")).startsWith("Floor(2):9");
    assertThat(variables())
        .contains(
            "level=2",
            "height=9",
            "scope.sy=3",
            "material.color.rgb=\"#ff0000\"",
            "geometry.nFaces=6");
    assertThat(move("stepIn")).containsExactly("Slab(80001):10", "Floor(2):9", "Lot:4");
    assertThat(move("stepBack")).startsWith("Floor(2):9");
    assertThat(move("stepBack")).startsWith("Floor(2):8");
    assertThat(variables()).contains("material.color.rgb=\"#ffffff\"");
    assertThat(move("stepOut")).containsExactly("Lot:5");
    body("reverseContinue", "{threadId: 1}");
    assertThat(stop("breakpoint")).startsWith("Floor(2):7");
    body("continue", "{threadId: 1}");
    assertThat(event("exited").get("exitCode").getAsInt()).isZero();
    assertThat(output()).containsExactly("floor 0\n", "floor 1\n", "floor 2\n", "done\n");
  }

  @Test
  void aFunctionHasFramesStepsAndReasons() throws IOException {
    launch(", start: Tower, attributes: {height: 1}", "{line: 13}");
    assertThat(stop("breakpoint")).containsExactly("storeys(2):13", "Tower:11");
    assertThat(variables()).contains("n=2", "each=3", "case n > 1 : n * each=6");
    move("stepBack");
    assertThat(move("stepBack")).startsWith("storeys(2):12");
    assertThat(move("stepBack")).containsExactly("Tower:11");
    assertThat(move("stepIn")).startsWith("storeys(2):12");
    body("setBreakpoints", "{source: " + program + ", breakpoints: []}");
    assertThat(move("stepOut")).containsExactly("Tower:11");
    assertThat(variables()).contains("storeys(2)=6");

    List<JsonObject> causes =
        childrenOf(body("evaluate", "{expression: 'why height + storeys(0)'}"));
    assertThat(causes).map(DebugAdapterTest::row).containsExactly("height=1", "storeys(0)=0");
    assertThat(childrenOf(causes.get(0)))
        .map(DebugAdapterTest::row)
        .containsExactly("(origin)=user");
    assertThat(childrenOf(causes.get(1)))
        .map(DebugAdapterTest::row)
        .endsWith("case n > 1=false", "else : 0=0");
  }

  @Test
  void aRunTimeErrorStopsAtItsLine() throws IOException {
    launch(", attributes: {height: 12}", "");
    assertThat(stop("exception")).startsWith("Floor(3):9");
    assertThat(request("evaluate", "{expression: 'levl'}").get("message").getAsString())
        .contains("'level'");
    body("continue", "{threadId: 1}");
    assertThat(event("exited").get("exitCode").getAsInt()).isEqualTo(1);
  }

  @Test
  void aConditionThatIsNoBoolStopsAndSaysSo() throws IOException {
    launch(", stopOnEntry: true", "{line: 7, condition: 'level'}");
    assertThat(stop("entry")).containsExactly("Lot:3");
    body("continue", "{threadId: 1}");
    assertThat(event("stopped").get("text").getAsString()).contains("float, not a bool");
  }

  @Test
  void aBreakpointMovesToItsOperationOrIsRefused() throws IOException {
    String wanted = "{source: " + program + ", breakpoints: [{line: 4, column: 25}, {line: 15}]}";
    List<JsonObject> receipts = objects(body("setBreakpoints", wanted), "breakpoints");
    assertThat(receipts.get(0).get("column").getAsInt()).isEqualTo(18);
    assertThat(receipts)
        .extracting(it -> it.get("verified").getAsBoolean())
        .containsExactly(true, false);
  }

  @Test
  void aLaunchThatCannotWorkIsRefusedWithTheReason() throws IOException {
    assertThat(request("launch", "{program: 'absent.cga'}").get("message").getAsString())
        .contains("absent.cga");
  }

  private void launch(String moreArguments, String breakpoints) throws IOException {
    body("launch", "{program: " + program.get("path") + moreArguments + "}");
    body("setBreakpoints", "{source: " + program + ", breakpoints: [" + breakpoints + "]}");
    body("configurationDone", "{}");
  }

  private List<String> move(String command) throws IOException {
    body(command, "{threadId: 1}");
    return stop("step");
  }

  /** The stack at the next stop, as {@code Rule(arguments):line}. */
  private List<String> stop(String reason) throws IOException {
    assertThat(event("stopped").get("reason").getAsString()).isEqualTo(reason);
    return frames().stream()
        .map(frame -> frame.get("name").getAsString() + ":" + frame.get("line"))
        .toList();
  }

  private List<JsonObject> frames() throws IOException {
    return objects(body("stackTrace", "{threadId: 1}"), "stackFrames");
  }

  private List<String> variables() throws IOException {
    List<String> rows = new ArrayList<>();
    for (JsonObject scope :
        objects(body("scopes", "{frameId: " + frames().get(0).get("id") + "}"), "scopes")) {
      childrenOf(scope).forEach(variable -> rows.add(row(variable)));
    }
    return rows;
  }

  private List<JsonObject> childrenOf(JsonObject owner) throws IOException {
    String request = "{variablesReference: " + owner.get("variablesReference") + "}";
    return objects(body("variables", request), "variables");
  }

  private static String row(JsonObject variable) {
    return variable.get("name").getAsString() + "=" + variable.get("value").getAsString();
  }

  private static List<JsonObject> objects(JsonObject owner, String member) {
    return owner.getAsJsonArray(member).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private JsonObject body(String command, String arguments) throws IOException {
    JsonObject response = request(command, arguments);
    assertThat(response.get("success").getAsBoolean()).as(response.toString()).isTrue();
    return response.getAsJsonObject("body");
  }

  private JsonObject request(String command, String arguments) throws IOException {
    wire.send(
        "{seq: %d, type: request, command: %s, arguments: %s}"
            .formatted(++sequence, command, arguments));
    return wire.next("command", command);
  }

  private JsonObject event(String name) throws IOException {
    return wire.next("event", name).getAsJsonObject("body");
  }

  private List<String> output() {
    return wire.received().stream()
        .filter(
            message -> message.has("event") && message.get("event").getAsString().equals("output"))
        .map(message -> message.getAsJsonObject("body").get("output").getAsString())
        .toList();
  }
}
