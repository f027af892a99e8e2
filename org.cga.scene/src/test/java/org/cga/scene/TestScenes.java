package org.cga.scene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;
import org.cga.scene.live.LiveScene;

/** Writes the files of small scenes into a folder. In JSON, ' stands for ". */
public record TestScenes(Path folder) {
  public static final CgaCompiler CGA = new CgaCompiler();
  public static final RuleCompiler COMPILER = file -> CGA.compile(FolderWorkspace.open(file));

  public static LiveScene live(long mostLeaves) {
    ContentLoader loader = ContentLoader.standard();
    return new LiveScene(COMPILER, () -> Generator.builder().loader(loader), mostLeaves);
  }

  public Path rules(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  public Path json(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  public SceneDocument scene(String members) throws IOException {
    return SceneFile.read(json("test.scene.json", "{'version': 1, " + members + "}"));
  }

  public Path map(String name, String... features) throws IOException {
    return map(name, List.of(features));
  }

  public Path map(String name, List<String> features) throws IOException {
    return json(
        name,
        "{'type': 'FeatureCollection', 'crs': null, 'features': ["
            + String.join(",", features)
            + "]}");
  }

  /** A lot of 10 m by 10 m that starts so far east. */
  public static String square(double east, String properties) {
    return ("{'type': 'Feature', 'properties': {%s}, 'geometry': {'type': 'Polygon', 'coordinates':"
            + " [[[%2$s,0],[%3$s,0],[%3$s,10],[%2$s,10],[%2$s,0]]]}}")
        .formatted(properties, east, east + 10);
  }
}
