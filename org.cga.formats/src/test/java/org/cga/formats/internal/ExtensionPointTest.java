package org.cga.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.Cache;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.extension.Extension;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.resolve.MemoryAdaptor;
import org.cga.runtime.resolve.ResolveMap;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choice by merit, caches, adaptors and resolve maps. */
class ExtensionPointTest {
  private static final String TRIANGLE = ObjInputTest.SQUARE + "f 1 2 3\n";

  @TempDir Path folder;

  private record EmptyObj(double merit) implements GeometryDecoder {
    @Override
    public String name() {
      return "Empty";
    }

    @Override
    public List<String> fileExtensions() {
      return List.of("obj");
    }

    @Override
    public Asset decode(Resource file, DecodeContext context) {
      return new Asset(Mesh.EMPTY);
    }
  }

  @Test
  void theDecoderWithTheHighestMeritIsTaken() throws IOException {
    Resource file = new Sample().with("a.obj", TRIANGLE).file("a.obj");
    for (double merit : List.of(0.5, 10.0)) {
      Extensions extensions = Extensions.installed().with(new EmptyObj(merit));
      Mesh mesh = ContentLoader.of(extensions, Cache.standard()).asset(file).content().mesh();
      assertThat(mesh.isEmpty()).isEqualTo(merit > Extension.STANDARD_MERIT);
    }
  }

  @Test
  void theCacheKeepsAnAssetUntilItOrItsMaterialsChange() throws IOException {
    Path model = Files.writeString(folder.resolve("a.obj"), "mtllib a.mtl\nusemtl m\n" + TRIANGLE);
    Resource file = FolderWorkspace.open(model);
    ContentLoader loader = ContentLoader.standard();
    Mesh first = loader.asset(file).content().mesh();
    assertThat(loader.asset(file).content().mesh()).isSameAs(first);

    Files.writeString(folder.resolve("a.mtl"), "newmtl m\nd 0.5");
    Face face = loader.asset(file).content().mesh().faces().get(0);
    assertThat(face.surface().material().get(MaterialNumber.OPACITY)).isEqualTo(0.5);

    Files.writeString(model, ObjInputTest.SQUARE + "f 1 2 3 4");
    assertThat(loader.asset(file).content().mesh().area()).isEqualTo(4);
  }

  @Test
  void onlyTheDeduplicatingCacheSharesCopies() throws IOException {
    Sample sample = new Sample().with("a.obj", TRIANGLE).with("b.obj", TRIANGLE);
    ContentLoader sharing = ContentLoader.of(Extensions.installed(), Cache.deduplicating());
    assertThat(sharing.asset(sample.file("a.obj")).content())
        .isSameAs(sharing.asset(sample.file("b.obj")).content());
    ContentLoader standard = ContentLoader.standard();
    assertThat(standard.asset(sample.file("a.obj")).content())
        .isNotSameAs(standard.asset(sample.file("b.obj")).content());
  }

  @Test
  void aResolveMapReadsFilesArchivesAndMemory() throws IOException {
    byte[] triangle = TRIANGLE.getBytes(StandardCharsets.UTF_8);
    Path zip = folder.resolve("my parts.zip");
    try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(zip))) {
      archive.putNextEntry(new ZipEntry("old doors/b.obj"));
      archive.write(triangle);
    }
    MemoryAdaptor memory = new MemoryAdaptor();
    Map<String, URI> uris =
        Map.of(
            "/P/a.obj", Files.write(folder.resolve("a.obj"), triangle).toUri(),
            "/P/b.obj", URI.create("zip:" + zip.toUri() + "!/old%20doors/b.obj"),
            "/P/c.glb", memory.add("c.obj", triangle));
    ResolveMap map = ResolveMap.of(uris, Extensions.installed().with(memory));
    assertThat(map.filesBelow("/P")).containsExactly("/P/a.obj", "/P/b.obj", "/P/c.glb");
    for (String path : map.paths()) {
      assertThat(
              ContentLoader.standard().asset(map.find(path).orElseThrow()).content().mesh().area())
          .isEqualTo(2);
    }
    assertThat(map.find("/P/d.obj")).isEmpty();
    assertThat(map.over(Workspace.inMemory(Map.of("/P/d.obj", triangle))).find("/P/d.obj"))
        .isPresent();
    assertThatThrownBy(
            () ->
                ResolveMap.of(
                    Map.of("/P/e.obj", URI.create("vault:e.obj")), Extensions.installed()))
        .hasMessage("no adaptor reads vault:e.obj");
  }

  @Test
  void oneModelInTwoResolveMapsHasTheMaterialsOfEach() throws IOException {
    MemoryAdaptor memory = new MemoryAdaptor();
    URI model =
        memory.add(
            "a.obj", ("mtllib a.mtl\nusemtl m\n" + TRIANGLE).getBytes(StandardCharsets.UTF_8));
    ContentLoader loader = ContentLoader.standard();
    for (double opacity : List.of(0.25, 0.75)) {
      URI library =
          memory.add("a.mtl", ("newmtl m\nd " + opacity).getBytes(StandardCharsets.UTF_8));
      ResolveMap map =
          ResolveMap.of(
              Map.of("/P/a.obj", model, "/P/a.mtl", library), Extensions.NONE.with(memory));
      Face face = loader.asset(map.find("/P/a.obj").orElseThrow()).content().mesh().faces().get(0);
      assertThat(face.surface().material().get(MaterialNumber.OPACITY)).isEqualTo(opacity);
    }
  }

  @Test
  void optionsAreValidatedAndSwitchEachOtherOff() {
    Encoder encoder = Extensions.installed().forFile(Encoder.class, "A.GLB").orElseThrow();
    assertThatThrownBy(() -> Options.of(encoder, Map.of("instancng", "true")))
        .hasMessageContaining("no option 'instancng'", "instancing");
    assertThatThrownBy(() -> Options.of(encoder, Map.of("split-size", "1.5")))
        .hasMessage("the option 'split-size' takes a whole number from 1 to 2000, not '1.5'");
    Options options =
        Options.of(encoder, Map.of("merge-vertices", "false", "merge-distance", "0.1"));
    assertThat(options.withoutEffect()).extracting(Option::key).containsExactly("merge-distance");
    assertThat(options.withoutEffect().get(0).state(options)).isEqualTo(Option.State.DISABLED);
  }

  @Test
  void uniqueNamesNeverCollideWithTheirOwnNumbering() {
    UniqueNames names = new UniqueNames(UnaryOperator.identity());
    assertThat(Stream.of("a", "a_3", "a", "a", "a_2", "a_1").map(names::claim).toList())
        .containsExactly("a", "a_3", "a_2", "a_4", "a_2_2", "a_1");
  }
}
