package org.cga.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cga.render.TestShape.scene;
import static org.cga.render.TestShape.wall;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cga.render.scene.Boxes;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.Pick;
import org.cga.render.scene.Scene;
import org.cga.render.view.Camera;
import org.cga.render.view.StandardView;
import org.cga.render.view.View;
import org.cga.runtime.Model;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.Test;

class ViewTest {
  private static final Camera FRONT = Camera.DEFAULT.from(StandardView.FRONT);

  @Test
  void framingShowsTheWholeBoxAndFillsThePicture() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      Vec3 size =
          new Vec3(1 + random.nextInt(200), 1 + random.nextInt(200), 1 + random.nextInt(200));
      Scene scene = scene(new TestShape(TestShape.CUBE, new Vec3(7, 0, -9), size));
      Camera camera =
          new Camera(
              Vec3.ZERO, random.nextInt(360), random.nextInt(181) - 90, 1, random.nextBoolean());
      View view = View.of(scene, 300, 200).with(camera).framed();
      List<Vec2> corners =
          Boxes.corners(scene.bounds().orElseThrow()).stream()
              .map(it -> view.project(it).orElseThrow())
              .toList();
      double reach =
          corners.stream()
              .mapToDouble(it -> Math.max(Math.abs(it.x() / 150 - 1), Math.abs(it.y() / 100 - 1)))
              .max()
              .orElseThrow();
      assertThat(reach).as("%s from %s", size, camera).isBetween(0.85, 0.95);
    }
  }

  @Test
  void aFlatSceneIsCentredWithTheTargetInIt() {
    Scene city = scene(new TestShape(TestShape.CUBE, Vec3.ZERO, new Vec3(1000, 20, 1700)));
    View view = View.of(city, 300, 300);
    DoubleSummaryStatistics rows =
        Boxes.corners(city.bounds().orElseThrow()).stream()
            .mapToDouble(it -> view.project(it).orElseThrow().y())
            .summaryStatistics();
    assertThat(rows.getMin() + rows.getMax()).isCloseTo(300, within(0.01));
    assertThat(view.camera().target().y()).isBetween(0.0, 20.0);
  }

  @Test
  void panningMovesThePictureAndZoomingKeepsItsPoint() {
    View view = View.of(scene(wall(0, 0)), 300, 200);
    Vec3 target = view.camera().target();
    Vec2 panned = view.with(view.camera().panned(0.1, 0.2)).project(target).orElseThrow();
    assertThat(panned.distanceTo(new Vec2(170, 140))).isLessThan(1e-9);
    Vec3 point = view.unproject(40, 30);
    Vec2 zoomed = view.with(view.camera().zoomed(3, point)).project(point).orElseThrow();
    assertThat(zoomed.distanceTo(new Vec2(40, 30))).isLessThan(1e-9);
  }

  @Test
  void picksTheNearestShapeAndItsPoint() {
    TestShape near = wall(5, 3);
    TestShape far = wall(0, 0);
    View view = View.of(scene(far, near), 300, 200);
    Pick pick = pickAt(view, new Vec3(8, 5, 3)).orElseThrow();
    assertThat(pick.shape()).isSameAs(near);
    assertThat(pick.point().distanceTo(new Vec3(8, 5, 3))).isLessThan(0.1);
    assertThat(pickAt(view, new Vec3(1, 5, 0)).orElseThrow().shape()).isSameAs(far);
    assertThat(view.pick(0, 0)).isEmpty();
  }

  @Test
  void picksThroughHolesAndPastHiddenShapes() {
    List<Vec3> hole = List.of(new Vec3(0.2, 0.2, 0), new Vec3(0.8, 0.2, 0), new Vec3(0.5, 0.8, 0));
    TestShape frame =
        new TestShape(
            Mesh.polygon(TestShape.SQUARE.positions(), List.of(hole)),
            new Vec3(0, 0, 1),
            new Vec3(10, 10, 0));
    TestShape behind = wall(0, 0);
    Scene scene = scene(frame, behind);
    View view = View.of(scene, 200, 200).with(FRONT).framed();
    assertThat(pickAt(view, new Vec3(5, 4, 0)).orElseThrow().shape()).isSameAs(behind);
    assertThat(pickAt(view, new Vec3(1, 4, 0)).orElseThrow().shape()).isSameAs(frame);
    View alone = view.with(scene.highlight(List.of(behind)).with(Highlight.Rest.HIDDEN));
    assertThat(pickAt(alone, new Vec3(1, 4, 0)).orElseThrow().shape()).isSameAs(behind);
  }

  @Test
  void aHighlightCoversWhatCameOfAShapeWhereItsModelIsShown() {
    TestShape inner = wall(0, 0).over(wall(20, 0));
    Model model = TestShape.model(new Vec3(100, 0, 0), inner);
    Scene scene =
        Scene.builder(ContentLoader.standard())
            .add(model, model.leaves(), new Vec3(0, 0, 50))
            .build();
    assertThat(scene.highlight(List.of(inner)).bounds())
        .contains(new Bounds(new Vec3(100, 0, 50), new Vec3(130, 10, 50)));
    assertThat(scene.highlight(List.of(wall(0, 0))).bounds()).isEmpty();
  }

  @Test
  void shapesThatAreNotFiniteAreLeftOut() {
    Scene scene = scene(wall(0, 0), wall(Double.NaN, 0), wall(1e300, 0));
    assertThat(scene.bounds()).contains(new Bounds(Vec3.ZERO, new Vec3(10, 10, 0)));
  }

  private static Optional<Pick> pickAt(View view, Vec3 point) {
    Vec2 pixel = view.project(point).orElseThrow();
    return view.pick((int) pixel.x(), (int) pixel.y());
  }
}
