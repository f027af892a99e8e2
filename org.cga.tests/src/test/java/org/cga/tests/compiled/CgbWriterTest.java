package org.cga.tests.compiled;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.cli.internal.ProjectOptions;
import org.cga.formats.cgb.write.CgbWriter;
import org.cga.formats.cgb.write.CompiledRules;
import org.cga.formats.cgb.write.Construct;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.scene.compiled.UtilityLibrary;
import org.cga.tests.Cga;
import org.cga.tests.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;

/** The expected instructions are those that published files have for such source. */
class CgbWriterTest {
  private static final CgaCompiler COMPILER = new CgaCompiler();
  private static final String VERSION = "version \"2025.1\" ";

  /** The imports are named a.cga, b.cga and so on. */
  private static CompiledRules write(String main, String... imports) {
    Map<String, byte[]> files = new HashMap<>();
    files.put("/p/main.cga", (VERSION + main).getBytes(UTF_8));
    for (int index = 0; index < imports.length; index++) {
      files.put("/p/" + (char) ('a' + index) + ".cga", (VERSION + imports[index]).getBytes(UTF_8));
    }
    return write(Workspace.inMemory(files).find("/p/main.cga").orElseThrow());
  }

  private static CompiledRules write(Resource file) {
    Compilation compilation = COMPILER.compile(file);
    assertThat(compilation.diagnostics()).noneMatch(Diagnostic::isError);
    return CgbWriter.write(
        compilation.program().flatMap(Program::tree).orElseThrow(), UtilityLibrary::file);
  }

  private static ClassListing listing(String main, String... imports) {
    return new ClassListing(write(main, imports).bytes().orElseThrow());
  }

  private static String code(ClassListing listing, String method) {
    assertThat(listing.methods()).containsKey(method);
    return String.join("; ", listing.methods().get(method).code());
  }

