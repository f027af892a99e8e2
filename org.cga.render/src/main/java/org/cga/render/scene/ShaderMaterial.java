package org.cga.render.scene;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.decode.Image;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.TextureLayer;

/**
 * What a shader needs to know of a material, but for its colour and opacity. Those travel with the
 * vertices, so that faces of any colour can be drawn at once.
 *
 * @param maps in the order of their texture coordinates in a vertex
 * @param glow light that the surface gives off by itself
 */
public record ShaderMaterial(
    List<Layer> maps,
    Coverage coverage,
    double cutoff,
    Vec3 glow,
    double bump,
    Reflection reflection) {
  static final ShaderMaterial GLASS =
      new ShaderMaterial(List.of(), Coverage.BLENDED, 0, Vec3.ZERO, 1, new Matte());
  static final ShaderMaterial UNLIT =
      new ShaderMaterial(List.of(), Coverage.SOLID, 0, Vec3.ZERO, 1, new Unlit());

  /** An image and its use. */
  public record Layer(TextureLayer use, Image image, boolean hasAlpha) {}

  /** How much of what lies behind a surface is hidden. */
  public enum Coverage {
    SOLID,
    /** All or nothing, by the cutoff. */
    MASKED,
    BLENDED
  }

  /** How a surface mirrors the sun and the sky. */
  public sealed interface Reflection {}

  /** Not at all. */
  public record Matte() implements Reflection {}

  /** It shows its own colour in any light, so that a legend holds. */
  public record Unlit() implements Reflection {}

  /** As the standard shader has it. */
  public record Phong(Vec3 specular, double shininess, double reflectivity) implements Reflection {}

  /** As the physically based shader has it. */
  public record Physical(double metallic, double roughness) implements Reflection {}

  /** Whether the surroundings can be made out in it. */
  public boolean isMirror() {
    return (reflection instanceof Phong phong && phong.reflectivity() > 0)
        || (reflection instanceof Physical physical && physical.roughness() < 0.5);
  }

  /** The map that says where the surface is see-through. CGA ignores the colour map's alpha. */
  public Optional<Layer> opacitySource() {
    return opacitySource(maps);
  }

  static Optional<Layer> opacitySource(List<Layer> maps) {
    return maps.stream().filter(map -> map.use() == TextureLayer.OPACITY).findFirst();
  }
}
