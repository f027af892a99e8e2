package org.cga.cli.internal.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cga.cli.internal.ProjectOptions;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The rule file and the flags of every subcommand that derives. */
public final class DerivationOptions {
  @Parameters(
      paramLabel = "RULES",
      description = "A rule file, a rule package, a scene (.scene.json) or a CityGen file (.xml).")
  Path rules;

  @Option(names = "--scenario", paramLabel = "NAME", description = "A scenario of the scene.")
  Optional<String> scenario = Optional.empty();

  @Mixin ShapeOptions shapes;
  @Mixin RuleOptions settings;

  @Option(
      names = "--summary",
      paramLabel = "FILE",
      description = "Write counts, bounds, reports and times as JSON.")
  Optional<Path> summary = Optional.empty();

  @Option(names = "--tree", paramLabel = "FILE", description = "Write the shape trees as JSON.")
  Optional<Path> tree = Optional.empty();

  @Option(
      names = "--profile",
      description = "List the time, shapes and faces of each rule on standard error.")
  boolean profile;

  @Mixin FlawOptions flaws;
  @Mixin ProjectOptions project;
  @Mixin LimitOptions limits;

  /** The scene that is named in place of a rule file, if it is one. */
  public Optional<SceneDocument> scene() throws IOException {
    return SceneFile.isScene(rules) ? Optional.of(SceneFile.read(rules)) : Optional.empty();
  }
}
