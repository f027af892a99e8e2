package org.cga.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Flaw;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Limits;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.junit.jupiter.api.Test;

/** Any well-typed program gives a sound model or a proper error, on any lot. */
class RandomRulesTest {
  private static final Pattern NOT_A_NUMBER = Pattern.compile("\\b(NaN|Infinity|nan|inf)\\b");

  private final CgaCompiler compiler = new CgaCompiler();
  private final List<InitialShape> lots = AwkwardLots.all();
  private final Generator generator =
      Generator.builder()
          .threads(1)
          .limits(Limits.DEFAULT.withShapes(500).withMeshSize(3000).withFaces(5000))
          .build();
  private final Campaign campaign = new Campaign();
  private final AtomicInteger modelsWithFaces = new AtomicInteger();
  private int models;

  @Test
  void randomProgramsGiveSoundModelsOrProperErrors() throws IOException {
    campaign.run(80, this::tryProgram);
    assertThat(modelsWithFaces).as("the rules get somewhere").hasValueGreaterThan(models / 4);
  }

  private void tryProgram(Random random) {
    String text = "Lot --> " + new RandomRules(random).body(2);
    Resource file =
        Workspace.inMemory(Map.of("/fuzz/main.cga", text.getBytes(StandardCharsets.UTF_8)))
            .find("/fuzz/main.cga")
            .orElseThrow();
    Program program = compiler.compile(file).program().orElseThrow(() -> new AssertionError(text));
    for (int round = 0; round < 4; round++) {
      models++;
      InitialShape lot = Campaign.anyOf(lots, random);
      campaign.attempt(() -> "on '" + lot.name() + "': " + text, () -> derive(program, lot));
    }
  }

  private void derive(Program program, InitialShape lot) throws IOException {
    MemoryOutput output = new MemoryOutput();
    List<Export> exports = List.of(Export.to(output, "model.glb"), Export.to(output, "model.obj"));
    generator.generate(
        program,
        List.of(lot),
        exports.stream().map(it -> it.accepting(Set.of(Flaw.values()))).toList(),
        new Checker());
    for (Map.Entry<String, byte[]> file : output.files().entrySet()) {
      String name = file.getKey();
      if (name.endsWith(".glb")) {
        checkGlb(file.getValue());
      } else if (name.endsWith(".obj") || name.endsWith(".mtl")) {
        String text = new String(file.getValue(), StandardCharsets.UTF_8);
        assertThat(text.lines().filter(NOT_A_NUMBER.asPredicate()).findFirst()).as(name).isEmpty();
      }
    }
  }

  private final class Checker implements GenerationListener {
    @Override
    public void onModel(Model model) {
      check(model);
      if (model.leaves().stream().anyMatch(leaf -> !leaf.mesh().faces().isEmpty())) {
        modelsWithFaces.incrementAndGet();
      }
    }

    @Override
    public void onExportWarning(String message) {
      // Most of these models lose something in a file, and rightly say so.
    }
  }

  private static void check(Model model) {
    assertThat(
            model.diagnostics().stream()
                .filter(it -> it.code().equals("internal-error"))
                .map(Diagnostic::message))
        .isEmpty();
    for (ShapeNode leaf : model.leaves()) {
      assertThat(leaf.mesh().transformed(leaf.transform()).reach()).as("vertices").isFinite();
    }
  }

  private static void checkGlb(byte[] bytes) {
    ByteBuffer glb = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(glb.getInt(8)).isEqualTo(bytes.length);
    String json = new String(bytes, 20, glb.getInt(12), StandardCharsets.UTF_8);
    assertThat(NOT_A_NUMBER.matcher(json).find()).as("a nan in the JSON").isFalse();
    JsonObject root = JsonParser.parseString(json).getAsJsonObject();
    if (!root.has("bufferViews")) {
      return;
    }
    int arrayBuffer = 34_962;
    for (JsonElement element : root.getAsJsonArray("bufferViews")) {
      JsonObject view = element.getAsJsonObject();
      if (view.has("target") && view.get("target").getAsInt() == arrayBuffer) {
        int offset = view.has("byteOffset") ? view.get("byteOffset").getAsInt() : 0;
        int start = 28 + glb.getInt(12) + offset;
        IntStream floats = IntStream.range(0, view.get("byteLength").getAsInt() / 4);
        assertThat(floats.allMatch(index -> Float.isFinite(glb.getFloat(start + 4 * index))))
            .as("finite vertex data")
            .isTrue();
      }
    }
  }
}
