package org.cga.lang.ide.dap;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.scene.Compilers;
import org.cga.scene.Pipeline;
import org.cga.scene.SceneShape;
import org.cga.scene.SettingsCheck;
import org.cga.scene.debug.Origins;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.SettingsFile;
import org.cga.scene.settings.ShapeChoice;

/** The arguments of a launch request. Paths are absolute, from the adapter's folder, or URIs. */
final class Launch {
  private String program = "";
  private String project;
  private List<String> libraries = List.of();
  private String settings;
  private String shapes;
  private String shape;
  private String start;
  private String style;
  private Integer seed;
  private Map<String, JsonElement> attributes = Map.of();
  private boolean stopOnEntry;
  private boolean noDebug;

  /** A model with its trace, and the rule files that it came from. */
  record Run(Model model, List<Breakpoints.Version> files, Origins origins) {}

  private Launch() {}

  static Launch of(Map<String, ?> arguments) {
    Gson gson = new Gson();
    try {
      return gson.fromJson(gson.toJsonTree(arguments), Launch.class);
    } catch (JsonParseException wrong) {
      throw new IllegalArgumentException(
          "A launch argument has the wrong type: " + wrong.getMessage(), wrong);
    }
  }

  boolean debugs() {
    return !noDebug;
  }

  boolean stopsOnEntry() {
    return stopOnEntry;
  }

  /**
   * Compiles the rules and derives one shape, among its neighbours, with a trace.
   *
   * @param warnings takes what is not worth failing for
   * @throws IllegalArgumentException with a message for the user
   */
  Run derive(Consumer<String> warnings) throws IOException {
    Path file = Positions.pathOf(program);
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException(
          "\"program\" must name a rule file, but there is no file '" + program + "'.");
    }
    Path owner = project == null ? FolderWorkspace.projectOf(file) : Positions.pathOf(project);
    Resource rules =
        new FolderWorkspace(owner, libraries.stream().map(Positions::pathOf).toList())
            .resourceOf(file);
    Compilation compilation = Compilers.compile(CgaCompiler::new, rules);
    if (compilation.program().isEmpty()) {
      throw new IllegalArgumentException(
          compilation.diagnostics().stream()
              .filter(Diagnostic::isError)
              .map(Diagnostic::toString)
              .collect(Collectors.joining("\n")));
    }
    Program compiled = compilation.program().get();
    List<Breakpoints.Version> files = new ArrayList<>();
    for (Resource source : compiled.info().sources()) {
      files.add(Breakpoints.Version.of(source));
    }
    Pipeline pipeline =
        Pipeline.of(compiled, settingsFor(file, compiled), Generator.builder(), warnings);
    List<SceneShape> all = pipeline.read(Integer.MAX_VALUE).shapes();
    int position = positionIn(all);
    InitialShape chosen = all.get(position).source();
    if (chosen.failure().isPresent()) {
      throw new IllegalArgumentException(
          "The shape '"
              + chosen.name()
              + "' cannot be derived: "
              + chosen.failure().get().message());
    }
    return new Run(
        pipeline.trace(all, position, () -> false), files, Origins.of(all.get(position)));
  }

  /** The settings that the workbench keeps for the file, with the arguments over them. */
  private RuleSettings settingsFor(Path file, Program compiled) throws IOException {
    Path stored = settings == null ? SettingsFile.beside(file) : Positions.pathOf(settings);
    RuleSettings chosen =
        settings != null || Files.exists(stored) ? SettingsFile.read(stored) : RuleSettings.DEFAULT;
    chosen =
        shapes == null
            ? chosen
            : chosen.withShapes(new ShapeChoice.ShapeFile(Positions.pathOf(shapes)));
    chosen = start == null ? chosen : chosen.withStartRule(Optional.of(start));
    chosen = style == null ? chosen : chosen.withStyle(style);
    chosen = seed == null ? chosen : chosen.withSeed(seed);
    Map<String, String> texts = new LinkedHashMap<>();
    attributes.forEach(
        (name, value) ->
            texts.put(name, value.isJsonPrimitive() ? value.getAsString() : value.toString()));
    return new SettingsCheck(compiled.info(), chosen).withAttributes(texts);
  }

  /** Names may repeat, so a later shape with a name can be had only by its id. */
  private int positionIn(List<SceneShape> all) {
    return Stream.<Function<SceneShape, String>>of(it -> it.source().name(), SceneShape::id)
        .flatMapToInt(
            key ->
                IntStream.range(0, all.size())
                    .filter(at -> shape == null || key.apply(all.get(at)).equals(shape)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no initial shape" + (shape == null ? "." : " '" + shape + "'.")));
  }
}
