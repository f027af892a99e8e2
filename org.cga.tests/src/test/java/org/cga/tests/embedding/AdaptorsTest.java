package org.cga.tests.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.resolve.ListingAdaptor;
import org.cga.runtime.resolve.ResolveMap;
import org.cga.runtime.resolve.StreamingAdaptor;
import org.cga.tests.Cga;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adaptors that list and stream. */
class AdaptorsTest {
  private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 2 0\nf 1 2 3";

  @TempDir Path folder;

  /** Its one file has no end, and its listing has whatever path it is given. */
  private record Endless(String path) implements StreamingAdaptor, ListingAdaptor {
    @Override
    public String name() {
      return "Endless";
    }

    @Override
    public List<String> schemes() {
      return List.of("endless");
    }

    @Override
    public String revision(URI uri) {
      return "constant";
    }

    @Override
    public Map<String, URI> list(URI container) {
      return Map.of(path, URI.create("endless:sevens.bin"));
    }

    @Override
    public InputStream open(URI uri) {
      return new InputStream() {
        @Override
        public int read() {
          return 7;
        }

        @Override
        public int read(byte[] bytes, int start, int length) {
          Arrays.fill(bytes, start, start + length, (byte) 7);
          return length;
        }
      };
    }
  }

  @Test
  void rulesFindWhatAnArchiveLists() throws IOException {
    Path zip = folder.resolve("all parts.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("doors/old oak #2.obj", "doorstep.obj")) {
        out.putNextEntry(new ZipEntry(name));
        out.write(TRIANGLE.getBytes(StandardCharsets.UTF_8));
      }
    }

    URI doors = URI.create("zip:" + zip.toUri() + "!/doors");
    ResolveMap map = ResolveMap.listing("/Town/doors", doors, Extensions.installed());

    assertThat(map.paths()).containsExactly("/Town/doors/old oak #2.obj");
    Program program =
        new Scratch(folder)
            .compile("Lot --> print(assetInfo(fileRandom(\"/Town/doors/*.obj\"), sy))");
    InitialShape lot = InitialShape.rectangle(1, 1).workspace(map).build();
    assertThat(Generator.builder().build().generate(program, lot).printed())
        .extracting(Model.Printed::text)
        .containsExactly("2");
    assertThatThrownBy(
            () -> ResolveMap.listing("/Town", URI.create(doors + "x"), Extensions.installed()))
        .hasMessageContaining("there is no file below 'doorsx'");
  }

  @Test
  void aFolderListsNothingHiddenOrOutside() throws IOException {
    Cga files = new Cga(folder);
    files.write("parts/deep/a.obj", TRIANGLE);
    files.write("parts/.hidden.obj", TRIANGLE);
    Files.createSymbolicLink(
        folder.resolve("parts/link.obj"), Path.of(files.write("outside.obj", TRIANGLE)));
    ResolveMap map =
        ResolveMap.listing("/Town", folder.resolve("parts").toUri(), Extensions.installed());
    assertThat(map.paths()).containsExactly("/Town/deep/a.obj");
    assertThat(map.find("/Town/deep/a.obj").orElseThrow().read())
        .asString(StandardCharsets.UTF_8)
        .isEqualTo(TRIANGLE);
  }

  @Test
  void aStreamIsNotReadToItsEndAndAListingStaysInItsFolder() throws IOException {
    URI root = URI.create("endless:all");
    ResolveMap map =
        ResolveMap.listing("/Town", root, Extensions.installed().with(new Endless("a.bin")));
    try (InputStream content = map.find("/Town/a.bin").orElseThrow().open()) {
      assertThat(content.readNBytes(3)).containsExactly(7, 7, 7);
    }
    assertThatThrownBy(
            () ->
                ResolveMap.listing(
                    "/Town", root, Extensions.installed().with(new Endless("../a.bin"))))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
