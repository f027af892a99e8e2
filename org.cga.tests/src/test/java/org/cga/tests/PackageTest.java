package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cga.formats.internal.archive.SevenZipWriter;
import org.cga.formats.packages.RulePackage;
import org.cga.runtime.decode.Image;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rule packages: what goes in, what comes out, and what is refused. */
class PackageTest {
  private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
  private static final byte[] PNG = Image.painted(1, 1, (column, row) -> -1).toPng();

  private static final String RULES =
      """
      import trees : "/Library/rules/trees.cga"
      attr kind = "oak"
      @File attr spare = "spare.obj"
      Lot --> i("my doors/" + kind + ".obj") A.
              i(fileRandom("bins/*.obj")) B.
              i(readStringTable("parts.csv")[1]) C.
              print(fileSearch("bins/*")) trees.Tree
      """;

  private Cga cga;
  private String rules;

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    cga = new Cga(folder);
    rules = cga.write("ws/Town & Co/rules/main.cga", RULES);
    for (String name :
        List.of("my doors/oak", "my doors/ash", "spare", "bins/a", "bins/b", "listed", "unused")) {
      cga.write("ws/Town & Co/assets/" + name + ".obj", TRIANGLE);
    }
    cga.write("ws/Town & Co/.project", "");
    cga.write("ws/Library/.project", "");
    cga.write("ws/Town & Co/assets/parts.csv", "gate,listed.obj");
    cga.write("ws/Library/rules/trees.cga", "Tree --> i(\"tree.obj\")");
    cga.write(
        "ws/Library/assets/tree.obj",
        "mtllib tree.mtl\nusemtl Bark\nvt 0 0\n" + TRIANGLE.replace("f 1 2 3", "f 1/1 2/1 3/1"));
    cga.write("ws/Library/assets/tree.mtl", "newmtl Bark\nmap_Kd bark.png");
    Files.write(folder.resolve("ws/Library/assets/bark.png"), PNG);
  }

  private byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(Path.of(cga.path(name)));
  }

  private String archive(String name, Map<String, String> entries) throws IOException {
    SevenZipWriter archive = new SevenZipWriter();
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      archive.add(entry.getKey(), entry.getValue().getBytes(StandardCharsets.UTF_8));
    }
    try (OutputStream file = Files.newOutputStream(Path.of(cga.path(name)))) {
      archive.finish(file);
    }
    return cga.path(name);
  }

  @Test
  void aPackageHoldsWhatTheRulesCanReachAndSaysWhy() {
    Cga.Result result = cga.run("pack", rules, "-o", cga.path("a.rpk"));
    assertThat(result.lines())
        .map(line -> line.replaceAll("  +", ": "))
        .containsExactly(
            ".ws/Library/assets/bark.png: named in tree.mtl",
            ".ws/Library/assets/tree.mtl: named in tree.obj",
            ".ws/Library/assets/tree.obj: named at trees.cga:1",
            ".ws/Library/rules/trees.cga: imported",
            "assets/bins/a.obj: matches 'bins/*.obj' at main.cga:5",
            "assets/bins/b.obj: matches 'bins/*.obj' at main.cga:5",
            "assets/listed.obj: named in parts.csv",
            "assets/my doors/ash.obj: matches 'my doors/*.obj' at main.cga:4",
            "assets/my doors/oak.obj: named at main.cga:4",
            "assets/parts.csv: named at main.cga:6",
            "assets/spare.obj: named at main.cga:3",
            "bin/main.cgb: compiled from main.cga",
            "rules/main.cga: the rule file");
  }

  @Test
  void whatOneFilePassesToAnotherIsPackedToo() throws IOException {
    cga.write(
        "ws/Town & Co/rules/inner.cga", "Own --> Put(\"spare\")\nPut(name) --> i(name + \".obj\")");
    cga.write(
        "ws/Town & Co/rules/outer.cga",
        "import inner : \"inner.cga\"\nPass(name) --> inner.Put(name)");
    String main =
        cga.write(
            "ws/Town & Co/rules/a.cga",
            "import outer : \"outer.cga\"\nLot --> outer.Pass(\"listed\")");

    assertThat(cga.run("pack", main, "-o", cga.path("a.rpk")).out())
        .contains("assets/listed.obj", "assets/spare.obj")
        .doesNotContain("unused.obj");
  }

  @Test
  void aPackageGivesTheSameModelAsItsProjectAndAlwaysHasTheSameBytes() throws IOException {
    cga.run("pack", rules, "-o", cga.path("elsewhere/a.rpk"));
    Cga.Result project =
        cga.run("generate", rules, "--attr", "kind=ash", "-o", cga.path("project.glb"));
    Cga.Result packed =
        cga.run(
            "generate",
            cga.path("elsewhere/a.rpk"),
            "--attr",
            "kind=ash",
            "-o",
            cga.path("packed.glb"));
    assertThat(packed.err()).doesNotContain("warning", "error");
    assertThat(packed.out()).isEqualTo(project.out()).startsWith("/Town & Co/assets/bins/a.obj;");
    assertThat(bytes("packed.glb")).isEqualTo(bytes("project.glb"));

    Path unpacked =
        RulePackage.open(Path.of(cga.path("elsewhere/a.rpk"))).unpackInto(Path.of(cga.path("new")));
    cga.run("pack", unpacked.toString(), "-o", cga.path("again.rpk"));
    assertThat(bytes("again.rpk")).isEqualTo(bytes("elsewhere/a.rpk"));
  }

  @Test
  void aMissingFileIsRefusedWithItsLine() throws IOException {
    Files.delete(Path.of(cga.path("ws/Library/assets/bark.png")));
    Files.delete(Path.of(cga.path("ws/Town & Co/assets/parts.csv")));
    Cga.Result result = cga.run("pack", rules, "-o", cga.path("a.rpk"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .containsPattern(
            "main.cga:6:\\d+: error: 'parts.csv' was not found; looked for /Town & Co/assets/parts.csv")
        .containsPattern("trees.cga:1:\\d+: error: .*tree.mtl: 'bark.png' was not found");
    assertThat(Path.of(cga.path("a.rpk"))).doesNotExist();
    assertThat(cga.run("pack", rules, "-o", cga.path("a.rpk"), "--allow-missing").status())
        .isZero();
  }

  @Test
  void includeAddsFilesAsRulesOrAsTheShellNameThem() {
    for (String name :
        List.of("unused.obj", "un*", "assets", cga.path("ws/Town & Co/assets/unused.obj"))) {
      assertThat(cga.run("pack", rules, "-o", cga.path("a.rpk"), "--include", name).out())
          .contains("assets/unused.obj");
    }
    assertThat(cga.run("pack", rules, "-o", cga.path("a.rpk"), "--include", "absent.obj").err())
        .contains("no file in the workspace matches 'absent.obj'");
  }

  @Test
  void unpackingReplacesNothing() throws IOException {
    cga.run("pack", rules, "-o", cga.path("a.rpk"));
    Path mine = Path.of(cga.write("new/Town & Co/rules/main.cga", "mine"));
    assertThatThrownBy(
            () -> RulePackage.open(Path.of(cga.path("a.rpk"))).unpackInto(Path.of(cga.path("new"))))
        .hasMessageContaining("main.cga: the file exists");
    assertThat(mine).hasContent("mine");
    assertThat(Path.of(cga.path("new/Library/rules/trees.cga"))).doesNotExist();
  }

  @Test
  void inCityEnginesLayoutTheCompiledFileTellsTheMainOne() throws IOException {
    String file =
        archive(
            "a.rpk",
            Map.of(
                ".resolvemap.xml",
                    "<resolvemap><entry key=\"/Old Town/rules/b.cga\" value=\"rules/b.cga\"/></resolvemap>",
                "bin/b.cgb", "",
                "bin/b$part.cgb", "",
                "rules/a.cga", "Part --> print(assetInfo(\"/Library/x.obj\", sy))",
                "rules/b.cga", "import part : \"/Old Town/rules/a.cga\"\nLot --> part.Part",
                ".ws/Library/x.obj", TRIANGLE.replace("0 1 0", "0 7 0")));
    assertThat(cga.run("generate", file).out()).isEqualTo("7\n");
    assertThat(cga.run("info", file).out()).contains("Lot");
  }

  @Test
  void theFirstVersionOfOurPackagesOpensAndALaterOneIsNamed() throws IOException {
    Map<String, String> entries =
        new HashMap<>(Map.of("a.cga", "Lot --> print(1)", "b.cga", "Lot --> print(2)"));
    entries.put(".cga-package.json", "{\"version\":1,\"rules\":\"b.cga\"}");
    assertThat(cga.run("generate", archive("a.rpk", entries)).out()).isEqualTo("2\n");
    entries.put(".cga-package.json", "{\"version\":3}");
    assertThat(cga.run("generate", archive("b.rpk", entries)).err())
        .contains("has version 3", "later release");
  }

  @Test
  void packagesThatCannotRunOrMeanHarmAreRefusedByName() throws IOException {
    assertThat(cga.run("generate", archive("a.rpk", Map.of("bin/a.cgb", "x"))).err())
        .contains("a.rpk", "bin/a.cgb", "it is no compiled rule file");
    for (String entry : List.of("../x.cga", "rules/../../x.cga", "/x.cga", "C:/x.cga")) {
      assertThat(cga.run("info", archive("b.rpk", Map.of(entry, "x"))).err())
          .contains("the entry '" + entry + "' is refused: it climbs out of its folder");
    }
    String entity = "<!DOCTYPE a [<!ENTITY x SYSTEM \"other.txt\">]><resolvemap>&x;</resolvemap>";
    assertThat(
            cga.run("info", archive("c.rpk", Map.of("a.cga", "", ".resolvemap.xml", entity))).err())
        .contains("c.rpk!/.resolvemap.xml:1: XML with a DOCTYPE is refused");
    assertThat(cga.run("info", cga.write("d.rpk", "text")).err())
        .contains("d.rpk: the content is no 7z or zip archive");
  }

  @Test
  void anEntryThatExpandsPastTheLimitIsRefusedUnread() throws IOException {
    try (ZipOutputStream archive =
        new ZipOutputStream(Files.newOutputStream(Path.of(cga.path("a.rpk"))))) {
      archive.setLevel(1);
      archive.putNextEntry(new ZipEntry("a.cga"));
      for (int megabyte = 0; megabyte <= 256; megabyte++) {
        archive.write(new byte[1_000_000]);
      }
    }
    assertThat(cga.run("info", cga.path("a.rpk")).err())
        .contains("the entry 'a.cga' expands past the limit of 256 MB");
  }

  @Test
  void aBranchThatFileExistsRulesOutIsNeitherPackedNorMissed() throws IOException {
    String fallbacks =
        """
        const folder = case fileExists("parts.csv") : "bins" else : "/Library/assets"
        const lacksSign = !fileExists("sign" + ".obj")
        Lot --> i(folder + "/a.obj") A. Sign Extra("none.obj") Extra("spare.obj")
        Sign --> case lacksSign : i("listed.obj") else : i("sign.obj") i("unused.obj")
        Extra(file) --> case fileExists(file) : i(file) else : NIL
        """;
    cga.write("ws/Town & Co/rules/main.cga", fallbacks);

    Cga.Result packed = cga.run("pack", rules, "-o", cga.path("a.rpk"));

    assertThat(packed.out() + packed.err())
        .contains("bins/a.obj", "listed.obj", "spare.obj")
        .doesNotContain("Library", "unused.obj", "not found");
    assertThat(cga.run("generate", cga.path("a.rpk")).err()).doesNotContain("not found");
  }

  @Test
  void theFallbackIsDemandedWhereItIsTakenOrAUserCouldChooseIt() throws IOException {
    for (String file : List.of("const file = \"none.obj\"", "attr file = \"spare.obj\"")) {
      cga.write(
          "ws/Town & Co/rules/main.cga",
          file + "\nLot --> i(case fileExists(file) : file else : \"fallback.obj\")");

      assertThat(cga.run("pack", rules, "-o", cga.path("a.rpk")).err())
          .contains("'fallback.obj' was not found")
          .doesNotContain("'none.obj'");
    }
  }

  @Test
  void rulesInAPackageReachOnlyItAndItsLibraries() throws IOException {
    String file =
        archive(
            "ws/a.rpk", Map.of("a.cga", "Lot --> print(fileExists(\"/Library/assets/tree.obj\"))"));
    assertThat(cga.run("generate", file).out()).isEqualTo("false\n");
    assertThat(cga.run("generate", file, "--library", cga.path("ws/Library")).out())
        .isEqualTo("true\n");
  }
}
