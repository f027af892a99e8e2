package org.cga.runtime.builtin.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.cga.runtime.builtin.split.SplitBuiltins.AdjustMode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Prism;
import org.cga.runtime.geometry.cut.Solids;
import org.cga.runtime.geometry.primitive.Primitives;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.cga.runtime.material.Material;
import org.cga.runtime.shape.FittedMesh;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.shape.Shape;
import org.junit.jupiter.api.Test;

class SlicerTest {
  @Test
  void slicingAPrismGivesWhatCuttingItGives() {
    Footprints.forEach(
        300,
        (rings, random) -> {
          Axis anyAxis = Axis.values()[random.nextInt(3)];
          Mesh quad = Primitives.quad().mapFaces(face -> rotated(face, random));
          compare(quad, random.nextBoolean() ? Axis.X : Axis.Z, random);
          compare(Primitives.cube().mapFaces(face -> rotated(face, random)), anyAxis, random);
          Mesh extruded = FittedMesh.of(Solids.prism(rings, 1)).unitMesh();
          if (Prism.of(extruded, Axis.Z).isPresent()) {
            compare(extruded, Axis.Z, random);
          }
        });
  }

  @Test
  void onlyPrismsAlongTheAxisTakeTheShortCut() {
    Mesh ell =
        FittedMesh.of(
                Solids.prism(Footprints.parse("POLYGON ((0 0, 4 0, 4 1, 2 1, 2 3, 0 3, 0 0))"), 1))
            .unitMesh();
    assertThat(Prism.of(ell, Axis.Z)).isPresent();
    assertThat(Prism.of(ell, Axis.X)).isEmpty();
    assertThat(Prism.of(ell.withOnly(ell.faces().subList(1, 8)), Axis.Z)).isEmpty();
    assertThat(Prism.of(Primitives.cube().scaled(new Vec3(1, 0.5, 1)), Axis.X)).isEmpty();
  }

  @Test
  void partsOfATaggedRectangleShareItsMesh() {
    Mesh wall =
        Primitives.quad()
            .mapCorners(corner -> Corner.at(corner.vertex()))
            .mapFaces(face -> face.withSurface(Surface.PLAIN.withTags(Tags.of("extrude.side"))));
    assertThat(Prism.of(wall, Axis.X).orElseThrow().slice(0.2, 0.4)).isSameAs(wall);
  }

  private static Face rotated(Face face, Random random) {
    List<Corner> outline = new ArrayList<>(face.outline());
    Collections.rotate(outline, random.nextInt(4));
    return new Face(outline, List.of(), face.surface());
  }

  private static void compare(Mesh unitMesh, Axis axis, Random random) {
    Mesh mesh = decorated(unitMesh, random);
    Vec3 size = new Vec3(anySize(random), anySize(random), anySize(random));
    Scope scope = new Scope(Vec3.ONE, Solids.randomTurn(random), size);
    Shape shape = Shape.initial(mesh).withGeometry(scope, mesh);
    AdjustMode mode = AdjustMode.values()[random.nextInt(2)];
    Slicer quick = Slicer.of(shape, axis, mode, 1, new Prism.Finder());
    Slicer general = Slicer.cutting(shape, axis, mode, 1);
    assertThat(quick).isInstanceOf(Slicer.Stretching.class);
    assertThat(general).isInstanceOf(Slicer.Cutting.class);
    double length = Math.abs(size.get(axis));
    for (double start = 0; start < length; ) {
      double end = Math.min(length, start + (0.1 + random.nextDouble() / 2) * length);
      assertAlike(
          quick.next(start, end, 0, 1).orElseThrow(), general.next(start, end, 0, 1).orElseThrow());
      start = end;
    }
  }

  private static double anySize(Random random) {
    return (1 + 9 * random.nextDouble()) * (random.nextInt(4) == 0 ? -1 : 1);
  }

  private static Mesh decorated(Mesh mesh, Random random) {
    boolean uvs = random.nextBoolean();
    boolean edgeTags = random.nextBoolean();
    boolean faceTags = random.nextBoolean();
    return mesh.mapCorners(
            corner ->
                new Corner(
                    corner.vertex(),
                    uvs ? Uvs.of(new Vec2(random.nextDouble(), random.nextDouble())) : Uvs.NONE,
                    Vec3.ZERO,
                    edgeTags ? Tags.of("e" + random.nextInt(9)) : Tags.NONE))
        .mapFaces(
            face ->
                face.withSurface(
                    new Surface(
                        Material.DEFAULT,
                        "g" + random.nextInt(9),
                        faceTags ? Tags.of("f") : Tags.NONE)));
  }

  private static void assertAlike(Shape actual, Shape expected) {
    assertThat(actual.scope().size().distanceTo(expected.scope().size())).isLessThan(1e-9);
    assertThat(actual.scope().translation().distanceTo(expected.scope().translation()))
        .isLessThan(1e-9);
    assertThat(structure(actual.unitMesh())).isEqualTo(structure(expected.unitMesh()));
    assertThat(numbers(actual.unitMesh()))
        .containsExactly(numbers(expected.unitMesh()), within(1e-9));
  }

  private static List<Face> structure(Mesh mesh) {
    return mesh.mapCorners(corner -> corner.withUvs(Uvs.NONE)).faces();
  }

  private static double[] numbers(Mesh mesh) {
    return mesh.faces().stream()
        .flatMap(face -> face.corners().stream())
        .flatMapToDouble(
            corner -> {
              Vec3 position = mesh.position(corner);
              Vec2 uv = corner.uvs().get(0);
              return Arrays.stream(
                  new double[] {position.x(), position.y(), position.z(), uv.x(), uv.y()});
            })
        .toArray();
  }
}
