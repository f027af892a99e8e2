package org.cga.tests.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.value.Value;

/** What kept shape trees take of the heap. */
final class TreeMemory {
  private TreeMemory() {}

  /** For the facade on a building of about a million shapes. */
  static double bytesPerShape() {
    Program program = Workloads.compile(Workloads.FACADE);
    InitialShape lot = InitialShape.rectangle(1000, 760).attribute("height", Value.of(300)).build();
    long before = usedHeap();
    Model model =
        Workloads.sound(Generator.builder().keepTree(true).build().generate(program, lot));
    double bytes = (double) (usedHeap() - before) / count(model.tree().orElseThrow());
    Reference.reachabilityFence(model);
    return bytes;
  }

  /**
   * What the models and the renderer's scene of so many houses take, with their neighbours'
   * answers.
   */
  static double megabytesOfTown(int houses) throws IOException {
    long before = usedHeap();
    Town town = new Town(houses, Town.ASKING_HOUSES);
    double megabytes = (usedHeap() - before) / 1e6;
    Reference.reachabilityFence(town);
    return megabytes;
  }

  private static long count(ShapeNode node) {
    return 1 + node.children().stream().mapToLong(TreeMemory::count).sum();
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
