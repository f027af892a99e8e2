package org.cga.tests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.StreetEdits;
import org.cga.city.plane.Shapes2d;
import org.cga.render.scene.Scene;
import org.cga.runtime.geometry.Vec2;
import org.cga.scene.Draft;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;

/** A district of over 500 lots, each with a house and its facade, and with street rules. */
final class DraggedDistrict {
  private static final String LAYER = "District";
  private static final int LEAST_LOTS = 500;

  private final ShownScene shown = new ShownScene();
  private SceneDocument scene;
  private final List<String> crossings;
  private int drags;

  DraggedDistrict(String pattern, int extent) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/bench/scratch"));
    Files.writeString(folder.resolve("drag.cga"), Town.HOUSES + "\nLotInner --> Lot");
    String text =
        """
        {"version": 1, "layers": [{"name": "%s", "district": {"grow": "%s", "extent": %d}, "rules": "drag.cga",
         "streetRules": {"rules": "/ESRI.lib/rules/Streets/Street_Modern_Simple.cga"}}]}"""
            .formatted(LAYER, pattern, extent);
    scene = SceneFile.read(Files.writeString(folder.resolve("drag.scene.json"), text));
    shown.update(scene);
    Draft draft = shown.resultOf(scene).draftOf(LAYER).orElseThrow();
    long lots = draft.shapes().stream().filter(it -> it.name().startsWith("Lot")).count();
    if (lots < LEAST_LOTS) {
      throw new IllegalStateException("the district has only " + lots + " lots");
    }
    Drawing drawing = draft.drawing();
    crossings =
        drawing.nodes().keySet().stream().filter(it -> drawing.streetsAt(it).size() == 4).toList();
  }

  /** Moves the next crossing of four streets by 2 m, in a new direction. */
  Scene drag() {
    drags++;
    Draft draft = shown.resultOf(scene).draftOf(LAYER).orElseThrow();
    List<String> node = List.of(crossings.get(drags % crossings.size()));
    Vec2 shift = Shapes2d.heading(137.5 * drags).times(2);
    scene = draft.with(StreetEdits.move(draft.drawing(), node, shift)).applyTo(scene);
    return shown.update(scene);
  }

  Scene anew() {
    return new ShownScene().update(scene);
  }
}
