package org.cga.tests.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.Cache;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.log.Log;
import org.cga.runtime.material.MaterialNumber;
import org.cga.tests.Cga;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each new loader here stands for a new run. The log tells what was decoded. */
class DiskCacheTest {
  private static final String MODEL =
      "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 2 0\nf 1 2 3\n";

  @TempDir Path folder;
  private final List<String> messages = new CopyOnWriteArrayList<>();
  private Log.Subscription log;
  private Scratch scratch;
  private Cga cga;

  @BeforeEach
  void listen() throws IOException {
    log = Log.subscribe(Level.DEBUG, (level, message) -> messages.add(message));
    scratch = new Scratch(folder);
    cga = new Cga(folder);
    cga.write("a.obj", MODEL);
    cga.write("a.mtl", "newmtl m\nKd 0.5 0 0\n");
  }

  @AfterEach
  void stopListening() {
    log.close();
  }

  private ContentLoader newRun(long mostBytes) throws IOException {
    messages.clear();
    return ContentLoader.of(
        Extensions.installed(), Cache.onDisk(folder.resolve("cache"), mostBytes));
  }

  private ContentLoader newRun() throws IOException {
    return newRun(1_000_000);
  }

  private Mesh model() throws IOException {
    return newRun().asset(scratch.open("a.obj")).content().mesh();
  }

