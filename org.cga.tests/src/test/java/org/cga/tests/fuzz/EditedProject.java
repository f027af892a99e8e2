package org.cga.tests.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;

/**
 * A small project and its lots, which change a little at a time. In its files, {@code «a¦b»} marks
 * a place that holds one of several texts.
 */
final class EditedProject {
  private static final Pattern PLACE = Pattern.compile("«(.*?)»", Pattern.DOTALL);

  private static final String MAIN =
      """
      «¦// a note\n¦\n\n»version "2025.1"
      import parts : "parts.cga" «¦(depth = 0.4)¦(Sill --> color("#00ff00") Stone.)»
      «¦attr unused = 1¦const first = rand(3)»
      attr height = «9¦12¦rand(7, 13)»
      attr tint = "«#ff0000¦#0000ff»"
      attr level = 0
      «attr bay =¦const bay =¦bay =» «4¦5¦rand(3, 6)»
      half(x) = x / «2¦3¦print(2)»
      pier = «0.5¦half(1)¦half(bay) / 4»

      @StartRule
      Lot --> «¦report("Lot", geometry.area)¦print(streetWidth(0))» extrude(height) «¦label("mass")»
          «Mass¦Mass Wing¦Wing Mass»
      attr streetWidth(edge) = 0
      Wing --> t(«4¦7¦-3», 0, 2) s('0.7, '0.6, '1.3) «Mass¦Block.»
      Mass --> comp(f) { side : Facade | top : «Roof¦Roof.¦Undefined» }
      «¦Undefined --> extrude(1)»
      Facade --> setupProjection(0, scope.xy, «2¦3», 2) projectUV(0)
          split(y) { ~«3¦4» : «set(level, split.index)¦» Storey(split.index«¦ + 1») }*
      Storey(n) «¦with (spare := n * 2)¦with (a := "x" b := rand)» -->
          split(x) { ~bay : Bay(«n¦n + level¦n > 0») }*
      Bay(n) -->
          case «touches()¦inside(intra)¦overlaps(inter)¦false¦p(0.3)¦contextCount(all, "mass") > 3» : Wall
          else : «¦print(n)¦print(getTreeKey())» split(x) { pier : Wall | ~1 : Window | pier : Wall }
      Window --> «parts.Window¦parts(depth = level / 10).Window¦parts(Sill --> Wall).Window¦inline parts.Window Pane.»
      Wall --> «color(tint)¦set(tint, "#00ff00") Painted¦report("Wall", geometry.area)¦texture("none.png")»
      Painted --> color(tint) «¦set(sel("level"), 7)¦NIL»
      Roof --> «roofHip(30)¦inline(unify) { Turret t(1, 0, 0) Turret }¦Odd¦Stairs(0)»
      Turret --> extrude(«2¦height / 4») «¦print(level)¦set(level, 3)¦Cap»
      Cap --> s('«0.5¦0.8», '1, '1)
      Stairs(n) --> case n < «3¦5¦900» : t(0, 0, 1) Step. Stairs(n + 1) else : NIL
      Odd --> ODD
      """;

  private static final String PARTS =
      """
      «¦\n¦/* moved */ »attr depth = «0.2¦0.3»
      Window --> Sill t(0, 0, -depth) «Glass¦Glass Frame¦Frame Glass»
      extension Sill --> s('1, 0.1, «0.1¦0.2») i("builtin:cube") «¦tileUV(0, 0.7, ~1)»
      Glass --> tileUV(0, «'1¦0.9¦(0/0)», 1) «¦translateUV(0, floor(rand(3)) / 3, 0)»
      Frame --> s('1, '1, 0.1) i(«"frame.obj"¦fileRandom("*.obj")¦"spare.obj"»)
      """;

  private static final String FRAME =
      "mtllib frame.mtl\nusemtl wood\nv 0 0 0\nv 1 0 0\nv 0 1 «0¦1¦0.25»\nv 1 1 1\nf 1 2 3\nf 2 4 3\n";

  private static final String MATERIAL = "newmtl wood\nKd «1 0 0¦0 0.5 0¦0 0 0.25»\n";

  private final Path folder;
  private final Random random;
  private final Map<String, String> templates = new LinkedHashMap<>();
  private final List<Place> places = new ArrayList<>();
  private final Map<String, String> written = new HashMap<>();
  private final Map<String, Value> given = new HashMap<>();
  private String odd = "Odd.";
  private double gap;
  private boolean hasSpare;
  private long clock;

  private static final class Place {
    private final List<String> texts;
    private int chosen;

    Place(String alternatives) {
      texts = List.of(alternatives.split("¦", -1));
    }
  }

  EditedProject(Path folder, Random random) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.random = random;
    templates.put("main.cga", MAIN);
    templates.put("parts.cga", PARTS);
    templates.put("frame.obj", FRAME);
    templates.put("frame.mtl", MATERIAL);
    for (String template : templates.values()) {
      PLACE.matcher(template).results().forEach(found -> places.add(new Place(found.group(1))));
    }
    places.forEach(place -> place.chosen = random.nextInt(place.texts.size()));
    write();
  }

  Resource main() {
    return FolderWorkspace.open(folder.resolve("main.cga"));
  }

  /** Two lots, which may touch. They are made anew each time, as when a map is read again. */
  List<InitialShape> lots() {
    InitialShape first = InitialShape.rectangle(9, 7).attributes(given).build();
    Mesh beside = first.geometry().transformed(Transform.translation(new Vec3(9 + gap, 0, 0)));
    return List.of(first, InitialShape.builder("next", beside).seed(5).build());
  }

  /** Changes one thing. */
  void edit() throws IOException {
    switch (random.nextInt(24)) {
      case 0 -> given.put("height", Value.of(6 + 3 * random.nextInt(3)));
      case 1 -> given.put("parts.depth", Value.of(random.nextInt(3) / 10.0));
      case 2 -> given.put("streetWidth", Value.of(random.nextInt(3) + ",1,1,1"));
      case 3 -> gap = gap == 0 ? 5 : 0;
      case 4 -> hasSpare = !hasSpare;
      case 5 -> odd = new RandomRules(random).body(1);
      default -> {
        Place place = places.get(random.nextInt(places.size()));
        place.chosen =
            (place.chosen + 1 + random.nextInt(place.texts.size() - 1)) % place.texts.size();
      }
    }
    write();
  }

  private void write() throws IOException {
    Iterator<Place> next = places.iterator();
    for (Map.Entry<String, String> template : templates.entrySet()) {
      String text =
          PLACE
              .matcher(template.getValue())
              .replaceAll(
                  found -> {
                    Place place = next.next();
                    return Matcher.quoteReplacement(place.texts.get(place.chosen));
                  });
      write(template.getKey(), text.replace("ODD", odd));
    }
    if (hasSpare) {
      write("spare.obj", "v 0 0 0\nv 1 0 1\nv 0 1 0\nf 1 2 3\n");
    } else if (written.remove("spare.obj") != null) {
      Files.delete(folder.resolve("spare.obj"));
    }
  }

  /** Edits here follow each other faster than a file system's clock ticks. */
  private void write(String name, String text) throws IOException {
    if (!text.equals(written.put(name, text))) {
      Path file = Files.writeString(folder.resolve(name), text);
      Files.setLastModifiedTime(file, FileTime.from(++clock, TimeUnit.SECONDS));
    }
  }

  @Override
  public String toString() {
    return given + ", gap " + gap + "\n" + String.join("\n", new TreeMap<>(written).values());
  }
}
