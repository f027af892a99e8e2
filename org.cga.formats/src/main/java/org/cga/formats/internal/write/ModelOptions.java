package org.cga.formats.internal.write;

import java.util.List;
import org.cga.runtime.encode.Preparation;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;

/** The options of 3D formats. */
public final class ModelOptions {
  public static final Option INSTANCING =
      Option.flag("instancing", "Write a repeated asset once, and place it many times.", true);

  public static final Option TRIANGULATE =
      Option.flag(
          "triangulate",
          "Cut all faces into triangles, not only concave ones and those with holes.",
          false);

  public static final Option KEEP_CONCAVE =
      Option.flag(
              "keep-concave", "Leave concave faces whole. Some viewers fill them wrongly.", false)
          .enabledIf(options -> !options.flag(TRIANGULATE));

  public static final Option MERGE_BY_MATERIAL =
      Option.flag(
          "merge-by-material",
          "Join a model's leaves into one mesh per material. If false, each leaf is an object.",
          true);

  public static final Option TEXTURES = Option.flag("textures", "Write the textures.", true);

  /** The options of a format with polygons, textures and a tree of placed meshes. */
  public static final List<Option> OF_SCENE_FORMATS =
      List.of(INSTANCING, TRIANGULATE, KEEP_CONCAVE, MERGE_BY_MATERIAL, TEXTURES);

  static final Option MERGE_VERTICES =
      Option.flag("merge-vertices", "Join the vertices of a mesh that lie in one place.", true);

  static final Option MERGE_DISTANCE =
      Option.number(
              "merge-distance",
              "Vertices that round to the same multiple of this many metres are joined.",
              Preparation.DEFAULT.vertexGrid(),
              new Option.Range(1e-9, 1, false))
          .enabledIf(options -> options.flag(MERGE_VERTICES));

  static final Option ORIGIN =
      Option.choice(
          "origin",
          "Keep world coordinates, or move the origin to the first model and note the offset in the"
              + " file. Most viewers need that for map coordinates.",
          "world",
          "local");

  static final Option SPLIT_SIZE =
      Option.number(
          "split-size",
          "Once a file has this many megabytes, further models go into a new one.",
          1000,
          new Option.Range(1, 2000, true));

  static final List<Option> COMMON = List.of(MERGE_VERTICES, MERGE_DISTANCE, ORIGIN, SPLIT_SIZE);

  private ModelOptions() {}

  private static Preparation.Polygons polygons(Options options) {
    if (!options.has(TRIANGULATE) || options.flag(TRIANGULATE)) {
      return Preparation.Polygons.TRIANGLES;
    }
    return options.flag(KEEP_CONCAVE)
        ? Preparation.Polygons.WITHOUT_HOLES
        : Preparation.Polygons.CONVEX;
  }

  static Preparation preparation(Options options) {

    return new Preparation(
        options.has(INSTANCING) && options.flag(INSTANCING),
        !options.has(MERGE_BY_MATERIAL) || options.flag(MERGE_BY_MATERIAL),
        polygons(options),
        options.flag(MERGE_VERTICES) ? options.number(MERGE_DISTANCE) : 0,
        options.text(ORIGIN).equals("local"));
  }
}
