package org.cga.runtime.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.runtime.derive.Programs.HERE;
import static org.cga.runtime.derive.Programs.LOT;
import static org.cga.runtime.derive.Programs.attribute;
import static org.cga.runtime.derive.Programs.body;
import static org.cga.runtime.derive.Programs.builtin;
import static org.cga.runtime.derive.Programs.call;
import static org.cga.runtime.derive.Programs.derive;
import static org.cga.runtime.derive.Programs.either;
import static org.cga.runtime.derive.Programs.function;
import static org.cga.runtime.derive.Programs.infix;
import static org.cga.runtime.derive.Programs.line;
import static org.cga.runtime.derive.Programs.number;
import static org.cga.runtime.derive.Programs.operation;
import static org.cga.runtime.derive.Programs.printed;
import static org.cga.runtime.derive.Programs.program;
import static org.cga.runtime.derive.Programs.rule;
import static org.cga.runtime.derive.Programs.successor;
import static org.cga.runtime.derive.Programs.text;
import static org.cga.runtime.derive.Programs.variable;
import static org.cga.runtime.geometry.Near.CLOSE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Limits;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.program.BlockContent;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;

/** The interpreter on programs that are written as data. */
class DerivationTest {
  private static final Term N = variable("n");

  @Test
  void anExtrusionIsAnAnonymousLeafWithThePrismsVolume() {
    assertThat(derive(rule("Lot", operation("extrude", number(3)))).leaves())
        .singleElement()
        .satisfies(
            leaf -> {
              assertThat(leaf.symbol()).isEqualTo("Lot");
              assertThat(placed(leaf).signedVolume()).isCloseTo(10 * 6 * 3, CLOSE);
            });
  }

  @Test
  void aSuccessorTakesTheShapeAsItIsAndBracketsRestoreIt() {
    Statement step = operation("t", number(2), number(0), number(0));
    Model model =
        derive(
            rule(
                "Lot",
                successor("A"),
                step,
                new Statement.Sequence(List.of(step, successor("B")), true),
                successor("C"),
                step));
    double start = placed(model.leaves().get(0)).bounds().min().x();
    assertThat(model.leaves()).map(ShapeNode::symbol).containsExactly("A", "B", "C");
    assertThat(model.leaves())
        .map(leaf -> placed(leaf).bounds().min().x() - start)
        .containsExactly(0.0, 4.0, 2.0);
  }

  @Test
  void nilLeavesANodeButNoLeaf() {
    Model model =
        derive(
            rule("Lot", successor("Gone"), successor("Kept")),
            rule("Gone", new Statement.Nil(HERE)));
    assertThat(model.tree().orElseThrow().children())
        .map(ShapeNode::symbol)
        .containsExactly("Gone", "Kept");
    assertThat(model.leaves()).map(ShapeNode::symbol).containsExactly("Kept");
  }

  @Test
  void aSplitGivesFloatingPartsWhatTheOthersLeave() {
    BlockContent.Group repeat =
        new BlockContent.Group(List.of(slice(SizeMode.FLOATING, 2.2)), true);
    BlockContent pattern =
        new BlockContent.Sizes(
            new BlockContent.Group(
                List.of(slice(SizeMode.ABSOLUTE, 1), repeat, slice(SizeMode.RELATIVE, 0.3)), false),
            Optional.empty());
    Model model =
        derive(
            rule(
                "Lot",
                new Statement.Operation(
                    new BuiltinUse(
                        "split(axis,adjustMode){}",
                        List.of(new BuiltinUse.Keyword("x")),
                        Optional.of(pattern),
                        HERE))));
    assertThat(model.leaves())
        .map(leaf -> (float) placed(leaf).area() / 6)
        .containsExactly(1f, 2f, 2f, 2f, 3f);
  }

  @Test
  void leavesComeDepthFirstAndPrintsLevelByLevel() {
    Model model =
        derive(
            rule("Lot", successor("A"), successor("B")),
            rule("A", print("a"), successor("Deep")),
            rule("Deep", print("deep")),
            rule("B", print("b")));
    assertThat(model.leaves()).map(ShapeNode::symbol).containsExactly("Deep", "B");
    assertThat(printed(model)).containsExactly("a", "b", "deep");
  }

