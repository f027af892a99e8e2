package org.cga.tests.models;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.tests.Cga;
import org.cga.tests.Checkout;
import org.cga.tests.Outside;

/** A scratch folder that holds the sample models, and Assimp's and ImageIO's view of its files. */
record Bench(Cga cga) {
  static Bench in(Path folder) throws IOException {
    try (Stream<Path> samples =
        Files.list(Checkout.file("org.cga.tests/src/test/resources/models"))) {
      for (Path sample : samples.toList()) {
        Files.copy(sample, folder.resolve(sample.getFileName()));
      }
    }
    return new Bench(new Cga(folder));
  }

  Path file(String name) {
    return cga.folder().resolve(name);
  }

  String text(String name) throws IOException {
    return Files.readString(file(name));
  }

  /** Writes a copy of a file with one passage changed. */
  void change(String name, String copy, String passage, String replacement) throws IOException {
    assertThat(text(name)).contains(passage);
    cga.write(copy, text(name).replace(passage, replacement));
  }

  /** Writes what rules make, which must succeed. */
  Cga.Result export(String rules, String name, String... flags) throws IOException {
    Cga.Result result = attempt(rules, name, flags);
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  Cga.Result attempt(String rules, String name, String... flags) throws IOException {
    return cga.generate(
        rules,
        Stream.concat(Stream.of("-o", cga.path(name)), Stream.of(flags)).toArray(String[]::new));
  }

  Decoded<Asset> read(String name) throws IOException {
    return ContentLoader.standard().asset(FolderWorkspace.open(file(name)));
  }

  Mesh mesh(String name) throws IOException {
    return read(name).content().mesh();
  }

  Material material(String name) throws IOException {
    return mesh(name).faces().get(0).surface().material();
  }

  void assimp(String from, String to, String format, String... steps) throws IOException {
    Outside.run(
        cga.folder(),
        Stream.concat(Stream.of("assimp", "export", from, to, "-f" + format), Stream.of(steps))
            .toArray(String[]::new));
  }

  /** The triangles that Assimp finds in a file, in world coordinates. */
  Mesh meshByAssimp(String name) throws IOException {
    assimp(name, "assimp.stl", "stl", "-ptv", "-tri");
    List<Vec3> corners =
        text("assimp.stl")
            .lines()
            .map(line -> line.strip().split(" +", -1))
            .filter(words -> words[0].equals("vertex"))
            .map(
                it ->
                    new Vec3(
                        Double.parseDouble(it[1]),
                        Double.parseDouble(it[2]),
                        Double.parseDouble(it[3])))
            .toList();
    return Mesh.concat(
        IntStream.range(0, corners.size() / 3)
            .mapToObj(index -> Mesh.polygon(corners.subList(3 * index, 3 * index + 3)))
            .toList());
  }

  /**
   * The first mesh's material as Assimp reads it. A texture's key ends in the number of its use.
   */
  JsonObject materialByAssimp(String name) throws IOException {
    assimp(name, "assimp.json", "assjson");
    JsonObject scene = cga.readJson("assimp.json").getAsJsonObject();
    int index =
        scene.getAsJsonArray("meshes").get(0).getAsJsonObject().get("materialindex").getAsInt();
    JsonObject material = new JsonObject();
    for (JsonElement element :
        scene
            .getAsJsonArray("materials")
            .get(index)
            .getAsJsonObject()
            .getAsJsonArray("properties")) {
      JsonObject property = element.getAsJsonObject();
      int use = property.get("semantic").getAsInt();
      material.add(
          property.get("key").getAsString() + (use == 0 ? "" : use), property.get("value"));
    }
    return material;
  }

  /** The top left and the bottom right pixel of an image. */
  List<Integer> cornersOf(String image) throws IOException {
    BufferedImage picture = ImageIO.read(file(image).toFile());
    return List.of(
        picture.getRGB(0, 0), picture.getRGB(picture.getWidth() - 1, picture.getHeight() - 1));
  }

  /** Writes a PNG of one row. */
  void png(String name, int... pixels) throws IOException {
    boolean hasAlpha = Arrays.stream(pixels).anyMatch(pixel -> pixel >>> 24 < 0xff);
    BufferedImage picture =
        new BufferedImage(
            pixels.length, 1, hasAlpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, pixels.length, 1, pixels, 0, pixels.length);
    ImageIO.write(picture, "png", file(name).toFile());
  }
}
