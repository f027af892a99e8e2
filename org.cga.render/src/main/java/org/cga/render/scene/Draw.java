package org.cga.render.scene;

import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/**
 * A batch at one or more places. An instance is the three axes and the origin of its transform, a
 * factor for the colour and one for the rule colour.
 */
public final class Draw {
  public static final int WORDS_PER_INSTANCE = 14;

  private final Batch batch;
  private final Vec3 origin;
  private final int[] instances;

  Draw(Batch batch, Vec3 origin, int[] instances) {
    this.batch = batch;
    this.origin = origin;
    this.instances = instances;
  }

  static void addInstance(WordBuffer instances, Transform transform, int color, int ruleColor) {
    instances.addFloats(transform.x());
    instances.addFloats(transform.y());
    instances.addFloats(transform.z());
    instances.addFloats(transform.origin());
    instances.add(color);
    instances.add(ruleColor);
  }

  public Batch batch() {
    return batch;
  }

  /** The world position from which the instances are measured. */
  public Vec3 origin() {
    return origin;
  }

  public int[] instances() {
    return instances;
  }

  public int instanceCount() {
    return instances.length / WORDS_PER_INSTANCE;
  }
}