  @Test
  void rulesDoNotRecurseOnTheStack() {
    Generator generator = Generator.builder().limits(Limits.DEFAULT.withRuleDepth(300_000)).build();
    Model model = generator.generate(countdown(200_000), LOT);
    assertThat(model.leaves()).map(ShapeNode::symbol).containsExactly("End");
    assertThat(model.reports().get("n").numbers().orElseThrow().sum())
        .isEqualTo(200_000.0 * 200_001 / 2);
  }

  @Test
  void eachLimitFailsTheShapeWithItsOwnCode() {
    Program deep =
        program(rule("Lot", operation("print", call("f", number(0)))), function("f", call("f", N)));
    Program prism =
        program(rule("Lot", operation("extrude", number(1)), successor("A"), successor("B")));
    Program wordy = program(rule("Lot", operation("print", infix(text("abc"), "+", text("def")))));
    Program array =
        program(
            rule("Lot", operation("print", new Term.Range(number(1), number(1), number(9), HERE))));
    assertFails(countdown(20), Limits.DEFAULT.withRuleDepth(10), RunCode.RULE_DEPTH_LIMIT);
    assertFails(countdown(20), Limits.DEFAULT.withShapes(10), RunCode.SHAPE_LIMIT);
    assertFails(deep, Limits.DEFAULT.withCallDepth(10), RunCode.CALL_DEPTH_LIMIT);
    assertFails(deep, Limits.DEFAULT.withCalls(10), RunCode.CALL_LIMIT);
    assertFails(prism, Limits.DEFAULT.withMeshSize(5), RunCode.MESH_LIMIT);
    assertFails(prism, Limits.DEFAULT.withFaces(11), RunCode.FACE_LIMIT);
    assertFails(wordy, Limits.DEFAULT.withStringLength(5), RunCode.STRING_LIMIT);
    assertFails(wordy, Limits.DEFAULT.withOutput(5), RunCode.OUTPUT_LIMIT);
    assertFails(array, Limits.DEFAULT.withArraySize(8), RunCode.ARRAY_LIMIT);
  }

