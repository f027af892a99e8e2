package org.cga.library.making;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cga.library.making.plants.Plants;
import org.cga.library.making.streets.StreetFurniture;
import org.cga.library.making.streets.StreetTextures;

/** Writes the library's assets into a folder. All chance is seeded, so each run gives the same. */
public final class MakeAssets {
  private MakeAssets() {}

  /** Makes the assets of one subject. */
  private interface Maker {
    void make(AssetFolder assets) throws IOException;
  }

  private static Map<String, Maker> makers() {
    Map<String, Maker> makers = new TreeMap<>();
    makers.put("facades", Facades::make);
    makers.put("grounds", Grounds::make);
    makers.put("letters", Letters::make);
    makers.put("plants", Plants::make);
    makers.put("roofs", Roofs::make);
    makers.put("streets", StreetTextures::make);
    makers.put("street-furniture", StreetFurniture::make);
    return makers;
  }

  /** Takes the folder, and then the names of makers, or none for all. */
  public static void main(String[] arguments) throws IOException {
    Map<String, Maker> makers = makers();
    Collection<String> names =
        arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : makers.keySet();
    if (!makers.keySet().containsAll(names)) {
      throw new IllegalArgumentException("the makers are " + makers.keySet());
    }
    for (String name : names) {
      makers.get(name).make(new AssetFolder(Path.of(arguments[0])));
    }
  }
}
