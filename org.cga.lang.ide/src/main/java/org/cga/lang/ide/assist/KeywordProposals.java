package org.cga.lang.ide.assist;

import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.names.Role;
import org.cga.lang.source.LanguageVersion;

/** The keywords as proposals, each with what must follow it. */
final class KeywordProposals {
  static final Proposal NIL = of("NIL", "NIL", "Ends the shape, leaving no geometry.");

  static final List<Proposal> DEFINITIONS =
      List.of(
          of("attr", "attr «name» = «0»", "A value that users can set."),
          of(
              "const",
              "const «name» = «0»",
              "A value that is computed once for each initial shape."),
          of(
              "import",
              "import «name» : \"«»\"",
              "Makes another file's rules and values available under a prefix."),
          of(
              "style",
              "style «Name»",
              "Begins a set of definitions that replace those of the default style."),
          of("start", "start «Lot» --> «NIL»", "Defines the rule with which a derivation begins."),
          of(
              "extension",
              "extension «Name» --> «NIL»",
              "Defines a rule that an importing file may replace."),
          of(
              "version",
              "version \"" + LanguageVersion.LATEST + "\"",
              "The version of CGA that the file is written in."));

  private static final String CASE = "Takes the first branch whose condition holds.";

  private KeywordProposals() {}

  /** For a keyword inside a definition, given the grammar's rule that has it. */
  static Optional<Proposal> inRule(String rule, String keyword) {
    return Optional.ofNullable(
        switch (keyword) {
          case "true", "false" -> of(keyword, keyword, "");
          case "else" -> of("else", "else : ", "The branch that is taken if no other is.");
          case "case" ->
              rule.equals("CaseValue")
                  ? of("case", "case «condition» : «value» else : «other»", CASE)
                  : of("case", "case «condition» : «Rule» else : «NIL»", CASE);
          default -> null;
        });
  }

  static Proposal of(String word, String marked, String documentation) {
    return new Proposal(word, word, "", Role.KEYWORD, Template.marked(marked), documentation);
  }
}
