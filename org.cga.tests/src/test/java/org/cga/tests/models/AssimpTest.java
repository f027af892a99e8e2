package org.cga.tests.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.MaterialNumber;
import org.cga.tests.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Assimp reads what we write, and we read what it writes. */
class AssimpTest {
  /** A block of 30 by 20 by 10, and on each of three posts of 1 by 2 by 3 twelve triangles. */
  private static final String RULES =
      """
      Lot --> Block Post(0) Post(5) Post(10)
      Block --> extrude(10) color(1, 0, 0) X.
      Post(x) --> t(x, 10, 0) s(1, 2, 3) primitiveCube() Triangles
      Triangles --> i("post.obj") X.
      """;

  private Bench bench;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    bench = Bench.in(folder);
  }

  private void writePost() throws IOException {
    bench.export("Lot --> s(1, 1, 1) primitiveCube()", "post.obj", "--option", "triangulate=true");
  }

  private static void assertIsTheBlock(Mesh mesh, double metresPerUnit) {
    assertThat(mesh.area() * metresPerUnit * metresPerUnit).isCloseTo(2200 + 3 * 22, within(0.01));
    Vec3 size = mesh.bounds().max().minus(mesh.bounds().min()).times(metresPerUnit);
    assertThat(size.distanceTo(new Vec3(30, 12, 20))).as("%s", size).isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"glb", "gltf", "obj", "dae", "fbx", "stl"})
  void assimpReadsWhatWeWrite(String format) throws IOException {
    writePost();
    bench.export(RULES, "a." + format);
    assertIsTheBlock(bench.meshByAssimp("a." + format), 1);
    if (format.startsWith("gl")) {
      Outside.validateGltf(bench.file("a." + format));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "glb2,glb",
    "gltf2,gltf",
    "obj,obj",
    "collada,dae",
    "fbx,fbx",
    "fbxa,fbx",
    "stl,stl",
    "stlb,stl",
    "ply,ply",
    "plyb,ply"
  })
  void weReadWhatAssimpWrites(String format, String extension) throws IOException {
    writePost();
    bench.export(RULES, "a.obj");
    bench.assimp("a.obj", "b." + extension, format, "-tri");
    // Assimp calls the unit of any FBX a centimetre.
    assertIsTheBlock(bench.mesh("b." + extension), extension.equals("fbx") ? 100 : 1);
    assertThat(bench.read("b." + extension).flaws()).isEmpty();
    if (!format.matches("stl.*|ply.*")) {
      assertThat(bench.material("b." + extension).get(MaterialNumber.COLOR_G)).isZero();
    }
  }
}
