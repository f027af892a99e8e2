package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.runtime.Program;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.value.ValueType;
import org.cga.scene.document.Layer;
import org.cga.scene.document.LayerChange;
import org.cga.scene.document.LayerChoices;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.live.DerivedShape;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.widgets.Shell;

/** The rule files and packages that a scene has, or may be given. */
public final class SceneRules {
  private static final List<String> EXTENSIONS = List.of("cga", "vcga", "rpk", "cgb");

  private SceneRules() {}

  public static boolean canBeAssigned(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return EXTENSIONS.stream().anyMatch(extension -> name.endsWith("." + extension));
  }

  /** Those that the base or any scenario names. */
  public static Set<Path> filesOf(SceneDocument scene) {
    return Stream.concat(
            scene.layers().stream().map(Layer::choices),
            scene.scenarios().values().stream()
                .flatMap(scenario -> scenario.changes().values().stream())
                .map(LayerChange::choices))
        .flatMap(LayerChoices::each)
        .flatMap(choices -> choices.rules().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Tells whether a shape's rule file has an attribute. It asks each rule file once. */
  public static Predicate<DerivedShape> declaring(String name, ValueType type) {
    IdentityHashMap<Program, Boolean> known = new IdentityHashMap<>();
    return shape ->
        known.computeIfAbsent(
            shape.shape().program(),
            program ->
                program.info().attributes().stream()
                    .anyMatch(it -> it.name().equals(name) && it.type() == type));
  }

  /** The rule files in a scene's project. */
  public static List<Path> near(Path scene) {
    Optional<IProject> project = Locations.inProject(scene).map(IFile::getProject);
    return RuleFiles.inWorkspace().stream()
        .filter(file -> project.equals(Optional.of(file.getProject())))
        .flatMap(file -> Locations.of(file).stream())
        .sorted(Comparator.comparing(Path::getNameCount).thenComparing(Path::toString))
        .toList();
  }

  public static Optional<Path> ask(Shell shell, Path scene) {
    return FileChooser.existing(shell, FolderWorkspace.projectOf(scene), EXTENSIONS);
  }

  /** Its name, and its folder unless that is the usual one. */
  public static String titleOf(Path file, Path project) {
    Path folder = file.getParent();
    boolean isUsual = folder.equals(project) || folder.equals(project.resolve("rules"));
    Path shown = folder.startsWith(project) ? project.relativize(folder) : folder.getFileName();
    return file.getFileName() + (isUsual ? "" : "  (" + shown + ")");
  }
}
