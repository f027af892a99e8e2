package org.cga.scene;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.EarlierModels;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/**
 * Edits, compiles and derives a building that nobody sees, so that Java has loaded and compiled
 * that code by the time of an author's first edit. It reads no file and changes no result.
 */
public final class Rehearsal {
  private static final int EDITS = 48;

  /** One edit in so many changes the whole building; the others change its windows. */
  private static final int EDITS_PER_HEIGHT = 3;

  private static final int LEDGE_SIDES = 32;

  private Rehearsal() {}

  /**
   * Takes a few seconds of one thread.
   *
   * @param show is handed each model, to do with it what it does with the real ones. The next model
   *     builds on one that it still holds
   */
  public static void run(ContentLoader loader, Consumer<Model> show) {
    Map<String, byte[]> files =
        Map.of(
            "/rehearsal/main.cga", new byte[0],
            "/rehearsal/parts.cga", read("rehearsal-parts.cga"),
            "/rehearsal/ledge.obj", ledge().getBytes(StandardCharsets.UTF_8));
    Resource file = Workspace.inMemory(files).find("/rehearsal/main.cga").orElseThrow();
    String template = new String(read("rehearsal.cga"), StandardCharsets.UTF_8);
    CgaCompiler compiler = new CgaCompiler();
    Generator generator =
        Generator.builder()
            .threads(1)
            .keepTree(true)
            .loader(loader)
            .reusing(new EarlierModels())
            .build();
    InitialShape lot = InitialShape.rectangle(32, 22).build();

    for (int edit = 0; edit < EDITS; edit++) {
      String text =
          template
              .replace("HEIGHT", Integer.toString(18 + edit / EDITS_PER_HEIGHT))
              .replace("DEPTH", "0.2" + edit);
      Program program = compiler.compile(file, Map.of(file.uri(), text)).program().orElseThrow();
      show.accept(generator.generate(program, lot));
    }
  }

  /** An open tube along x, with normals and texture coordinates as modelling tools write them. */
  private static String ledge() {
    StringBuilder obj = new StringBuilder("vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n");
    for (int side = 0; side < LEDGE_SIDES; side++) {
      double angle = 360.0 * side / LEDGE_SIDES;
      String place = Angles.cosine(angle) + " " + Angles.sine(angle);
      obj.append("v 0 " + place + "\nv 1 " + place + "\nvn 0 " + place + "\n");
    }
    for (int side = 1; side <= LEDGE_SIDES; side++) {
      int next = side % LEDGE_SIDES + 1;
      obj.append("f " + (2 * side - 1) + "/1/" + side + " " + (2 * next - 1) + "/2/" + next);
      obj.append(" " + 2 * next + "/3/" + next + " " + 2 * side + "/4/" + side + "\n");
    }
    return obj.toString();
  }

  private static byte[] read(String name) {
    try (InputStream in = Rehearsal.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