  private static List<String> places(List<Construct> constructs) {
    return constructs.stream().map(it -> it.span().line() + " " + it.name()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          -0.6 + x          # D # 0.6; dneg; dload 0; dadd; dreturn
          x != 2            # Z # dload 0; 2.0; dcmpl; int 1; iand; ireturn
          x == 2            # Z # dload 0; 2.0; dcmpl; int 1; iand; int 1; ixor; ireturn
          x < 1             # Z # dload 0; 1.0; dcmpl; ifge 6; int 1; goto 7; int 0; ireturn
          true || p(x)      # Z # int 1; dload 0; p(D)Z; ior; ireturn
          "a" + x           # S # "a"; dload 0; _$add(SD)S; areturn
          geometry.area * x # D # geometry$area()D; dload 0; dmul; dreturn
          float("2")        # D # "2"; _$float(S)D; dreturn
          case true: 2 else: x # D # int 1; ifeq 4; 2.0; goto 5; dload 0; dreturn
          [x : 4][0] # D # dload 0; 4.0; _$createSequenceFloatArray(DD)FloatArray;
          """)
  void expressionsArePlainStackCode(String expression, String type, String expected) {
    ClassListing listing = listing("f(x) = " + expression + "\nLot --> print(f(1))");
    assertThat(code(listing, "Default$f(D)" + type)).contains(expected);
  }

  @Test
  void aPercentageIsAShareOfWhatIsLeft() {
    assertThat(code(listing("Lot --> 30%: NIL 30%: NIL else: NIL"), "Default$Lot()V"))
        .startsWith("0.3; p(D)Z; ifeq 5; NIL()V; goto 11; " + 0.3 / 0.7 + "; p(D)Z");
  }

  @Test
  void aSuccessorIsAPoolIndexWithItsArguments() {
    ClassListing listing = listing("Lot --> [ t('1, 0, 0) A(2, \"s\") ] X. Y\nA(a, b) --> NIL");
    assertThat(code(listing, "Default$Lot()V"))
        .isEqualTo(
            "_$push()V; Scale.REL; 1.0; Scale.ABS; 0.0; Scale.ABS; 0.0;"
                + " t(Scale;DScale;DScale;D)V; rule Default$A(DS)V; 2.0; \"s\"; int 4;"
                + " _$createShape(IDSI)V; _$pop()V; rule Default$X$()V; int 2; _$createShape(II)V;"
                + " rule Default$Y()V; int 2; _$createShape(II)V; return");
    assertThat(listing.methods().get("Default$Lot()V").annotations())
        .containsExactlyInAnyOrder("_$LOCAL", "_$RULE", "@_ROOT_RULE");
    assertThat(listing.methods().get("Default$A(DS)V").annotations())
        .containsExactlyInAnyOrder("_$LOCAL", "_$RULE", "@_NIL");
  }

  @Test
  void aBlockIsATreeWhoseMethodsHaveTheRulesParameters() {
    ClassListing listing = listing("Lot --> A(2)\nA(w) --> split(x) { ~w : extrude(w) }*");
    assertThat(code(listing, "Default$A(D)V"))
        .contains(
            "Scale.RATIO; 1.0; int 1; int 1; _$createSplitNode(Scale;DZI)SplitNode;; dup;"
                + " Scale.FLT; block Default$_$f_A(D)D; int 0; int 0;"
                + " _$createSplitNode(Scale;IZI)SplitNode;; dup; block Default$_$r_A(D)V;"
                + " _$addOpSeq(SplitNode;I)V; _$addSplitNode(SplitNode;SplitNode;)V");
    assertThat(code(listing, "Default$A(D)V/1")).isEqualTo("dload 0; dreturn");
    assertThat(code(listing, "Default$A(D)V/2")).isEqualTo("dload 0; extrude(D)V; return");
    assertThat(listing.methods().get("Default$A(D)V/2").flags()).isEqualTo(0x9);
  }

  @Test
  void anAttributeLivesInTheShapeAndKeepsItsAnnotations() {
    ClassListing listing =
        listing("@Group(\"G\") @Range(min=1, max=9) attr h = 3\nstart Lot --> extrude(h) print(h)");
    assertThat(code(listing, "Default$h()D"))
        .isEqualTo(
            "\"Default$h\"; _$getHandle(S)D; dup2; d2i; ifeq 7; _$peekFloat(D)D; dreturn; pop2;"
                + " 3.0; dstore 0; \"Default$h\"; dload 0; set(SD)V; dload 0; dreturn");
    assertThat(code(listing, "Default$Lot()V"))
        .startsWith("\"Default$h\"; _$getHandle(S)D; _$peekFloat(D)D; extrude(D)V");
    assertThat(listing.methods().get("Default$h()D").annotations())
        .containsExactlyInAnyOrder("_$LOCAL", "_$ATTR", "@Group(G)", "@Range(min=1.0,max=9.0)");
    assertThat(listing.methods().get("Default$Lot()V").annotations()).contains("@StartRule");
    assertThat(listing.annotations()).contains("@_HAS_PRINT").doesNotContain("@_HAS_REPORT");
  }

  @Test
  void aRedefinedAttributeIsASwitchOnTheStyle() {
    ClassListing listing = listing("attr h = 1\nLot --> extrude(h)\nstyle Tall\nattr h = 9");
    assertThat(code(listing, "Default$Lot()V"))
        .startsWith("int 0; _$getStyleSelector(I)I; switch 0 [3, 7] 11; \"Default$h\"")
        .contains("goto 14; \"Tall$h\"");
    assertThat(listing.annotations())
        .contains("_$DECLARED_STYLES(.=Default;Tall;)", "_$STYLE_HIERARCHY(Tall=Default)");
  }

  @Test
  void anOverrideIsPresetAfterThoseThatItNeeds() {
    ClassListing listing =
        listing(
            "import a : \"a.cga\" (x = b.y + 1)\nimport b : \"b.cga\" (y = 5)\nLot --> a.A",
            "attr x = 0\nA --> extrude(x)",
            "attr y = 0");
    assertThat(code(listing, "_$init()V"))
        .containsSubsequence(
            "\"/ce/style/a\"",
            "\"Default$b.y\"; 5.0; set(SD)V",
            "\"Default$a.x\"; Default$b$y()D; 1.0; dadd; set(SD)V",
            "Default$a$x()D; pop2; Default$b$y()D; pop2; return");
  }

  @Test
  void linesAreThoseOfTheSource() {
    ClassNode node = new ClassNode();
    new ClassReader(write("\nLot -->\n extrude(1)\n\n X.").bytes().orElseThrow()).accept(node, 0);
    List<Integer> lines = new ArrayList<>();
    node.methods.stream()
        .filter(method -> method.name.equals("Default$Lot"))
        .flatMap(method -> List.of(method.instructions.toArray()).stream())
        .filter(LineNumberNode.class::isInstance)
        .forEach(step -> lines.add(((LineNumberNode) step).line));
    assertThat(lines).endsWith(3, 5);
    assertThat(node.sourceFile).isEqualTo("main.cga");
    assertThat(List.of(node.version, node.access)).containsExactly(50, 0x39);
  }

  @Test
  void onlyTheUtilityFunctionsInUseAreCarried() {
    assertThat(listing("Lot --> extrude(max(1, 2))").methods())
        .containsKey("max(DD)D")
        .doesNotContainKeys("max(SS)S", "listItem(SD)S");
  }

  @Test
  void whatIsInferredIsNamedAndWritten() {
    CompiledRules rules =
        write("Lot -->\n extrude(exp(1))\n comp(f) { world.north : print(listToArray(\"a;\")) }");
    assertThat(rules.bytes()).isPresent();
    assertThat(places(rules.inferred()))
        .contains(
            "2 the function 'exp'",
            "3 the selector 'world.north' of 'comp'",
            "3 the function 'listToArray'");
  }

  @Test
  void everyUnknownPlaceIsNamedAndNothingIsWritten() {
    CompiledRules rules =
        write(
            """
            import a : "a.cga"
            Lot --> inline {
              comp(f) { top || side : X. }
              comp(f) { side =: X. }
              print([1] .+ [2])
              a(x = 1).A }
            """,
            "attr x = 0\nA --> X.");
    assertThat(rules.bytes()).isEmpty();
    assertThat(places(rules.unknown()))
        .containsExactly(
            "2 the operation 'inline'",
            "3 the selector expression 'top || side'",
            "4 the operator '=:'",
            "5 the operator '.+'",
            "6 a dynamic import");
  }

  @Test
  void whatAClassFileCannotHoldIsRefusedAtItsPlace() {
    assertThat(places(write("\nLot --> " + "t(2, 3, 4) ".repeat(4000)).unknown()))
        .containsExactly("2 a definition of more than 65,535 bytes of code");
    assertThat(places(write("Lot --> print(\"" + "é".repeat(40_000) + "\")").unknown()))
        .containsExactly("1 a string of more than 65,535 bytes");
  }

  @Test
  void aBranchMayBeLongerThanAShortJump() throws ClassNotFoundException {
    String rules = "Lot --> case p(0.5): " + "t(2, 3, 4) ".repeat(2000) + "A. else: B.";
    JvmVerifier.verify(write(rules).bytes().orElseThrow());
    assertThat(code(listing(rules), "Default$Lot()V"))
        .containsSubsequence("rule Default$A$()V", "rule Default$B$()V");
  }

  @Test
  void theVerifierNoticesWrongCode() {
    byte[] bytes = write("f = 2\nLot --> extrude(f)").bytes().orElseThrow();
    for (int at = 0; at + 3 < bytes.length; at++) {
      if (bytes[at] == 0x14 && bytes[at + 3] == (byte) 0xaf) {
        // The double that was loaded is now returned as an integer.
        bytes[at + 3] = (byte) 0xac;
      }
    }
    assertThatThrownBy(() -> JvmVerifier.verify(bytes)).isInstanceOf(VerifyError.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"house", "street", "tower", "townhouse"})
  void anExampleCompilesToTheSameBytesEachTime(String name) throws ClassNotFoundException {
    Path file = Checkout.file("examples/rules/" + name + ".cga");
    CompiledRules rules = write(new ProjectOptions().open(file));
    assertThat(rules.unknown()).isEmpty();
    JvmVerifier.verify(rules.bytes().orElseThrow());
    assertThat(write(new ProjectOptions().open(file)).bytes().orElseThrow())
        .isEqualTo(rules.bytes().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"Default, 7 12 own 14 2", "a.Big, 7 12 styled 2"})
  void newerFormsKeepTheirMeaning(String style, String expected, @TempDir Path folder)
      throws IOException, ClassNotFoundException {
    Cga cga = new Cga(folder);
    cga.write(
        "a.cga",
        VERSION
            + "attr x = 1\nextension Part(n) --> print(\"own\") print(n * x)"
            + "\nstyle Big\nPart(n) --> print(\"styled\")");
    String source =
        cga.write(
            "main.cga",
            VERSION
                + """
                import a : "a.cga" (x = 2, Part(n) --> a.Part(n))
                f(n) with (m := n + 1  k := m * 2) = k
                start Lot with (h.x := 3 + 4) -->
                  print(h.x) comp(f) { all : print(f(5)) Go(h.x) }
                Go(n) --> a.Part(n) Last
                Last --> Deep
                Deep --> Deeper
                Deeper --> print(a.x)
                """);
    assertThat(cga.run("compile", source, "-o", cga.path("main.cgb")).status()).isZero();
    JvmVerifier.verify(Files.readAllBytes(folder.resolve("main.cgb")));
    for (String rules : List.of(source, cga.path("main.cgb"))) {
      Cga.Result result = cga.run("generate", rules, "--style", style);
      assertThat(String.join(" ", result.lines())).as(result.err()).isEqualTo(expected);
    }
  }

  @Test
  void theComparisonIgnoresNumberingAndFindsADifference() {
    String lot = "Lot --> split(x) { 1 : A | 2 : extrude(3) }\n";
    String other = "A --> comp(f) { top : B. }\n";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CgbComparison comparison = new CgbComparison(new PrintStream(out, true, UTF_8));
    byte[] ours = write(lot + other).bytes().orElseThrow();
    comparison.compare(ours, write(other + lot).bytes().orElseThrow());
    assertThat(out.toString(UTF_8)).isEqualToIgnoringNewLines("methods {EQUAL=9}");
    comparison.compare(ours, write(lot + other.replace("B.", "C.")).bytes().orElseThrow());
    assertThat(comparison.count(CgbComparison.Verdict.DIFFERENT)).isOne();
    assertThat(out.toString(UTF_8)).contains("differs: Default$A()V/1 at 0");
  }
}
