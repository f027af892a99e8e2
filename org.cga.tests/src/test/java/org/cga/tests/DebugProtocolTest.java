package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cga.lang.ide.dap.DebugAdapter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the Debug Adapter Protocol asks of an adapter, whichever client it has. */
@Timeout(120)
class DebugProtocolTest {
  private static final String RULES =
      """
      attr label = "none"
      attr id = "none"
      Lot -->
          print(label + " " + id)
          extrude(5)
      """;

  private Cga files;
  private String program;
  private Wire wire;
  private int sequence;
  private boolean launchIsCutShort;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    files = new Cga(folder);
    program = files.write("real [1]/house.cga", RULES);
    wire = new Wire(DebugAdapter::serve);
    ask("initialize", "adapterID: cga");
  }

  @AfterEach
  void end() throws Exception {
    assertThat(ask("disconnect", "").get("success").getAsBoolean()).isTrue();
    wire.awaitEnd();
    if (launchIsCutShort) {
      assertThat(wire.received().toString()).contains("The launch was cancelled");
    }
  }

  private void send(String command, String arguments) throws IOException {
    wire.send(
        "{seq: %d, type: request, command: %s, arguments: {%s}}"
            .formatted(++sequence, command, arguments));
  }

  private JsonObject ask(String command, String arguments) throws IOException {
    send(command, arguments);
    return wire.next("command", command);
  }

  private void launch(String file, String rest) throws IOException {
    assertThat(ask("launch", "program: '" + file + "'" + rest).get("message")).isNull();
  }

  private JsonObject breakAt(String source, int line) throws IOException {
    return ask("setBreakpoints", "source: {%s}, breakpoints: [{line: %d}]".formatted(source, line))
        .getAsJsonObject("body")
        .getAsJsonArray("breakpoints")
        .get(0)
        .getAsJsonObject();
  }

  private String runTo(String event) throws IOException {
    ask("configurationDone", "");
    wire.next("event", event);
    return wire.received().toString();
  }

  @Test
  void numbersReachTextAttributesAsTheyWereWritten() throws IOException {
    launch(program, ", attributes: {label: 12, id: 12345678901234567}");

    assertThat(runTo("terminated")).contains("12 12345678901234567\\n");
  }

  @Test
  void aClientCanLeaveWhileTheRulesAreDerived() throws IOException {
    String slow =
        "fib(n) = case n < 2 : n else : fib(n - 1) + fib(n - 2)\n"
            + "Lot --> split(x) { 0.0001 : A }*\nA --> extrude(1) comp(f) { all : B }\n"
            + "B --> offset(-0.00001) print(fib(7)) X.";
    send("launch", "program: '" + files.write("slow.cga", slow) + "'");
    launchIsCutShort = true;
  }

  @Test
  void aBreakpointStopsWhateverLinkNamesItsFile() throws IOException {
    Path link = Files.createSymbolicLink(Path.of(files.path("link")), Path.of(program).getParent());
    launch(link.resolve("house.cga").toString(), "");

    assertThat(breakAt("path: '" + program + "'", 5).get("verified").getAsBoolean()).isTrue();
    assertThat(runTo("stopped")).contains("\"reason\":\"breakpoint\"");
  }

  @Test
  void aBreakpointInAFileThatHasChangedIsNotVerified() throws IOException {
    launch(program, ", stopOnEntry: true");
    runTo("stopped");
    Files.writeString(Path.of(program), "\n\n\n" + RULES);

    assertThat(breakAt("path: '" + program + "'", 8).toString())
        .contains("\"verified\":false", "The file has changed");
  }

  @Test
  void aBreakpointInAFileThatDoesNotRunIsWithdrawnAtTheLaunch() throws IOException {
    JsonObject receipt = breakAt("path: '" + files.write("other.cga", RULES) + "'", 5);
    launch(program, "");

    assertThat(wire.next("event", "breakpoint").toString())
        .contains("\"id\":" + receipt.get("id"), "\"verified\":false", "do not use this file");
  }

  @Test
  void withoutDebuggingNothingStops() throws IOException {
    launch(program, ", noDebug: true, stopOnEntry: true");
    breakAt("path: '" + program + "'", 5);

    assertThat(runTo("terminated")).contains("none none").doesNotContain("stopped");
  }

  @Test
  void pathsMayBeUris() throws IOException {
    ask("initialize", "adapterID: cga, pathFormat: uri");
    launch("file://" + program, "");
    breakAt("path: 'file://" + program + "'", 5);
    runTo("stopped");

    assertThat(ask("stackTrace", "threadId: 1").toString())
        .contains("\"path\":\"" + Path.of(program).toUri() + "\"", "\"line\":5");
  }

  @Test
  void aPauseAtAStopChangesNothing() throws IOException {
    launch(program, ", stopOnEntry: true");
    runTo("stopped");

    assertThat(ask("pause", "threadId: 1").get("success").getAsBoolean()).isTrue();
    assertThat(ask("stackTrace", "threadId: 1").toString()).contains("\"line\":4");
  }

  @Test
  void aLaunchIsCheckedAgainstTheRulesAsFlagsAre() throws IOException {
    String rules = "program: '" + program + "', ";
    assertThat(ask("launch", rules + "attributes: {nonesuch: 3}").get("message").getAsString())
        .contains("there is no attribute 'nonesuch'");
    assertThat(ask("launch", rules + "style: Gone").get("message").getAsString())
        .contains("there is no style 'Gone'");
    assertThat(ask("launch", rules + "start: Gone").get("message").getAsString())
        .contains("there is no rule without parameters named 'Gone'");
  }

  @Test
  void aShapeWhoseNameRepeatsIsChosenByItsId() throws IOException {
    String feature =
        "{'type': 'Feature', 'properties': {'name': 'Shed', 'id': '%s'}, 'geometry': {'type': 'Polygon', 'coordinates': [[[0,0],[%d,0],[0,1],[0,0]]]}}";
    String map =
        "{'type': 'FeatureCollection', 'crs': null, 'features': [%s, %s]}"
            .formatted(feature.formatted("P1", 8), feature.formatted("P2", 14));
    String shapes = files.write("sheds.geojson", map.replace('\'', '"'));
    launch(program, ", stopOnEntry: true, shape: P2, shapes: '" + shapes + "'");
    runTo("stopped");

    assertThat(ask("evaluate", "expression: 'geometry.area'").toString())
        .contains("\"result\":\"7\"");
  }

  @Test
  void whatCannotBeDoneIsSaidInWords() throws IOException {
    assertThat(ask("pause", "threadId: 1").get("message").getAsString()).contains("not running");
    assertThat(ask("terminate", "").get("message").getAsString()).contains("not supported");
    assertThat(breakAt("name: a, sourceReference: 3", 1).toString())
        .contains("\"verified\":false", "a saved file");
    assertThat(wire.received().toString()).doesNotContain("Exception:", "\\tat ");
  }
}
