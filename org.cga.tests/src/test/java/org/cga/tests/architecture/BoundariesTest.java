package org.cga.tests.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each part of the product must never know. */
class BoundariesTest {
  private static final String RUNTIME = "org.cga.runtime";
  private static final String JTS = "org.locationtech.jts";
  private static final String[] PLUMBING = {"org.mozilla.universalchardet", "de.siegmar.fastcsv"};

  /** The modules of ours that each module may use. */
  private static final Map<String, List<String>> LAYERS =
      Map.ofEntries(
          Map.entry("runtime", List.of()),
          Map.entry("library", List.of("runtime")),
          Map.entry("city", List.of("runtime")),
          Map.entry("formats", List.of("runtime")),
          Map.entry("render", List.of("runtime")),
          Map.entry("lang", List.of("runtime")),
          Map.entry("scene", List.of("runtime", "city", "formats", "lang")),
          Map.entry("lang.ide", List.of("runtime", "formats", "lang", "scene")),
          Map.entry("lang.ui", List.of("runtime", "city", "formats", "lang", "scene", "lang.ide")),
          Map.entry(
              "preview",
              List.of(
                  "runtime", "city", "formats", "render", "lang", "scene", "lang.ide", "lang.ui")),
          Map.entry("spark", List.of("runtime", "formats", "lang", "scene")),
          Map.entry("cli", List.of("runtime", "formats", "render", "lang", "scene", "lang.ide")));

  /** What runs rules. Clients reach it only through the generator and its results. */
  private static final List<String> INTERPRETER =
      Stream.of("closure", "derive", "link", "shape").map(name -> RUNTIME + "." + name).toList();

  @Test
  void modulesUseOnlyThoseBelowThem() {
    assertThat(Source.ALL.stream().map(source -> shortName(source.module())).distinct())
        .containsExactlyInAnyOrderElementsOf(LAYERS.keySet());
    LAYERS.forEach(
        (module, below) -> {
          List<String> forbidden =
              Source.ALL.stream()
                  .filter(source -> !shortName(source.module()).equals(module))
                  .filter(source -> !below.contains(shortName(source.module())))
                  .map(Source::type)
                  .toList();
          assertThat(uses(modules(module), forbidden::contains)).isEmpty();
        });
  }

  @Test
  void theRuntimeAndTheCityKnowOnlyAFewLibraries() {
    Predicate<String> libraries = outside("java", "javax", "org.cga", JTS, "org.xml");
    assertThat(uses(modules("runtime"), libraries.and(outside(PLUMBING)))).isEmpty();
    assertThat(uses(modules("city"), libraries.and(outside("org.jgrapht")))).isEmpty();
  }

  @Test
  void geometryKnowsNothingOfShapesTheInterpreterOrBuiltins() {
    String meshes = RUNTIME + ".geometry";
    assertThat(
            uses(
                packages(meshes),
                outside("java", JTS, meshes, RUNTIME + ".supervision", RUNTIME + ".material")))
        .isEmpty();
  }

  @Test
  void derivingUsesNoReflection() {
    assertThat(uses(modules("runtime"), within("java.lang.reflect", "java.lang.invoke"))).isEmpty();
  }

  @Test
  void builtinsReadOnlyThroughAWorkspace() {
    Predicate<String> diskOrNetwork =
        within(
            "java.nio.file.Files",
            "java.nio.file.Path",
            "java.io.File",
            "java.io.FileInputStream",
            "java.net");
    Predicate<Source> interpreter =
        packages(RUNTIME + ".builtin", RUNTIME + ".closure", RUNTIME + ".derive");
    assertThat(uses(interpreter, diskOrNetwork)).isEmpty();
  }

  @Test
  void theFormatsTheRendererAndTheCommandLineKnowNoEclipse() {
    assertThat(uses(modules("formats", "render", "cli"), within("org.eclipse"))).isEmpty();
  }

  @Test
  void onlyTheRendererKnowsOpenGl() {
    Predicate<String> compression = within("org.lwjgl.system", "org.lwjgl.util.meshoptimizer");
    Predicate<Source> tiles = packages("org.cga.formats.tiles");
    assertThat(uses(modules("render").or(tiles).negate(), within("org.lwjgl"))).isEmpty();
    assertThat(uses(tiles, within("org.lwjgl").and(compression.negate()))).isEmpty();
  }

  @Test
  void onlyItsOwnModuleKnowsSpark() {
    Predicate<String> cluster = within("org.apache.spark", "org.apache.hadoop", "scala");
    assertThat(uses(modules("spark").negate(), cluster)).isEmpty();
  }

  @Test
  void theLanguageAndItsEditorServicesHaveNoUserInterface() {
    Predicate<String> platform =
        within("org.eclipse")
            .and(
                outside(
                    "org.eclipse.xtext",
                    "org.eclipse.emf",
                    "org.eclipse.lsp4j",
                    "org.eclipse.elk"));
    Predicate<String> toolkits = within("org.eclipse.xtext.ui", "java.awt", "javax.swing");
    assertThat(uses(modules("lang", "scene", "lang.ide"), platform.or(toolkits))).isEmpty();
  }

  @Test
  void theCommandLineAndTheWorkbenchStayOutOfTheInterpreter() {
    Predicate<String> internals = type -> Source.isWithin(type, INTERPRETER);
    assertThat(uses(modules("cli", "lang.ui", "preview"), internals)).isEmpty();
  }

  /** Each use of a matching type by the matching files, of which there must be some. */
  private static List<String> uses(Predicate<Source> users, Predicate<String> used) {
    List<Source> sources = Source.ALL.stream().filter(users).toList();
    assertThat(sources.stream().flatMap(source -> source.namedTypes().stream()).findAny())
        .isPresent();
    List<String> uses = new ArrayList<>();
    for (Source source : sources) {
      source.namedTypes().stream()
          .filter(used)
          .forEach(type -> uses.add(source.type() + " uses " + type));
    }
    return uses;
  }

  private static Predicate<Source> modules(String... names) {
    return source -> Stream.of(names).anyMatch(shortName(source.module())::equals);
  }

  private static Predicate<Source> packages(String... names) {
    return source -> Source.isWithin(source.type(), List.of(names));
  }

  private static Predicate<String> within(String... packages) {
    return type -> Source.isWithin(type, List.of(packages));
  }

  private static Predicate<String> outside(String... packages) {
    return within(packages).negate();
  }

  private static String shortName(String module) {
    return module.substring("org.cga.".length());
  }
}