  @Test
  void aFailureNamesItsPlaceAndItsRulesAndKeepsTheTreeSoFar() {
    Term huge = new Term.Range(number(1), number(1), number(1e9), line(7));
    Model model =
        derive(
            rule("Lot", successor("Fine"), successor("Mass")),
            rule("Mass", operation("print", huge)));
    assertThat(model.leaves()).isEmpty();
    assertThat(model.tree().orElseThrow().children()).hasSize(2);
    assertThat(model.diagnostics())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.span()).isEqualTo(line(7));
              assertThat(error.ruleChain()).containsExactly("Lot", "Mass");
            });
  }

  @Test
  void oneWarningStandsForAllShapesThatDrawIt() {
    Model model =
        derive(
            rule("Lot", successor("A"), successor("A")),
            rule("A", operation("color", text("mauve"))));
    assertThat(model.leaves()).hasSize(2);
    assertThat(model.diagnostics()).map(Diagnostic::code).containsExactly("bad-color");
  }

  @Test
  void aGivenValueReplacesAnAttributeAlsoForThoseThatReadIt() {
    Program program =
        program(
            attribute("height", infix(call("floors"), "*", number(3))),
            attribute("floors", number(2)),
            rule("Lot"));
    Generator generator = Generator.builder().build();
    assertThat(generator.generate(program, LOT).attributes()).containsEntry("height", Value.of(6));
    assertThat(
            generator
                .generate(program, LOT.toBuilder().attribute("floors", Value.of("5")).build())
                .attributes())
        .containsEntry("height", Value.of(15));
    assertThat(
            generator
                .generate(program, LOT.toBuilder().attribute("floors", Value.of("many")).build())
                .diagnostics())
        .map(Diagnostic::code)
        .containsExactly("attribute-type");
  }

  @Test
  void whatARuleSetsReachesItsDescendantsAndNotItsSiblings() {
    Statement set =
        new Statement.Operation(
            new BuiltinUse(
                "set(attribute,float)",
                List.of(
                    new BuiltinUse.Attribute(new Name(List.of(), "a")),
                    new BuiltinUse.Given(number(2), SizeMode.ABSOLUTE)),
                Optional.empty(),
                HERE));
    Model model =
        derive(
            attribute("a", number(1)),
            rule("Lot", successor("Setter"), successor("Sibling")),
            rule("Setter", set, successor("Child")));
    assertThat(model.leaves())
        .map(leaf -> leaf.attributes().get("a"))
        .containsExactly(Value.of(2), Value.of(1));
  }

  @Test
  void aRandomAttributeIsDrawnOnceAndDoesNotDependOnOthers() {
    Term draw = builtin("rand", number(1));
    Definition twice = rule("Lot", operation("print", call("a")), operation("print", call("a")));
    List<String> alone = printed(derive(attribute("a", draw), twice));
    assertThat(alone).hasSize(2).containsOnly(alone.get(0));
    assertThat(printed(derive(attribute("earlier", draw), attribute("a", draw), twice)))
        .isEqualTo(alone);
  }

  @Test
  void chancesHoldOverSeedsAndThreadsChangeNothing() {
    Program program =
        program(rule("Lot", either(number(30), successor("Rare"), successor("Common"))));
    List<InitialShape> lots =
        IntStream.range(0, 1000).mapToObj(seed -> LOT.toBuilder().seed(seed).build()).toList();
    List<String> serial = new ArrayList<>();
    List<String> parallel = new ArrayList<>();
    Generator.builder()
        .threads(1)
        .build()
        .generate(program, lots, model -> serial.add(model.leaves().get(0).symbol()));
    Generator.builder()
        .threads(4)
        .build()
        .generate(program, lots, model -> parallel.add(model.leaves().get(0).symbol()));
    assertThat(parallel).isEqualTo(serial);
    // Four standard deviations of the binomial distribution are 58.
    assertThat(Collections.frequency(serial, "Rare")).isBetween(300 - 58, 300 + 58);
  }

  @Test
  void anInitialShapeThatCannotStartSaysWhy() {
    Program program = program(rule("Lot"));
    Mesh endless =
        Mesh.polygon(List.of(Vec3.ZERO, Vec3.UNIT_X, new Vec3(0, 0, Double.POSITIVE_INFINITY)));
    Stream<InitialShape.Builder> shapes =
        Stream.of(
            LOT.toBuilder().startRule("Plot"),
            LOT.toBuilder().style("Gothic"),
            LOT.toBuilder().geometry(endless),
            LOT.toBuilder().failure("mine", "it is haunted"));
    assertThat(
            shapes.flatMap(
                it ->
                    Generator.builder()
                        .build()
                        .generate(program, it.build())
                        .diagnostics()
                        .stream()))
        .map(Diagnostic::code)
        .containsExactly("unknown-start-rule", "unknown-style", "bad-geometry", "mine");
  }

  /** Reports each number from the start down to one. */
  private static Program countdown(int start) {
    Statement step =
        new Statement.Sequence(
            List.of(
                operation("report", text("n"), N), successor("Count", infix(N, "-", number(1)))),
            false);
    return program(
        rule("Lot", successor("Count", number(start))),
        rule("Count", List.of("n"), either(infix(N, ">", number(0)), step, successor("End"))));
  }

  private static void assertFails(Program program, Limits limits, RunCode code) {
    Model model = Generator.builder().limits(limits).build().generate(program, LOT);
    assertThat(model.diagnostics()).map(Diagnostic::code).containsExactly(code.id());
    assertThat(model.failed()).isTrue();
  }

  private static BlockContent.Piece slice(SizeMode mode, double size) {
    return new BlockContent.Slice(
        new BuiltinUse.Given(number(size), mode), Optional.empty(), body(successor("Slice")));
  }

  private static Statement print(String line) {
    return operation("print", text(line));
  }

  private static Mesh placed(ShapeNode leaf) {
    return leaf.mesh().transformed(leaf.transform());
  }
}
