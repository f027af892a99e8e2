package org.cga.tests.grips;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.lang.ide.grips.Grip;
import org.cga.lang.ide.grips.Grips;
import org.cga.lang.ide.grips.SourceNumber;
import org.cga.lang.ide.text.Edit;
import org.cga.runtime.Assignment;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;

/** The unsaved text of a project's rule files, and what {@code main.cga} makes of a lot. */
final class Draft {
  private static final CgaCompiler COMPILER = new CgaCompiler();

  private final Path project;
  private final Map<String, String> texts;
  private final Assignment assignment;
  private final Model model;

  Draft(Path project, Map<String, String> texts, InitialShape lot) {
    this.project = project;
    this.texts = texts;
    Map<URI, String> unsaved = new HashMap<>();
    texts.forEach((name, text) -> unsaved.put(emptyFile(name).uri(), text));
    Compilation compilation = COMPILER.compile(emptyFile("main.cga"), unsaved);
    assertThat(compilation.program()).as("%s of %s", compilation.diagnostics(), texts).isPresent();
    assignment = new Assignment(compilation.program().orElseThrow(), lot);
    model = Generator.builder().keepTree(true).build().generate(assignment.program(), lot);
  }

  /** On a lot of 30 m along x and 20 m along -z. */
  static Draft of(Path project, String rules) {
    return new Draft(project, Map.of("main.cga", rules), lot().build());
  }

  static InitialShape.Builder lot() {
    return InitialShape.rectangle(30, 20).startRule("Lot");
  }

  private Resource emptyFile(String name) {
    try {
      if (Files.notExists(project.resolve(name))) {
        Files.createFile(project.resolve(name));
      }
      return FolderWorkspace.open(project.resolve(name));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  Map<String, String> texts() {
    return texts;
  }

  Model model() {
    return model;
  }

  List<ShapeNode> leaves(String symbol) {
    return model.leaves().stream().filter(leaf -> leaf.symbol().equals(symbol)).toList();
  }

  Grips gripsOf(ShapeNode shape) {
    return new Grips(List.of(assignment), 0, shape, Generator.builder(), () -> false);
  }

  static Grip find(Grips grips, String title) {
    assertThat(grips.all()).extracting(Grip::title).contains(title);
    return grips.all().stream().filter(it -> it.title().equals(title)).findFirst().orElseThrow();
  }

  /** With a number rewritten as a drag does it. */
  Draft with(SourceNumber number, double value) {
    Map<String, String> changed = new HashMap<>(texts);
    changed.compute(
        number.place().file().name(),
        (name, text) -> Edit.apply(text, List.of(number.editsOf(text).orElseThrow().apply(value))));
    return new Draft(project, changed, assignment.shape());
  }

  /** How far the corners of a leaf lie along a direction of the world. */
  DoubleSummaryStatistics reach(ShapeNode leaf, Vec3 direction) {
    return leaf.mesh().positions().stream()
        .mapToDouble(it -> leaf.transform().applyToPoint(it).plus(model.origin()).dot(direction))
        .summaryStatistics();
  }
}
