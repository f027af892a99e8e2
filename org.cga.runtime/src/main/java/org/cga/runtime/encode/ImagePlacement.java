package org.cga.runtime.encode;

import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;

/** How a layer of a material moves texture coordinates onto its image. */
public record ImagePlacement(Vec2 alongU, Vec2 alongV, Vec2 shift) {
  /** Scales, then turns counter-clockwise, then shifts. */
  public static ImagePlacement of(Material material, TextureLayer layer) {
    double turn = material.get(layer, TexturePlacement.TURN);
    Vec2 turnedU = new Vec2(Angles.cosine(turn), Angles.sine(turn));
    return new ImagePlacement(
        turnedU.times(material.get(layer, TexturePlacement.SCALE_U)),
        turnedU.turnedLeft().times(material.get(layer, TexturePlacement.SCALE_V)),
        new Vec2(
            material.get(layer, TexturePlacement.SHIFT_U),
            material.get(layer, TexturePlacement.SHIFT_V)));
  }

  public Vec2 apply(Vec2 uv) {
    return alongU.times(uv.x()).plus(alongV.times(uv.y())).plus(shift);
  }
}
