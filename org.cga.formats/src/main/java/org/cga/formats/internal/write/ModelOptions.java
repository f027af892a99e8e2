package org.cga.formats.internal.write;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.formats.internal.read.Statements;
import org.cga.runtime.encode.Preparation;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Vec3;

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

  public static final Option TEXTURE_FOLDER =
      Option.flag(
              "texture-folder",
              "Put the textures into a folder of their own. If false, they lie beside the model.",
              true)
          .enabledIf(options -> options.flag(TEXTURES));

  static final String KEEP = "keep";

  /** For a format that allows only these two. */
  public static final Option TEXTURE_FORMAT =
      Option.choice(
              "texture-format",
              "Keep PNG and JPEG files as they are, or convert all. An image with holes never becomes a JPEG.",
              KEEP,
              TextureFormat.PNG,
              TextureFormat.JPEG)
          .enabledIf(options -> options.flag(TEXTURES));

  /** For a format that can name a file of any kind. */
  public static final Option ANY_TEXTURE_FORMAT =
      Option.text(
              TEXTURE_FORMAT.key(),
              "Keep PNG and JPEG files as they are, or convert all: png, jpg, or the ending of another texture encoder.",
              KEEP)
          .enabledIf(options -> options.flag(TEXTURES));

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
          "Keep world coordinates, or move the origin to the first initial shape and note the offset in"
              + " the file. STL and most viewers need that for map coordinates.",
          "world",
          "local");

  static final Option OFFSET =
      Option.text(
          "offset",
          "The world position x,y,z to move the origin to, so that several files share it.",
          "");

  static final Option SPLIT_SIZE =
      Option.number(
          "split-size",
          "Once a file has this many megabytes, further models go into a new one.",
          1000,
          new Option.Range(1, 2000, true));

  static final List<Option> COMMON =
      List.of(MERGE_VERTICES, MERGE_DISTANCE, ORIGIN, OFFSET, SPLIT_SIZE);

  private ModelOptions() {}

  /** The options of a format with polygons, textures and a tree of placed meshes. */
  public static List<Option> ofSceneFormat(Option textureFormat) {
    return List.of(
        INSTANCING,
        TRIANGULATE,
        KEEP_CONCAVE,
        MERGE_BY_MATERIAL,
        TEXTURES,
        TEXTURE_FOLDER,
        textureFormat);
  }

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

  /** The numbers between commas or blanks, with NaN for a word that is none. */
  public static double[] numbersIn(String text) {
    return Stream.of(text.split("\\s*,\\s*|\\s+", -1))
        .mapToDouble(word -> Statements.parseNumber(word).orElse(Double.NaN))
        .toArray();
  }

  /** The offset, if one is given. It may be copied from a file's head, where it has blanks. */
  static Optional<Vec3> offset(Options options) throws FormatException {
    String text = options.text(OFFSET).strip();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    double[] numbers = numbersIn(text);
    if (numbers.length != 3 || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw new FormatException(
          "the option offset takes three numbers, such as 386000,0,-6672000, not '" + text + "'");
    }
    return Optional.of(new Vec3(numbers[0], numbers[1], numbers[2]));
  }
}
