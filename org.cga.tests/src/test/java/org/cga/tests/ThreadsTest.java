package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.Test;

/** The number of threads changes nothing but the time. */
class ThreadsTest {
  private static final Program RANDOM_FACADE =
      Programs.compile(
          """
          Lot --> extrude(rand(6, 30)) comp(f) { side : split(y) { ~3 : Floor }* | top : roofHip(30) }
          Floor --> split(x) { ~2 : Bay }*
          Bay --> 30% : color(rand, 0, 0) primitiveCylinder report("Posts", rand) else : Wall.
          """);

  private static final List<InitialShape> LOTS =
      IntStream.range(0, 40)
          .mapToObj(
              lot -> Programs.lot("lot" + lot, new Vec3(60 * lot, 0, 0), 8 + lot, 9).seed(lot))
          .map(InitialShape.Builder::build)
          .toList();

  @Test
  void oneThreadAndManyWriteTheSameBytes() throws IOException {
    MemoryOutput one = exported(1, model -> {});
    MemoryOutput many = exported(4, model -> {});

    assertThat(one.files()).containsKeys("town.glb", "town.obj", "town.csv");
    one.files()
        .forEach((name, bytes) -> assertThat(many.files().get(name)).as(name).isEqualTo(bytes));
  }

  @Test
  void modelsArePreparedOnOtherThreadsAndDeliveredInOrderOnTheCallers() throws IOException {
    Set<Thread> preparing = ConcurrentHashMap.newKeySet();
    Set<Thread> delivering = ConcurrentHashMap.newKeySet();
    List<InitialShape> delivered = new ArrayList<>();
    GenerationListener listener =
        new GenerationListener() {
          @Override
          public void onModel(Model model) {
            delivering.add(Thread.currentThread());
            delivered.add(model.initialShape());
          }

          @Override
          public Runnable prepare(Model model) {
            preparing.add(Thread.currentThread());
            return () -> onModel(model);
          }
        };

    exported(4, listener);

    assertThat(preparing).isNotEmpty().doesNotContain(Thread.currentThread());
    assertThat(delivering).containsExactly(Thread.currentThread());
    assertThat(delivered).isEqualTo(LOTS);
  }

  private static MemoryOutput exported(int threads, GenerationListener listener)
      throws IOException {
    MemoryOutput output = new MemoryOutput();
    List<Export> exports =
        List.of(
            Export.to(output, "town.glb"),
            Export.to(output, "town.obj"),
            Export.to(output, "town.csv"));
    Generator.builder().threads(threads).build().generate(RANDOM_FACADE, LOTS, exports, listener);
    return output;
  }
}
