package org.cga.tests.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.Flaw;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.encode.Preparation;
import org.cga.runtime.encode.Preparator;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.log.Log;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an encoder may ask of the runtime: to leave shapes out, and to prepare meshes. */
class EncoderStepsTest {
  private static final String CUBE = "Lot --> primitiveCube(1, 1, 1) deleteUV(0)";

  @TempDir Path folder;

  /** Notes the names of the shapes that have a parcel number. */
  private record Picky(List<String> taken) implements Encoder {
    @Override
    public String name() {
      return "Picky";
    }

    @Override
    public List<String> fileExtensions() {
      return List.of("picky");
    }

    @Override
    public Encoding start(EncodeContext context) {
      return new Encoding() {
        @Override
        public Optional<String> validate(InitialShape shape) {
          return shape.attributes().containsKey("parcel")
              ? Optional.empty()
              : Optional.of("the register needs a parcel number");
        }

        @Override
        public void add(Model model) {
          taken.add(model.initialShape().name());
        }

        @Override
        public void finish() {}
      };
    }
  }

  @Test
  void aShapeThatOneEncoderTurnsDownIsToldOfAndGoesToTheOthers() throws IOException {
    Program program =
        new Scratch(folder)
            .compile("attr parcel = 0\nLot --> case parcel > 0 : A. else : i(\"absent.obj\")");
    InitialShape.Builder lot = InitialShape.rectangle(1, 1);
    List<InitialShape> shapes =
        List.of(
            lot.name("a").build(),
            lot.name("b").build(),
            lot.name("c").attribute("parcel", Value.of(7)).build());
    Picky picky = new Picky(new ArrayList<>());
    MemoryOutput output = new MemoryOutput();
    List<Export> exports =
        List.of(
            Export.of(picky, output, "x.picky"),
            Export.to(output, "x.csv").accepting(Set.of(Flaw.MISSING)));
    List<String> warnings = new ArrayList<>();
    Log.Subscription log = Log.subscribe(Level.WARNING, (level, message) -> warnings.add(message));
    try (log) {
      Generator.builder().build().generate(program, shapes, exports, model -> {});
    }
    assertThat(picky.taken).containsExactly("c");
    assertThat(warnings)
        .containsExactly(
            "x.picky: 'a' and 1 more are left out: the register needs a parcel number");
    assertThat(output.files().get("x.csv")).asString(StandardCharsets.UTF_8).hasLineCount(4);
  }

  private Part prepare(String rules, Preparation preparation) throws IOException {
    Model model =
        Generator.builder()
            .build()
            .generate(new Scratch(folder).compile(rules), InitialShape.rectangle(2, 2).build());
    Preparator preparator =
        new Preparator(preparation, new UniqueNames(name -> name), warning -> {});
    return preparator.prepare(model).instances().get(0).prototype().parts().get(0);
  }

  @Test
  void normalsAreKeptFlattenedOrDropped() throws IOException {
    String soft = CUBE + " setNormals(soft)";
    assertThat(prepare(soft, Preparation.DEFAULT).indexed().normals().values())
        .hasSize(8)
        .allSatisfy(
            normal -> assertThat(Math.abs(normal.x())).isCloseTo(Math.sqrt(1.0 / 3), within(1e-9)));
    assertThat(
            prepare(soft, Preparation.DEFAULT.withNormals(Preparation.Normals.OF_FACES))
                .indexed()
                .normals()
                .values())
        .hasSize(6)
        .contains(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z);
    IndexedMesh bare =
        prepare(
                CUBE,
                Preparation.DEFAULT
                    .withNormals(Preparation.Normals.NONE)
                    .withUvs(Preparation.UvSets.NONE))
            .indexed();
    assertThat(bare.wedgeCount()).isEqualTo(8);
    assertThat(bare.normals().values()).containsExactly(Vec3.ZERO);
  }

  @Test
  void nearNormalsAndCoordinatesBecomeOne() throws IOException {
    String rules =
        "Lot --> setupProjection(0, scope.xz, 2, 2) projectUV(0) A. r(0.01, 0, 0) translateUV(0, 0.0001, 0) B.";
    IndexedMesh exact = prepare(rules, Preparation.DEFAULT).indexed();
    assertThat(exact.normals().values()).hasSize(2);
    assertThat(exact.uvs(0).values()).hasSize(8);
    IndexedMesh rounded =
        prepare(rules, Preparation.DEFAULT.withNormalGrid(0.001).withUvGrid(0.001)).indexed();
    assertThat(rounded.normals().values()).containsExactly(Vec3.UNIT_Y);
    assertThat(rounded.uvs(0).values()).hasSize(4);
  }

  @Test
  void uvSetsAreKeptAsAsked() throws IOException {
    new Scratch(folder).paint("wall.png", Scratch.RED);
    String rules = Scratch.TEXTURED + " copyUV(0, 2)";
    assertThat(prepare(rules, Preparation.DEFAULT).uvSets()).containsExactly(0, 2);
    assertThat(prepare(rules, Preparation.DEFAULT.withUvs(Preparation.UvSets.TEXTURED)).uvSets())
        .containsExactly(0);
    Part bare = prepare(rules, Preparation.DEFAULT.withUvs(Preparation.UvSets.NONE));
    assertThat(bare.uvSets()).isEmpty();
    assertThat(bare.material().textures()).isEmpty();
  }

  @Test
  void sharedIndicesGiveACubeFourVerticesForEachSide() throws IOException {
    Preparation forGraphicsCards =
        Preparation.DEFAULT.withIndices(Preparation.Indices.SHARED).withNormalGrid(0.001);

    String rules = "Lot --> primitiveCube(1, 1, 1)";
    IndexedMesh separate = prepare(rules, Preparation.DEFAULT).indexed();
    IndexedMesh shared = prepare(rules, forGraphicsCards).indexed();
    assertThat(separate.vertexCount()).isEqualTo(8);
    assertThat(shared.vertexCount()).isEqualTo(24);
    assertThat(shared.cornerCount()).isEqualTo(36);
    for (int corner = 0; corner < 36; corner++) {
      int vertex = shared.vertexAt(corner);
      assertThat(List.of(shared.normals().indexAt(corner), shared.uvs(0).indexAt(corner)))
          .containsOnly(vertex);
      assertThat(shared.position(vertex)).isEqualTo(separate.position(separate.vertexAt(corner)));
      assertThat(shared.normals().values().get(vertex))
          .isEqualTo(separate.normalOf(separate.wedgeAt(corner)));
      assertThat(shared.uvs(0).values().get(vertex))
          .isEqualTo(separate.uvOf(separate.wedgeAt(corner), 0));
    }
  }
}
