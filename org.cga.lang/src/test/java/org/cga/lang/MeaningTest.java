package org.cga.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.lang.Project.TODAY;

import java.util.function.UnaryOperator;
import org.cga.lang.problem.Code;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forms that are easy to misread, and old ones: each must print what the reference implies. */
class MeaningTest {
  private final Project project = Project.empty();

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      attr start = 1 attr style = 2 with = 3 version = 4 Lot --> print(start + style + with + version) ¦ 10
      Lot --> extension(2) inline  extension(extends) --> print(extends)  inline --> NIL     ¦ 2
      Lot --> Bay(2, 5) Bay(x, side) --> split(x) { x : extrude(side) comp(f) { side : print(scope.sy) } } ¦ 5 5 5 5
      attr top = 3 Lot --> extrude(5) comp(f) { top && scope.sy > top : print(scope.sy) }    ¦ 20
      attr chance = 100 Lot --> chance% : print(1) else : print(2)                           ¦ 1
      Lot --> 0% : print(1) (50 * 2)% : print(2) else : print(3)                             ¦ 2
      Lot --> print(7 % 4) print(1--2) print(1 ++.5) print(2.)                               ¦ 3 3 1.5 2
      Lot --> print(2.*3)                                                                    ¦ 6
      gap() = 3 Lot() --> print (gap) Done.(1) Done.                                         ¦ 3
      even(n) = case n == 0 : true else : odd(n - 1) odd(n) = n != 0 && even(n - 1) Lot --> print(odd(7)) ¦ true
      f(n) = case n > 0 : g(n) else : "" g(n) = h(n) + f(0) h(n) = f(n - 1) + n Lot --> print(f(3)) ¦ 123
      twice(a) = a + a Lot --> print(twice(2)) print(twice("2"))                             ¦ 4 22
      down(a, n) = case n == 0 : len("" + a) else : down("x" + a, n - 1) Lot --> print(down(1, 2)) ¦ 3
      max(a, b) = 0 Lot --> print(max(1, 2))                                                 ¦ 0
      abs(a) = len(a) Lot --> print(abs("abc") + abs(-2))                                    ¦ 5
      Lot --> Porch.  Porch. --> print(1)                                                    ¦ 1
      Lot --> split(x) { case false : 1 else : 2 : print(scope.sx) | 0% : 1 100% : 3 else : 4 : print(scope.sx) } ¦ 2 3
      Lot --> split(x) { 'case true : 0.5 else : 1 : case true : print(scope.sx) else : NIL }      ¦ 15
      Lot --> Porch.  Porch.--> print(1)                                                     ¦ 1
      Lot --> inline Mass print(scope.sy) Mass --> extrude(2)                                ¦ 2
      Lot --> extrude(2) subtract Half print(rint(geometry.volume)) Half --> s('0.25, '1, '1) ¦ 900
      attr Lot --> print(1)                                                                  ¦ 1
      Lot --> split(x) { 10 : A. | split(z) { 5 : print(scope.sx) } | 5 : B. }               ¦ 15
      axis = "z" Lot --> split("x") { 2 : split(axis) { 3 : print(geometry.area) } }         ¦ 6
      Lot --> split(sel("x")) { 2 : extrude(1) comp(f) { sel("to" + "p") : print(geometry.area) } } ¦ 40
      attr n = 1 Lot --> set(sel("n"), 2) set(sel("material.color." + "r"), 0.5) print(n + material.color.r) ¦ 2.5
      attr n = 1 key(c) = "material.color." + c Lot --> set("n", 2) set(key("r"), 0.5) print(n + material.color.r) ¦ 2.5
      Lot --> split(x) { [4, 7][1] : [ print(scope.sx) ] [ print(1) ] }                      ¦ 7 1
      version "2020.0" attr streetwidth(i) = 4 Lot --> print(streetwidth(0))                 ¦ 4
      attr n = 1 Lot --> Keep(5) Keep(n) --> set(n, n) Show  Show --> print(n)               ¦ 5
      Lot --> print(sum(comp(e) { all : scope.sx })) print(comp(f) { all =: "a" }[0])        ¦ 100 a
      Lot --> print(len("a\\walls"))                                                         ¦ 7
      """)
  void prints(String rules, String expected) {
    assertThat(String.join(" ", project.prints(rules))).isEqualTo(expected);
  }

  @Test
  void startIsASuccessorAtTheEndOfALineAndAKeywordBeforeAName() {
    String rules =
        TODAY
            + "@StartRule\nLot --> print(1) start\nOther --> NIL\nstart Mass(n) --> NIL\nstart\nMass --> print(2)";
    assertThat(Project.prints(project.compile(rules), shape -> shape.startRule("Lot")))
        .containsExactly("1", "2");
  }

  @Test
  void aStringMayRunOverLines() {
    assertThat(project.prints("Lot --> print(\"one\r\ntwo\")")).containsExactly("one\ntwo");
    assertThat(project.prints("text = \"a\nb\" + \"c\nd\" Lot --> print(text)"))
        .containsExactly("a\nbc\nd");
  }

  @Test
  void anOldFileKeepsARuleWhoseNameBecameAnOperation() {
    String rules = "Lot --> tag(\"a\")  tag(name) --> print(name)";
    assertThat(project.prints("version \"2014.0\" " + rules)).containsExactly("a");
    assertThat(project.prints(TODAY + rules)).isEmpty();
  }

  @Test
  void anOldCallThatMissesAnOperationMakesALeaf() {
    String rules = "Lot --> Paint(«0») Paint(c) --> color(c) print(1)";
    project.expect(Code.ARGUMENT_TYPE, TODAY + rules, "'color' needs");
    project.expect(Code.SKIPPED_OPERATION, "version \"2014.0\" " + rules, "a leaf takes");
    Model model = Project.derive(project.compile(), UnaryOperator.identity());
    assertThat(model.leaves()).extracting(ShapeNode::symbol).containsExactly("color");
  }

  @Test
  void anIndexedAttributeReadsTheInitialShapesArray() {
    Program program =
        project.compile(
            TODAY + "attr streetWidth(i) = 0 Lot --> print(streetWidth(1)) print(streetWidth(2))");
    assertThat(
            Project.prints(program, shape -> shape.attribute("streetWidth", Value.of("[8, 12]"))))
        .containsExactly("12", "0");
  }

  @Test
  void longChainsOfDefinitionsCompile() {
    StringBuilder rules = new StringBuilder("Lot --> R0(f0)\n");
    int length = 1500;
    for (int link = 0; link < length; link++) {
      rules.append(
          "f%d = case true : 1 else : f%d\nR%d(n) --> case n > 1 : R%d(n) else : print(n)\n"
              .formatted(link, link + 1, link, link + 1));
    }
    assertThat(project.prints(rules + "f" + length + " = 0 R" + length + "(n) --> NIL"))
        .containsExactly("1");
  }
}
