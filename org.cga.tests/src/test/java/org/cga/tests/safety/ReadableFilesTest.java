package org.cga.tests.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cga.tests.Cga;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A rule file may come from anyone, so it reads its project and the libraries and no more. */
class ReadableFilesTest {
  private static final String SECRET = "a private note";

  @TempDir private Path folder;
  private Cga cga;

  @BeforeEach
  void writeSecret() throws IOException {
    cga = new Cga(folder);
    cga.write("Documents/notes.txt", SECRET);
  }

  private Cga.Result print(String ruleFile, String expression, String... flags) throws IOException {
    String rules = cga.write(ruleFile, "Lot --> print(" + expression + ") X.");
    return cga.run(
        Stream.concat(Stream.of("generate", rules), Stream.of(flags)).toArray(String[]::new));
  }

  private static String textOf(String path) {
    return "readTextFile(\"" + path + "\")";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/Documents/notes.txt",
        "../Documents/notes.txt",
        "..\\\\documents\\\\NOTES.txt",
        "../../../../../../../Documents/notes.txt"
      })
  void aFolderBesideTheProjectIsRefused(String path) throws IOException {
    Cga.Result result = print("Downloads/house.cga", textOf(path), "-o", cga.path("a.glb"));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).doesNotContain(SECRET);
    assertThat(result.err()).contains("--library");
    assertThat(folder.resolve("a.glb")).doesNotExist();
  }

  @Test
  void norIsItSearchedImportedOrPacked() throws IOException {
    cga.write("Documents/secret.cga", "Hall --> X.");
    String importer =
        cga.write("Downloads/a.cga", "import s : \"/Documents/secret.cga\"\nLot --> s.Hall");
    String probe =
        "fileSearch(\"/Documents/*\") + fileSearch(\"*.txt\") + fileExists(\"/Documents/notes.txt\")";

    assertThat(print("Downloads/b.cga", probe).lines()).containsExactly("false");
    assertThat(cga.run("generate", importer).err()).contains("--library", "import-not-found");
    print("Downloads/c.cga", textOf("/Documents/notes.txt"));
    Cga.Result packed =
        cga.run("pack", cga.path("Downloads/c.cga"), "-o", cga.path("c.rpk"), "--allow-missing");
    assertThat(packed.lines())
        .map(line -> line.split(" ", 2)[0])
        .containsExactly("bin/c.cgb", "c.cga");
  }

  @Test
  void aNeighbourCountsOnlyIfBothAreProjects() throws IOException {
    String reading = textOf("/Documents/notes.txt");
    cga.write("Documents/.project", "");
    assertThat(print("Town/a.cga", reading).out()).doesNotContain(SECRET);

    cga.write("Town/.project", "");
    assertThat(print("Town/a.cga", reading).out()).contains(SECRET);

    Files.delete(folder.resolve("Documents/.project"));
    assertThat(print("Town/a.cga", reading).out()).doesNotContain(SECRET);
    assertThat(print("Town/a.cga", reading, "--library", cga.path("Documents")).out())
        .contains(SECRET);
  }

  @ParameterizedTest
  @ValueSource(strings = {".env", ".git/config", "assets/.keys/id.txt"})
  void hiddenFilesNeverCount(String path) throws IOException {
    cga.write("Town/" + path, SECRET);
    Files.createSymbolicLink(folder.resolve("Town/link.txt"), Path.of(path));

    Cga.Result result = print("Town/a.cga", textOf(path) + " + " + textOf("link.txt"));

    assertThat(result.out()).doesNotContain(SECRET);
    assertThat(result.err()).contains("is hidden");
  }

  @Test
  void aLinkCountsAsWhatItLeadsTo() throws IOException {
    cga.write("Town/own.txt", "ours");
    Files.createSymbolicLink(folder.resolve("Town/assets"), folder.resolve("Documents"));
    Files.createSymbolicLink(folder.resolve("Town/same.txt"), Path.of("own.txt"));
    String both = textOf("notes.txt") + " + " + textOf("same.txt");

    assertThat(print("Town/a.cga", both).lines()).containsExactly("ours");
    assertThat(print("Town/a.cga", both, "--library", cga.path("Documents")).lines())
        .containsExactly(SECRET + "ours");
  }

  @Test
  void anAssetCannotNameWhatTheRulesCannot() throws IOException {
    cga.write("Documents/private.mtl", "newmtl m\nKd 1 0 0");
    cga.write(
        "Town/a.obj",
        "mtllib ../Documents/private.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl m\nf 1 2 3");
    String rules = cga.write("Town/a.cga", "Lot --> i(\"a.obj\") print(material.color.g)");

    Cga.Result result = cga.run("generate", rules);

    assertThat(result.lines()).containsExactly("1");
    assertThat(result.err()).contains("--library");
  }

  @ParameterizedTest
  @ValueSource(strings = {"house.cga", "rules/house.cga"})
  void aLooseFileDoesNotGetAllOfHome(String ruleFile) throws IOException {
    cga.write("beside.txt", "beside ");
    cga.write("assets/sign.txt", "sign ");
    String all =
        String.join(
            " + ",
            textOf("beside.txt"),
            textOf("sign.txt"),
            textOf("Documents/notes.txt"),
            "fileSearch(\"*notes*\")");
    String home = System.setProperty("user.home", folder.toString());
    try {
      assertThat(print(ruleFile, all).lines()).containsExactly("beside sign ");
    } finally {
      System.setProperty("user.home", home);
    }
  }
}
