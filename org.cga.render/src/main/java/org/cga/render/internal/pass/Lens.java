package org.cga.render.internal.pass;

import java.util.Optional;
import org.cga.render.internal.gl.Shader;
import org.cga.render.scene.Boxes;
import org.cga.render.view.Camera;
import org.cga.render.view.View;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * A projection. Shaders measure all positions from a point near what is looked at, so that the
 * large part of a map coordinate is taken off in double precision.
 *
 * @param anchor that point, in world coordinates
 * @param eye from the anchor
 * @param halfSize half the picture's size in metres; in perspective, at a distance of one
 */
record Lens(
    Vec3 anchor,
    Rotation axes,
    Vec3 eye,
    Vec2 halfSize,
    double near,
    double far,
    boolean parallel) {
  /** The nearest that is drawn, per distance of the target. */
  private static final double NEAREST = 0.02;

  /** The lens of a camera, with as much depth as the geometry needs. */
  static Lens of(View view, Optional<Bounds> geometry) {
    Camera camera = view.camera();
    Rotation axes = camera.axes();
    Bounds box =
        inAxes(geometry.orElse(new Bounds(camera.target(), camera.target())), camera.eye(), axes);
    double margin = 0.2 * box.size().length() + 0.1 * camera.distance();
    double near = -box.max().z() - margin;
    near = camera.parallel() ? near : Math.max(near, NEAREST * camera.distance());
    double far = Math.max(-box.min().z(), near) + margin;
    double halfHeight = camera.visibleHeight() / 2 / (camera.parallel() ? 1 : camera.distance());
    Vec2 halfSize = new Vec2(halfHeight * view.width() / view.height(), halfHeight);
    return new Lens(
        camera.target(),
        axes,
        axes.z().times(camera.distance()),
        halfSize,
        near,
        far,
        camera.parallel());
  }

  /** The box, along other axes and from another origin, round a box of the world. */
  static Bounds inAxes(Bounds box, Vec3 origin, Rotation axes) {
    return Bounds.of(
        Boxes.corners(box).stream()
            .map(corner -> axes.applyInverse(corner.minus(origin)))
            .toList());
  }

  /** From positions measured from the anchor to the lens's own axes. */
  Transform toView() {
    return new Frame(eye, axes).inverse().toTransform();
  }

  void applyTo(Shader shader) {
    shader.set("toView", toView());
    shader.set("eye", eye);
    shader.set("halfSize", halfSize);
    shader.set("depthRange", new Vec2(near, far));
    shader.set("perspective", parallel ? 0 : 1);
  }
}
