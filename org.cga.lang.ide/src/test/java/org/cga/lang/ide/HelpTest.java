package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.cga.lang.ide.assets.Subject;
import org.cga.lang.ide.assist.CallForm;
import org.cga.lang.ide.assist.CallHelp;
import org.cga.lang.ide.assist.HoverText;
import org.cga.lang.ide.assist.ParameterHints;
import org.cga.lang.ide.text.Edit;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;
import org.junit.jupiter.api.Test;

/** Hovers, signatures and hints. */
class HelpTest {
  @Test
  void builtInsShowTheCatalogsDescriptionAndExample() {
    for (Builtin builtin : Builtins.catalog().operations()) {
      String call = builtin.name() + "(";
      if (builtin.example().contains(call) && !builtin.name().equals("inline")) {
        HoverText shown =
            hover(
                new Snippet(
                    "Lot --> "
                        + builtin.example().replaceFirst("\\b" + Pattern.quote(call), "¦" + call)));
        assertThat(shown.description()).as(builtin.name()).startsWith(builtin.description());
        assertThat(shown.example()).isEqualTo(builtin.example());
      }
    }
    assertThat(hover(new Snippet("Lot --> extrude(scope.s¦x +")).heading())
        .containsExactly("scope.sx -> float");
  }

  @Test
  void aDeclarationShowsTypeCommentAndAnnotations() {
    HoverText shown =
        hover(
            new Snippet(
                """
            // Not about the height.

            /** From the ground
             * to the eaves. */
            @Range(min=3, max=9)
            attr height = 6
            Lot --> extrude(hei¦ght) split(y) {
            """));
    assertThat(shown.heading()).containsExactly("@Range(min=3, max=9)", "attr height: float = 6");
    assertThat(shown.description()).isEqualTo("From the ground\nto the eaves.");
  }

  @Test
  void parametersHaveTheTypesOfTheirArguments() {
    assertThat(
            hover(new Snippet("Lot --> ¦Sign(\"a\", 2)\nSign(text, size) --> NIL // Unlit"))
                .asText())
        .isEqualTo("Sign(text: string, size: float) -->\n\nUnlit");
  }

  @Test
  void aTextureShowsItsPicture() {
    for (String marked :
        List.of(
            "Lot --> texture(\"bri¦ck.png\")",
            "const dir = \"../assets/\"\nLot --> texture(dir + \"bri¦ck.png\")",
            "const wall = \"brick.png\"\nLot --> texture(¦wall)")) {
      assertThat(
              hover(new Snippet(marked).with("assets/brick.png", ""))
                  .subject()
                  .map(shown -> ((Subject.File) shown).file().path()))
          .contains("/Town/assets/brick.png");
    }
  }

  @Test
  void signatureHelpFollowsTheInnermostOpenCall() {
    CallHelp help =
        new Snippet("Bay(width, kind) --> NIL\nLot --> Bay(max(1, 2), ¦")
            .ask(CallHelp::at)
            .orElseThrow();
    CallForm form = help.forms().get(help.likeliest());
    assertThat(new Snippet(form.label()).marking(List.of(form.spanOf(help.argument()))))
        .isEqualTo("Bay(width, «kind»)");
    assertThat(new Snippet("Lot --> t(1, pow(¦").ask(CallHelp::at).orElseThrow().forms())
        .allMatch(it -> it.name().equals("pow"));
    assertThat(new Snippet("Lot --> t(1, 2, 3) ¦").ask(CallHelp::at)).isEmpty();
  }

  @Test
  void bareArgumentsAreNamed() {
    Snippet snippet =
        new Snippet("attr w = 1\nBay(width, depth, lit) --> t(0, 0, 1)\nLot --> Bay(w, -2, true)");
    List<Edit> hints =
        snippet.ask((unit, caret) -> ParameterHints.in(unit)).stream()
            .map(hint -> Edit.insert(hint.offset(), hint.name() + ": "))
            .toList();
    assertThat(Edit.apply(snippet.text, hints))
        .endsWith("t(0, 0, 1)\nLot --> Bay(w, depth: -2, lit: true)");
  }

  private static HoverText hover(Snippet snippet) {
    return snippet
        .ask(HoverText::at)
        .orElseThrow(() -> new AssertionError(snippet.text))
        .explanation();
  }
}
