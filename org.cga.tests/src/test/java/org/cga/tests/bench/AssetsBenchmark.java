package org.cga.tests.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.cga.lang.ide.assets.AssetList;
import org.cga.lang.paths.AssetKind;
import org.cga.runtime.resource.FolderWorkspace;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** What the Assets view does with a project of 5,000 files, apart from drawing those in sight. */
@State(Scope.Benchmark)
public class AssetsBenchmark {
  private static final int FILES = 5000;

  private Path project;
  private AssetList listed;

  @Setup
  public void makeFiles() throws IOException {
    project = Files.createTempDirectory("assets");
    for (int number = 0; number < FILES; number++) {
      Path folder = Files.createDirectories(project.resolve("assets/set" + number / 50));
      Files.createFile(folder.resolve("wall" + number + (number % 4 == 0 ? ".obj" : ".jpg")));
    }
    listed = list();
  }

  @TearDown
  public void removeFiles() throws IOException {
    MoreFiles.deleteRecursively(project, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  /** In the background, whenever assets change. */
  @Benchmark
  public AssetList list() {
    return AssetList.of(new FolderWorkspace(project, List.of()), "/" + project.getFileName());
  }

  /** On the UI thread, for each key in the search field. */
  @Benchmark
  public List<AssetList.Entry> search() {
    return listed.matching("set1 wall", EnumSet.allOf(AssetKind.class));
  }
}
