package org.cga.runtime.builtin.insert;

import static org.cga.runtime.catalog.Parameter.file;
import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cga.runtime.builtin.uv.UvSets;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Keyword;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cleanup.NumericalCleanup;
import org.cga.runtime.geometry.topology.AverageNormals;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.geometry.uv.UvMapper;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.FittedMesh;
import org.cga.runtime.shape.Shape;

/** The {@code insertAlongUV} operation. */
final class InsertAlongUv {
  private static final int MOST_FACES = 2_000_000;

  /** Where the asset's y axis points. */
  enum HeightDirection implements Keyword {
    SCOPE_Y,
    VERTEX_NORMAL;

    @Override
    public String keyword() {
      return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }
  }

  /** Whether the asset's underside or its origin lies on the surface. */
  enum HeightAlignment {
    ALIGN_POSITION,
    KEEP_POSITION
  }

  private InsertAlongUv() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "insertAlongUV",
            "Replaces the geometry with a 3D file that is bent over it like a texture: one copy on"
                + " each tile of the UV set, cut where the surface ends.")
        .example("primitiveQuad() tileUV(0, ~5, ~5) insertAlongUV(0, \"builtin:cylinder\", 2)")
        .does(
            InsertAlongUv::run,
            number("uvSet"),
            file("filePath", AssetReference.Kind.FILE, Parameter.Content.MODEL),
            number("height"),
            selector("heightDirection", HeightDirection.class).orElse(HeightDirection.SCOPE_Y),
            selector("heightAlignment", HeightAlignment.class)
                .orElse(HeightAlignment.ALIGN_POSITION));
  }

  /** With no asset or no UVs the scope is left without geometry, after a warning. */
  private static void run(Call call) {
    OptionalInt set = UvSets.presentArgument(call, 0);
    Optional<FittedMesh> asset = Insert.read(call, call.string(1));
    Shape shape = call.shape();
    Mesh bent =
        set.isPresent() && asset.isPresent() ? bent(call, set.getAsInt(), asset.get()) : Mesh.EMPTY;
    call.setShape(bent.isEmpty() ? shape.withUnitMesh(bent) : shape.fittedTo(bent));
  }

  private static Mesh bent(Call call, int set, FittedMesh asset) {
    Mesh surface = call.shape().localMesh();
    double height = call.finite(2);
    IntFunction<Vec3> direction =
        call.selector(3, HeightDirection.class) == HeightDirection.SCOPE_Y
            ? vertex -> Vec3.UNIT_Y
            : vertexNormals(surface)::get;
    double sense = height < 0 ? -1 : 1;
    UvMapper mapper = new UvMapper(surface, set, vertex -> direction.apply(vertex).times(sense));
    if (mapper.copyCount() == 0) {
      call.warn(RunCode.NO_UVS, "'insertAlongUV' finds no triangle or quad whose UVs span an area");
    }
    double faceCount = mapper.copyCount() * Math.max(1, asset.unitMesh().faces().size());
    if (faceCount > MOST_FACES) {
      throw call.failure(
          RunCode.GEOMETRY, "'insertAlongUV' would make more than " + MOST_FACES + " faces");
    }
    double stretch = asset.size().y() > 0 ? Math.abs(height) / asset.size().y() : 1;
    boolean keepsPosition =
        call.selector(4, HeightAlignment.class) == HeightAlignment.KEEP_POSITION;
    Transform toHeight =
        Transform.scaling(new Vec3(1, Math.abs(height), 1))
            .then(
                Transform.translation(
                    Vec3.UNIT_Y.times(keepsPosition ? asset.corner().y() * stretch : 0)));
    return NumericalCleanup.withoutDegenerates(mapper.map(asset.unitMesh().transformed(toHeight)));
  }

  private static List<Vec3> vertexNormals(Mesh mesh) {
    AverageNormals normals = new AverageNormals(Topology.of(mesh));
    return IntStream.range(0, mesh.positions().size()).mapToObj(normals::ofVertex).toList();
  }
}
