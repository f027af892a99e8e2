package org.cga.render.internal.pass;

import java.util.ArrayList;
import java.util.List;
import org.cga.render.internal.gl.Geometry;
import org.cga.render.internal.gl.Shader;
import org.cga.render.internal.gl.Shaders;
import org.cga.render.internal.gl.TextureCache;
import org.cga.render.scene.Draw;
import org.cga.render.scene.Drawables;
import org.cga.render.scene.ShaderMaterial;
import org.cga.render.view.Display.Feature;
import org.lwjgl.opengl.GL33C;

/** Draws faces and their edges into the bound target. */
final class SurfacePass {
  /** The part that geometry plays in the picture. */
  enum Role {
    PLAIN,
    HIGHLIGHTED,
    GHOST
  }

  private enum Purpose {
    SOLID,
    GLASS,
    CASTER
  }

  private final Shaders shaders;
  private final Geometry geometry;
  private final TextureCache textures;

  SurfacePass(Shaders shaders, Geometry geometry, TextureCache textures) {
    this.shaders = shaders;
    this.geometry = geometry;
    this.textures = textures;
  }

  void drawCasters(FrameState stage, Drawables drawables) {
    GL33C.glPolygonOffset(1.5f, 2);
    drawFaces(stage, drawables, Role.PLAIN, Purpose.CASTER);
  }

  /** Draws what hides all behind it. Faces lie a little deeper than their edges. */
  void drawSolids(FrameState stage, Drawables drawables, Role role) {
    pushBack(role);
    drawFaces(stage, drawables, role, Purpose.SOLID);
  }

  void drawGlass(FrameState stage, Drawables drawables, Role role) {
    pushBack(role);
    drawFaces(stage, drawables, role, Purpose.GLASS);
  }

  /** A highlighted face must win against its plain twin. */
  private static void pushBack(Role role) {
    GL33C.glPolygonOffset(role == Role.HIGHLIGHTED ? 0.7f : 1, role == Role.HIGHLIGHTED ? 2 : 16);
  }

  static boolean hasGlass(Drawables drawables) {
    return drawables.draws().stream()
        .anyMatch(draw -> draw.batch().look().coverage() == ShaderMaterial.Coverage.BLENDED);
  }

  void drawEdges(FrameState stage, Drawables drawables, Role role) {
    boolean isWireframe = stage.job().has(Feature.WIREFRAME);
    List<String> macros = new ArrayList<>(List.of("EDGES", role.name()));
    if (isWireframe) {
      macros.add("WIREFRAME");
    }
    if (stage.job().has(Feature.RULE_COLORS)) {
      macros.add("RULE_COLORS");
    }
    Shader shader = stage.prepare(shaders.get("surface", "edge", macros));
    for (Draw draw : drawables.draws()) {
      ShaderMaterial look = draw.batch().look();
      boolean isTextured = showsTextures(stage, role) && !look.maps().isEmpty();
      // The outline of a cut-out, such as a leaf, would hang in the air.
      if (isWireframe || !isCutOut(stage, look)) {
        shader.set("strength", isTextured && !isWireframe ? 0.25 : 1);
        shader.set("origin", draw.origin().minus(stage.lens().anchor()));
        geometry.drawEdges(draw);
      }
    }
  }

  private void drawFaces(FrameState stage, Drawables drawables, Role role, Purpose purpose) {
    Shader current = null;
    for (Draw draw : drawables.draws()) {
      ShaderMaterial look = draw.batch().look();
      if (draw.batch().triangles().length == 0 || !takesPart(stage, look, role, purpose)) {
        continue;
      }
      List<String> macros = macros(stage, look, role, purpose);
      Shader shader = shaders.get("surface", "surface", macros);
      if (shader != current) {
        current = stage.prepare(shader);
      }
      apply(look, shader, stage);
      shader.set("origin", draw.origin().minus(stage.lens().anchor()));
      geometry.drawFaces(draw);
    }
  }

  /** A blended cut-out is drawn twice: where it is all but solid, and then the rest as glass. */
  private static boolean takesPart(
      FrameState stage, ShaderMaterial look, Role role, Purpose purpose) {
    boolean isBlended = look.coverage() == ShaderMaterial.Coverage.BLENDED;
    return switch (purpose) {
      case SOLID -> !isBlended || role == Role.GHOST || isCutOut(stage, look);
      case GLASS -> isBlended;
      case CASTER -> !(look.reflection() instanceof ShaderMaterial.Unlit);
    };
  }

  private static boolean isCutOut(FrameState stage, ShaderMaterial look) {
    return look.coverage() != ShaderMaterial.Coverage.SOLID
        && look.opacitySource().isPresent()
        && stage.job().has(Feature.TEXTURES);
  }

  private static boolean showsTextures(FrameState stage, Role role) {
    return role != Role.GHOST
        && stage.job().has(Feature.TEXTURES)
        && !stage.job().has(Feature.RULE_COLORS);
  }

  private static List<String> macros(
      FrameState stage, ShaderMaterial look, Role role, Purpose purpose) {
    List<String> macros = new ArrayList<>(List.of(purpose.name(), role.name()));
    if (isCutOut(stage, look)) {
      ShaderMaterial.Layer source = look.opacitySource().orElseThrow();
      macros.add("CUT_OUT_MAP " + look.maps().indexOf(source));
      macros.add(
          "CUT_OUT_WEIGHTS " + (source.hasAlpha() ? "vec4(0, 0, 0, 1)" : "vec4(LUMINANCE, 0)"));
    }
    if (look.coverage() != ShaderMaterial.Coverage.SOLID
        && (role != Role.GHOST || isCutOut(stage, look))) {
      macros.add(look.coverage().name());
    }
    if (purpose == Purpose.CASTER || role == Role.GHOST) {
      return macros;
    }
    for (int index = 0; index < look.maps().size() && showsTextures(stage, role); index++) {
      macros.add(look.maps().get(index).use().name() + "_MAP " + index);
    }
    if (look.reflection() instanceof ShaderMaterial.Unlit) {
      macros.add("UNLIT");
    } else if (stage.job().has(Feature.RULE_COLORS)) {
      macros.add("RULE_COLORS");
    } else if (look.reflection() instanceof ShaderMaterial.Phong) {
      macros.add("PHONG");
    } else if (look.reflection() instanceof ShaderMaterial.Physical) {
      macros.add("PHYSICAL");
    }
    if (stage.job().has(Feature.REFLECTIONS) && look.isMirror()) {
      macros.add("MIRROR");
    }
    if (stage.job().has(Feature.BACK_FACES)) {
      macros.add("BACK_FACES");
    }
    return stage.macros(macros);
  }

  private void apply(ShaderMaterial look, Shader shader, FrameState stage) {
    for (int index = 0; index < look.maps().size() && stage.job().has(Feature.TEXTURES); index++) {
      shader.setTexture("maps[" + index + "]", index, textures.of(look.maps().get(index).image()));
    }
    shader.set("cutoff", look.cutoff());
    shader.set("glow", look.glow());
    shader.set("bump", look.bump());
    if (look.reflection() instanceof ShaderMaterial.Phong phong) {
      shader.set("specular", phong.specular());
      shader.set("shininess", phong.shininess());
      shader.set("reflectivity", phong.reflectivity());
    } else if (look.reflection() instanceof ShaderMaterial.Physical physical) {
      shader.set("metallic", physical.metallic());
      shader.set("roughness", physical.roughness());
    }
  }
}
