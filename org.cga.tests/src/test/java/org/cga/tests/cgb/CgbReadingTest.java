package org.cga.tests.cgb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cga.formats.cgb.read.CgbReader;
import org.cga.formats.packages.RulePackage;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.link.Linker;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.Value;
import org.cga.tests.Cga;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads class files that are assembled here, in the forms that Esri's compilers have written. */
class CgbReadingTest {
  private final Generator generator = Generator.builder().threads(1).build();

  @TempDir Path folder;

  private static Program read(Map<String, byte[]> files) throws IOException {
    Map<String, byte[]> placed = new HashMap<>();
    files.forEach((name, bytes) -> placed.put("/p/" + name, bytes));
    return Linker.program(
        new CgbReader().read(Workspace.inMemory(placed).find("/p/a.cgb").orElseThrow()));
  }

  private static Program read(byte[] bytes) throws IOException {
    return read(Map.of("a.cgb", bytes));
  }

  private static InitialShape.Builder lot() {
    return InitialShape.rectangle(12, 5);
  }

  private static void assertRefused(byte[] bytes, String cause) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(FormatException.class)
        .hasMessageContainingAll("a.cgb", cause);
  }

  @Test
  void blocksBranchesAndStylesRunWithTheirLines() throws IOException {
    Program program = read(CompiledSamples.withStyles());
    Model model = generator.generate(program, lot().build());
    assertThat(model.leaves()).extracting(ShapeNode::symbol).containsExactly("End", "Bay", "Bay");
    assertThat(model.leaves()).extracting(leaf -> leaf.span().line()).containsExactly(6, 7, 7);
    assertThat(model.leaves().get(0).scopeSize().y()).isEqualTo(3);
    assertThat(generator.generate(program, lot().style("Tall").build()).leaves())
        .extracting(leaf -> leaf.scopeSize().y())
        .containsOnly(9.0);
    assertThat(program.info().styles())
        .extracting(StyleInfo::name)
        .containsExactly("Default", "Tall");
    assertThat(program.info().attributesOf("Tall"))
        .singleElement()
        .matches(AttributeInfo::isHidden);
  }

  @Test
  void theImportsOfVersionTwoComeFromTheFilesBeside() throws IOException {
    Program program = read(CompiledSamples.withSiblings());
    Model model = generator.generate(program, lot().attribute("height", Value.of(5)).build());
    assertThat(model.leaves()).extracting(ShapeNode::symbol).containsExactly("wing.Top");
    assertThat(model.leaves().get(0).scopeSize().y()).isEqualTo(10);
    assertThat(model.printed()).extracting(Model.Printed::text).containsExactly("5");

    Map<String, byte[]> incomplete = new HashMap<>(CompiledSamples.withSiblings());
    incomplete.remove("a$part.cgb");
    assertThatThrownBy(() -> read(incomplete)).hasMessageContaining("'a$part.cgb' beside it");
  }

  @Test
  void oldCompilersPresetAttributesThatAnImportMayLack() throws IOException {
    String preset =
        " 'Default$w.%1$s' _$getHandle($)D d2i ifne=%1$s 'Default$w.%1$s' 7.0 set($D)V %1$s:";
    byte[] bytes =
        new Assembled("a", "java/lang/Object")
            .staticMethod(
                "_$init()V",
                "'/ce/style/w' pop" + preset.formatted("h") + preset.formatted("none") + " return")
            .staticMethod("Default$w$h()D", CompiledSamples.stored("Default$w.h", "1.0"), "_$ATTR")
            .staticMethod("Default$Lot()V", "return")
            .bytes();
    assertThat(generator.generate(read(bytes), lot().build()).attributes())
        .isEqualTo(Map.of("w.h", Value.of(7)));
  }

  @Test
  void theCommandsTakeAPackageWithoutSource() throws IOException {
    Cga cga = new Cga(folder);
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("a.rpk")))) {
      for (Map.Entry<String, byte[]> file : CompiledSamples.withSiblings().entrySet()) {
        zip.putNextEntry(new ZipEntry("bin/" + file.getKey()));
        zip.write(file.getValue());
      }
    }
    assertThat(cga.run("info", cga.path("a.rpk")).out()).contains("wing.height", "Begin");
    assertThat(cga.run("check", cga.path("a.rpk")).status()).isZero();
    assertThat(cga.run("generate", cga.path("a.rpk"), "-o", cga.path("a.obj")).status()).isZero();
    assertThat(Files.readAllLines(folder.resolve("a.obj")))
        .filteredOn(line -> line.startsWith("f "))
        .hasSize(6);

    assertThat(
            new CgaCompiler()
                .compile(RulePackage.open(folder.resolve("a.rpk")).ruleFile())
                .program())
        .isPresent();

    Cga.Result text = cga.run("check", cga.write("b.cgb", "Lot --> NIL"));
    assertThat(text.status()).isEqualTo(1);
    assertThat(text.out() + text.err()).contains("b.cgb", "it is no compiled rule file");
  }

  /** Published files show this for {@code @Order(4) @Order(2)}. */
  @Test
  void inSourceTooTheLastOfARepeatedAnnotationCounts() {
    byte[] text = "@Order(4) @Order(2) attr a = 1".getBytes(StandardCharsets.UTF_8);
    Resource file = Workspace.inMemory(Map.of("/p/a.cga", text)).find("/p/a.cga").orElseThrow();
    AttributeInfo attribute =
        new CgaCompiler().compile(file).program().orElseThrow().info().attributes().get(0);
    assertThat(attribute.annotation("Order").orElseThrow().positional())
        .containsExactly(Value.of(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          iconst_1 invokestatic=java/lang/System.exit(I)V | java/lang/System.exit
          1.0 levitate(D)V                                | Builtins.levitate
          'x' extrude(D)V                                 | a string stands where a float belongs
          getstatic=AxesSelector.w center(<AxesSelector>)V | the selectors w
          again: iconst_1 ifeq=again                      | has a loop
          rand()D dup2 dadd extrude(D)V                   | uses a value twice
          invokestatic=Default$f()D extrude(D)V           | uses 'f', but does not define it
          _$push()V                                       | a bracket is not closed
          iconst_1 iconst_2 _$createShape(II)V            | names no method
          extrude(D)V                                     | lacks an operand
          """)
  void whatRulesCannotDoIsRefusedByName(String code, String cause) {
    assertRefused(Assembled.lot(code).bytes(), cause);
  }

  @Test
  void smallFilesCannotAskForEndlessWork() {
    String body = "Default$_$r_Lot$%d()V";
    String first = CompiledSamples.repeatedSplit(body.formatted(0));
    assertRefused(
        Assembled.lot(first).staticMethod(body.formatted(0), first + " return").bytes(),
        "nested more than 200 deep");

    Assembled doubling = Assembled.lot(first).staticMethod(body.formatted(40), "return");
    for (int level = 0; level < 40; level++) {
      String next = CompiledSamples.repeatedSplit(body.formatted(level + 1));
      doubling.staticMethod(
          body.formatted(level), next + " " + next.replace("built", "again") + " return");
    }
    assertRefused(doubling.bytes(), "steps to read");
    String longText = "'" + "x".repeat(65_000) + "' print($)$ pop ";
    Assembled repeating = Assembled.lot(first);
    String again = CompiledSamples.repeatedSplit(body.formatted(1));
    StringBuilder splits = new StringBuilder();
    for (int count = 0; count < 100; count++) {
      splits.append(again.replace("built", "built" + count)).append(' ');
    }
    repeating.staticMethod(body.formatted(0), splits + "return");
    repeating.staticMethod(body.formatted(1), longText.repeat(100) + "return");
    assertRefused(repeating.bytes(), "steps to read");
    assertRefused(
        Assembled.lot("1.0" + " dneg".repeat(2000) + " extrude(D)V").bytes(),
        "more than 1000 deep");
    assertRefused(Arrays.copyOf(CompiledSamples.withStyles(), 9 << 20), "larger than 8 MB");
  }

  @Test
  void theLimitsOfRulesApply() throws IOException {
    Program endless =
        read(
            Assembled.lot("invokestatic=Default$f()D extrude(D)V")
                .staticMethod("Default$f()D", "invokestatic=Default$f()D dreturn")
                .bytes());
    assertThat(generator.generate(endless, lot().build()).diagnostics())
        .singleElement()
        .asString()
        .contains("call-depth-limit");
  }
}
