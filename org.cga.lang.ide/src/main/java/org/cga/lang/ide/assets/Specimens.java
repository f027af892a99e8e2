package org.cga.lang.ide.assets;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cga.formats.packages.RulePackage;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.lang.paths.AssetKind;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Limits;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.Value;
import org.cga.scene.Compilers;
import org.cga.scene.settings.TestLot;

/** Derives the models that show assets and the examples of built-ins. Thread-safe, and slow. */
public final class Specimens {
  private static final String RULE_FILE = "/specimen/rules.cga";

  /** A package may hold a city, and its picture should not take as long as that. */
  private static final Limits LIMITS = Limits.DEFAULT.withShapes(300_000).withCalls(20_000_000);

  private static final String SHOWING =
      """
      version "2025.1"
      attr path = ""
      attr standsUp = false
      attr showsUvs = false

      Model -->
          case standsUp : i(path, zUp, keepSizeAlignPosition, noCleanup) Surface
          else : i(path, yUp, keepSizeAlignPosition, noCleanup) Surface

      Surface -->
          case showsUvs : color(1, 1, 1) texture("builtin:uvtest.png") Surface.
          else : Surface.

      Material --> s(1, 1, 1) primitiveSphere(32, 16) setNormals(soft) setMaterial(readMaterial(path))

      Outline --> comp(e) { all = Outline. }
      """;

  /**
   * How a model is shown.
   *
   * @param standsUp whether it is inserted with {@code zUp}
   * @param showsUvs whether a grid takes the place of its textures
   */
  public record Pose(boolean standsUp, boolean showsUvs) {
    public static final Pose PLAIN = new Pose(false, false);
  }

  /** What a package holds, and what its start rule makes of the default lot. */
  public record Unpacked(List<Fact> facts, Optional<Model> model) {}

  private final ContentLoader loader;
  private final Generator generator;
  private final Supplier<CgaCompiler> compiler = Suppliers.memoize(CgaCompiler::new);
  private final Supplier<Program> showing = Suppliers.memoize(() -> compile(SHOWING));

  public Specimens(ContentLoader loader) {
    this.loader = loader;
    generator = Generator.builder().loader(loader).limits(LIMITS).build();
  }

  /** A model file in its own size, or a material file on a ball. */
  public Model of(Resource file, Pose pose) throws IOException {
    boolean isMaterial = AssetKind.fits(file.name(), Parameter.Content.MATERIAL);
    // The rules would only warn of a file that cannot be read.
    if (isMaterial) {
      loader.material(file);
    } else {
      loader.asset(file);
    }
    InitialShape shape =
        InitialShape.rectangle(1, 1)
            .workspace(file.workspace())
            .startRule(isMaterial ? "Material" : "Model")
            .attribute("path", Value.of(file.path()))
            .attribute("standsUp", Value.of(pose.standsUp))
            .attribute("showsUvs", Value.of(pose.showsUvs))
            .build();
    return generator.generate(showing.get(), shape);
  }

  /** For a package or a compiled file on disk. */
  public Unpacked ofRules(Resource file) throws IOException {
    Path location = Path.of(file.uri());
    Optional<RulePackage> rules =
        RulePackage.isPackage(location)
            ? Optional.of(RulePackage.open(location))
            : Optional.empty();
    Compilation compilation =
        Compilers.compile(compiler, rules.map(RulePackage::ruleFile).orElse(file));
    Optional<Model> model =
        compilation
            .program()
            .map(program -> generator.generate(program, TestLot.RECTANGLE.shape()));
    List<Fact> facts = new ArrayList<>(AssetFacts.of(compilation));
    rules.map(AssetFacts::of).ifPresent(facts::addAll);
    model.stream()
        .flatMap(derived -> derived.diagnostics().stream())
        .filter(Diagnostic::isError)
        .forEach(error -> facts.add(new Fact("On the test lot", error.message())));
    return new Unpacked(facts, model);
  }

  /** What the example of an operation makes. One that works on UVs starts with a grid texture. */
  public Model ofExample(Builtin operation) {
    boolean usesUvs = operation.name().contains("UV") || operation.name().contains("Projection");
    return derive((usesUvs ? "texture(\"builtin:uvtest.png\") " : "") + operation.example());
  }

  /** The edges of the lot on which the examples start. */
  public Model lotOutline() {
    return generator.generate(
        showing.get(), TestLot.RECTANGLE.shape().toBuilder().startRule("Outline").build());
  }

  /** A line to go with a subject: the size of an asset, or the value of a function's example. */
  public String caption(Subject subject) {
    if (subject instanceof Subject.Example example) {
      return example.builtin().kind() == Builtin.Kind.OPERATION ? "" : valueOf(example.builtin());
    }
    try {
      return AssetFacts.of(((Subject.File) subject).file(), loader).stream()
          .limit(2)
          .map(fact -> fact.name() + ": " + fact.value())
          .collect(Collectors.joining(". "));
    } catch (IOException unreadable) {
      return IoProblems.describe(unreadable);
    }
  }

  /** Nothing for an example that needs files, or whose value is a table or empty. */
  private String valueOf(Builtin function) {
    Model model = derive("print(" + function.example() + ")");
    String value = model.printed().isEmpty() ? "" : Iterables.getLast(model.printed()).text();
    return !model.diagnostics().isEmpty() || value.isBlank() || value.contains("\n")
        ? ""
        : "On a lot of 30 m by 20 m, that gives " + value;
  }

  private Model derive(String operations) {
    return generator.generate(
        compile("version \"2025.1\"\nLot --> " + operations), TestLot.RECTANGLE.shape());
  }

  private Program compile(String rules) {
    Workspace workspace =
        Workspace.inMemory(Map.of(RULE_FILE, rules.getBytes(StandardCharsets.UTF_8)));
    return compiler.get().compile(workspace.find(RULE_FILE).orElseThrow()).program().orElseThrow();
  }
}
