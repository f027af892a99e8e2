package org.cga.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.cga.formats.cgb.read.CgbReader;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Limits;
import org.cga.runtime.Program;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.link.Linker;
import org.cga.runtime.resource.Workspace;
import org.cga.scene.compiled.CgbCompiler;
import org.cga.tests.cgb.CompiledSamples;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Damaged compiled rules run, or are refused by name, with no internal error and little memory. */
class DamagedCompiledRulesTest {
  private static final long MOST_ALLOCATED_BYTES = 400L << 20;
  private static final String RULES =
      """
      import wing : "wing.cga" (depth = height / 2)
      @Range(min=1, max=9) attr height = 3
      attr names = ["a", "b"; "c", "d"]
      const steps = [1 : 3]
      twice(x) = x + x
      Lot --> extrude(twice(height)) set(material.opacity, 0.5) [ t('1, 0, 0) Part(twice("a")) ]
        comp(f) { 0 : NIL | side = wing.Wall | top : scatter(surface, 2, uniform) { Tree. } }
      Part(name) -->
        case name == "aa" && !(height >= 2) : print(names[1, 0] + steps[1])
        else : Sides
      Sides --> 30% : setback(comp(fe) { all : 1 }) { all : A. | remainder : B. } else : NIL
      style Tall
      attr height = 8
      """;
  private static final String WING =
      """
      attr depth = 1
      attr height = 2
      Wall --> split(y) { depth : Base. | { ~height : color("#ff0000") Floor. }* }
      """;

  private final Generator generator =
      Generator.builder()
          .threads(1)
          .limits(Limits.DEFAULT.withShapes(500).withCalls(5000).withMeshSize(5000))
          .build();
  private final Campaign campaign = new Campaign();
  private final AtomicInteger ran = new AtomicInteger();
  private final AtomicInteger refused = new AtomicInteger();

  @Test
  void damagedCompiledRulesRunOrAreRefusedByName() throws IOException {
    List<Map<String, byte[]>> samples =
        List.of(
            Map.of("a.cgb", compiled()),
            Map.of("a.cgb", CompiledSamples.withStyles()),
            CompiledSamples.withSiblings());
    for (Map<String, byte[]> sample : samples) {
      read(sample);
    }
    assertThat(refused).as("the sound files are read").hasValue(0);
    campaign.run(2000, random -> damage(Campaign.anyOf(samples, random), random));
    assertThat(ran).as("some damage reaches the derivation").hasValueGreaterThan(50);
    assertThat(refused).hasValueGreaterThan(500);
  }

  private static byte[] compiled() {
    Workspace workspace =
        Workspace.inMemory(
            Map.of(
                "/p/a.cga", RULES.getBytes(StandardCharsets.UTF_8),
                "/p/wing.cga", WING.getBytes(StandardCharsets.UTF_8)));
    Program program =
        new CgaCompiler().compile(workspace.find("/p/a.cga").orElseThrow()).program().orElseThrow();
    return CgbCompiler.compile(program).bytes().orElseThrow();
  }

  private void damage(Map<String, byte[]> sample, Random random) {
    String name = Campaign.anyOf(sample.keySet().stream().sorted().toList(), random);
    byte[] sound = sample.get(name);
    byte[] damaged =
        switch (random.nextInt(3)) {
          case 0 -> Mutations.of(sound, random);
          case 1 -> withOtherByte(sound, random);
          default -> withOtherInstruction(sound, random);
        };
    Map<String, byte[]> files = new HashMap<>(sample);
    files.put(name, damaged);
    campaign.attempt(
        () -> name + ": " + Base64.getEncoder().encodeToString(damaged), () -> read(files));
  }

  private static byte[] withOtherByte(byte[] sound, Random random) {
    byte[] damaged = sound.clone();
    damaged[random.nextInt(sound.length)] += (byte) (random.nextInt(9) - 4);
    return damaged;
  }

  /** The class stays well-formed, with its pool, so that the damage reaches the lifting. */
  private static byte[] withOtherInstruction(byte[] sound, Random random) {
    ClassReader reader = new ClassReader(sound);
    ClassNode type = new ClassNode();
    reader.accept(type, 0);
    List<AbstractInsnNode> all = new ArrayList<>();
    type.methods.forEach(method -> method.instructions.forEach(all::add));
    all.removeIf(
        it ->
            it.getOpcode() < 0 || it instanceof JumpInsnNode || it instanceof TableSwitchInsnNode);
    InsnList code = Campaign.anyOf(type.methods, random).instructions;
    AbstractInsnNode place = code.get(random.nextInt(code.size()));
    if (random.nextBoolean()) {
      code.insert(place, Campaign.anyOf(all, random).clone(Map.of()));
    }
    if (place.getOpcode() >= 0 && random.nextInt(4) > 0) {
      code.remove(place);
    }
    ClassWriter writer = new ClassWriter(reader, 0);
    type.accept(writer);
    return writer.toByteArray();
  }

  private void read(Map<String, byte[]> files) throws IOException {
    Map<String, byte[]> placed = new HashMap<>();
    files.forEach((name, bytes) -> placed.put("/p/" + name, bytes));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    try {
      Program program =
          Linker.program(
              new CgbReader().read(Workspace.inMemory(placed).find("/p/a.cgb").orElseThrow()));
      for (StyleInfo style : program.info().styles()) {
        InitialShape lot = InitialShape.rectangle(30, 20).style(style.name()).build();
        assertThat(generator.generate(program, lot).diagnostics())
            .noneMatch(problem -> problem.code().equals("internal-error"));
      }
      ran.incrementAndGet();
    } catch (FormatException refusal) {
      assertThat(refusal.getMessage()).contains("a.cgb").doesNotContain("Exception");
      refused.incrementAndGet();
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_ALLOCATED_BYTES);
  }
}