  private boolean hasDecoded() {
    return messages.stream().anyMatch(message -> message.startsWith("decoded "));
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
      return files.filter(file -> file.toString().endsWith(".cgacache")).toList();
    }
  }

  @Test
  void aLaterRunOfTheManualsGeneratorDecodesNothing() throws IOException {
    Program program = scratch.compile("Lot --> print(assetInfo(\"a.obj\", sy))");
    for (boolean isFirst : List.of(true, false)) {
      messages.clear();

      Cache cache = Cache.onDisk(folder.resolve("cache"));
      Generator generator =
          Generator.builder().loader(ContentLoader.of(Extensions.installed(), cache)).build();

      assertThat(
              generator
                  .generate(program, InitialShape.rectangle(1, 1).build())
                  .printed()
                  .get(0)
                  .text())
          .isEqualTo("2");
      assertThat(hasDecoded()).isEqualTo(isFirst);
    }
  }

  @Test
  void everyFormatComesBackAsItsDecoderGivesIt() throws IOException {
    scratch.paint("wall.png", 0x80123456);
    String rules =
        Scratch.TEXTURED + " color(0.1, 0.2, 0.3) report(\"A\", 1) A. primitiveSphere(5, 4) B.";
    List<String> names =
        Stream.of("glb", "gltf", "obj", "dae", "fbx", "usdz", "stl", "ifc")
            .map(it -> "b." + it)
            .toList();
    assertThat(
            cga.generate(
                    rules,
                    names.stream()
                        .flatMap(name -> Stream.of("-o", cga.path(name)))
                        .toArray(String[]::new))
                .status())
        .isZero();
    for (String name : names) {
      Decoded<Asset> fresh = newRun().asset(scratch.open(name));
      Decoded<Asset> kept = newRun().asset(scratch.open(name));
      assertThat(hasDecoded()).as(name).isFalse();
      assertThat(kept.content().mesh().isSameAs(fresh.content().mesh())).as(name).isTrue();
      assertThat(kept.map(asset -> List.of(asset.metadata(), asset.statedUp())))
          .isEqualTo(fresh.map(asset -> List.of(asset.metadata(), asset.statedUp())));
      for (int index = 0; index < fresh.embedded().size(); index++) {
        assertThat(kept.embedded().get(index).read()).isEqualTo(fresh.embedded().get(index).read());
      }
    }
    newRun().image(scratch.open("wall.png"));
    assertThat(newRun().image(scratch.open("wall.png")).pixel(7, 7)).isEqualTo(0x80123456);
    assertThat(hasDecoded()).isFalse();
  }

  @Test
  void aChangeIsSeenEvenIfTimeAndSizeStay() throws IOException {
    model();
    replaceUnnoticed("a.obj", "0 2 0", "0 4 0");
    assertThat(model().area()).isEqualTo(2);
    replaceUnnoticed("a.mtl", "0.5", "0.7");
    assertThat(model().faces().get(0).surface().material().get(MaterialNumber.COLOR_R))
        .isEqualTo(0.7);
    Files.delete(folder.resolve("a.mtl"));
    assertThat(newRun().asset(scratch.open("a.obj")).flaws()).hasSize(1);
  }

  private void replaceUnnoticed(String name, String old, String replacement) throws IOException {
    Path file = folder.resolve(name);
    FileTime time = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(
        Files.writeString(file, Files.readString(file).replace(old, replacement)), time);
  }

  @Test
  void aLibraryThatNoFaceNeedsIsSeenWhenItAppears() throws IOException {
    cga.write("a.obj", MODEL.replace("usemtl m\n", "").replace("a.mtl", "late.mtl"));
    assertThat(newRun().asset(scratch.open("a.obj")).flaws()).isEmpty();
    cga.write("late.mtl", "newmtl m\n");
    assertThat(newRun().asset(scratch.open("a.obj")).links().get(0).target()).isPresent();
  }

  @Test
  void aDamagedEntryIsMadeAgain() throws IOException {
    Mesh right = model();
    Path entry = entries().get(0);
    byte[] whole = Files.readAllBytes(entry);
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      byte[] damaged = Arrays.copyOf(whole, round < 10 ? round * round * 3 : whole.length);
      if (round >= 10) {
        damaged[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(8));
      }
      Files.write(entry, damaged);
      assertThat(model().isSameAs(right)).isTrue();
      assertThat(hasDecoded()).isTrue();
      assertThat(entry).hasBinaryContent(whole);
    }
  }

  @Test
  void itStaysWithinItsSizeAndKeepsWhatWasUsedLast() throws IOException {
    Path foreign = Path.of(cga.write("cache/notes.txt", "mine"));
    newRun(40_960).asset(scratch.open("a.obj"));
    for (int index = 0; index < 25; index++) {
      for (Path entry : entries()) {
        Files.setLastModifiedTime(
            entry, FileTime.from(Files.getLastModifiedTime(entry).toInstant().minusSeconds(10)));
      }
      newRun(40_960).asset(scratch.open("a.obj"));
      assertThat(hasDecoded()).isFalse();
      scratch.paint("wall.png", index);
      newRun(40_960).image(scratch.open("wall.png"));
      assertThat(entries()).hasSizeLessThanOrEqualTo(10);
    }
    assertThat(entries()).hasSizeGreaterThan(5);
    assertThat(foreign).hasContent("mine");
  }

  @Test
  void runsThatWriteAndTrimAtOnceAllGetTheRightImages() throws Exception {
    for (int color = 0; color < 8; color++) {
      scratch.paint(color + ".png", Scratch.RED + color);
    }
    List<Callable<Boolean>> runs = new ArrayList<>();
    for (int run = 0; run < 120; run++) {
      int color = run / 3 % 8;
      ContentLoader loader = newRun(20_000);
      runs.add(() -> loader.image(scratch.open(color + ".png")).pixel(3, 3) == Scratch.RED + color);
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<Boolean> isRight : threads.invokeAll(runs)) {
        assertThat(isRight.get()).isTrue();
      }
    } finally {
      threads.shutdown();
    }
    assertThat(messages).noneMatch(message -> message.contains("damaged"));
  }

  @Test
  void aFolderThatCannotBeWrittenIsToldOfAndDoesNoHarm() throws IOException {
    ContentLoader loader = newRun();
    Files.delete(folder.resolve("cache"));
    assertThat(loader.asset(scratch.open("a.obj")).content().mesh().area()).isEqualTo(1);
    assertThat(messages).anyMatch(message -> message.startsWith("the cache cannot be written"));
  }
}
