package org.cga.tests.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Workspace;

/** The rules and shapes that the benchmarks share. */
final class Workloads {
  /** 2,001 leaves on a lot of 30 m by 20 m. */
  static final String FACADE =
      """
      attr height = 30
      Lot --> extrude(height) comp(f) { side : Facade | top : Roof. }
      Facade --> split(y) { ~3 : Storey }*
      Storey --> split(x) { ~2.5 : Bay }*
      Bay --> split(x) { 0.5 : Pier. | ~1 : Strip | 0.5 : Pier. }
      Strip --> split(y) { 0.9 : Pier. | ~1 : Pane. | 0.6 : Pier. }
      """;

  static final int FACADE_LOTS = 10_000;

  private Workloads() {}

  static Program compile(String rules) {
    Workspace workspace =
        Workspace.inMemory(Map.of("/bench/rules.cga", rules.getBytes(StandardCharsets.UTF_8)));
    return new CgaCompiler()
        .compile(workspace.find("/bench/rules.cga").orElseThrow())
        .program()
        .orElseThrow();
  }

  /** The shapes in a file; for the empty name, one lot of 30 m by 20 m. */
  static List<InitialShape> shapes(String file) throws IOException {
    if (file.isEmpty()) {
      return List.of(InitialShape.rectangle(30, 20).build());
    }
    List<InitialShape> shapes = new ArrayList<>();
    try (ShapeSource source =
        ContentLoader.standard()
            .shapes(FolderWorkspace.open(Path.of(file)), Map.of(), warning -> {})) {
      source.forEach(shapes::add);
    }
    return shapes;
  }

  /** An outline whose corners lie at random distances round a centre. */
  static InitialShape star(int corners, double radius, Random random) {
    List<Vec3> outline = new ArrayList<>();
    for (int corner = 0; corner < corners; corner++) {
      double angle = 360.0 * corner / corners;
      double distance = radius * (0.7 + 0.3 * random.nextDouble());
      outline.add(new Vec3(distance * Angles.cosine(angle), 0, -distance * Angles.sine(angle)));
    }
    return InitialShape.builder("star", Mesh.polygon(outline)).build();
  }

  /** A model that failed would make any time meaningless. */
  static Model sound(Model model) {
    if (model.failed()) {
      throw new IllegalStateException(model.diagnostics().toString());
    }
    return model;
  }
}
