package org.cga.cli.internal.lots;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.cli.internal.SceneArguments;
import org.cga.runtime.decode.ContentLoader;
import org.cga.scene.Draft;
import org.cga.scene.document.Layer;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;
import org.cga.scene.document.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes the drawing of a scene's district as a map. */
@Command(
    name = "streets",
    description =
        "Writes the centre lines and drawn shapes of a scene's district, with all edits, as a map for --streets.",
    footerHeading = "%nExamples:%n",
    footer = {"  cga streets town.scene.json --layer District --scenario Dense -o plan.geojson"})
public final class StreetsCommand implements Callable<Integer> {
  @ParentCommand private ConsoleProvider cga;

  @Parameters(paramLabel = "SCENE", description = "A scene (.scene.json).")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The .geojson file to write.")
  private Path output;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The district, where the scene has several.")
  private Optional<String> layer = Optional.empty();

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "The scenario (default: the base).")
  private Optional<String> scenario = Optional.empty();

  @Override
  public Integer call() throws IOException {
    if (!SceneFile.isScene(file)) {
      throw CommandFailure.wrongUsage(file + " is no scene");
    } else if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".geojson")) {
      throw CommandFailure.wrongUsage("-o takes a .geojson file");
    }
    Console console = cga.console();
    SceneDocument scene = SceneFile.read(file);
    Optional<String> chosen = SceneArguments.scenario(scene, "--scenario", scenario);
    Draft draft =
        Draft.open(scene, chosen, districtOf(scene), ContentLoader.standard(), console::warn);
    draft.writeMap(output);
    console
        .err()
        .println(
            Console.count(draft.drawing().streets().size(), "street", "streets")
                + " and "
                + Console.count(draft.drawing().shapes().size(), "shape", "shapes"));
    return 0;
  }

  private String districtOf(SceneDocument scene) {
    List<String> districts =
        scene.layers().stream()
            .filter(it -> it.source() instanceof Source.Streets)
            .map(Layer::name)
            .toList();
    if (districts.isEmpty()) {
      throw CommandFailure.badInput(file + " has no district");
    } else if (!layer.map(districts::contains).orElse(districts.size() == 1)) {
      throw CommandFailure.wrongUsage(
          "give --layer with one of the districts: " + String.join(", ", districts));
    }
    return layer.orElse(districts.get(0));
  }
}
