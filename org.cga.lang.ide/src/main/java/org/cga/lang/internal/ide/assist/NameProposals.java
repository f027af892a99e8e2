package org.cga.lang.internal.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.lang.internal.ide.names.Declarations;
import org.cga.lang.internal.ide.names.NameIndex;
import org.cga.lang.internal.ide.names.Occurrence;
import org.cga.lang.internal.ide.names.Role;
import org.cga.lang.internal.ide.names.Symbol;
import org.cga.lang.internal.ide.text.Lines;
import org.cga.lang.internal.ide.text.TokenList;
import org.cga.lang.internal.ide.text.Words;
import org.cga.lang.internal.info.AnnotationKind;
import org.cga.lang.internal.model.Import;
import org.cga.lang.internal.model.Member;
import org.cga.lang.internal.model.RuleDefinition;
import org.cga.lang.internal.problem.Span;
import org.cga.lang.internal.scoping.Overrides;
import org.cga.lang.internal.scoping.Place;
import org.cga.lang.internal.scoping.Visibility;
import org.cga.lang.internal.source.LanguageVersion;
import org.cga.lang.internal.source.MemberKind;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.lang.internal.syntax.Lexeme;
import org.cga.lang.internal.syntax.TokenKind;
import org.cga.lang.internal.types.Type;
import org.cga.lang.internal.types.TypeChecker;
import org.cga.runtime.internal.catalog.BlockForm;
import org.cga.runtime.internal.catalog.Parameter;
import org.cga.runtime.internal.catalog.Selectors;
import org.cga.runtime.internal.catalog.Signature;

/** The names and keywords that may stand at a place, before the typed letters narrow them down. */
final class NameProposals {
  private static final List<Proposal> DEFINITIONS =
      List.of(
          keyword("attr", "attr «name» = «0»", "A value that users can set."),
          keyword(
              "const",
              "const «name» = «0»",
              "A value that is computed once for each initial shape."),
          keyword(
              "import",
              "import «name» : \"«»\"",
              "Makes another file's rules and values available under a prefix."),
          keyword(
              "style",
              "style «Name»",
              "Begins a set of definitions that replace those of the default style."),
          keyword(
              "start", "start «Lot» --> «NIL»", "Defines the rule with which a derivation begins."),
          keyword(
              "extension",
              "extension «Name» --> «NIL»",
              "Defines a rule that an importing file may replace."),
          keyword(
              "version",
              "version \"" + LanguageVersion.LATEST + "\"",
              "The version of CGA that the file is written in."));
  private static final Proposal ELSE =
      keyword("else", "else : ", "The branch that is taken if no other is.");
  private static final List<Proposal> AMONG_OPERATIONS =
      List.of(
          keyword("NIL", "NIL", "Ends the shape, leaving no geometry."),
          keyword(
              "case",
              "case «condition» : «Rule» else : «NIL»",
              "Takes the first branch whose condition holds."),
          ELSE);
  private static final List<Proposal> IN_EXPRESSIONS =
      List.of(
          keyword("true", "true", ""),
          keyword("false", "false", ""),
          keyword(
              "case",
              "case «condition» : «value» else : «other»",
              "Takes the first branch whose condition holds."),
          ELSE);

  private final RuleUnit unit;
  private final TokenList tokens;
  private final int previous;
  private final Span replaced;
  private final Scope scope;
  private final List<Proposal> found = new ArrayList<>();

  /** {@code previous} is the token before the word that is being typed. */
  NameProposals(RuleUnit unit, int previous, Span replaced) {
    this.unit = unit;
    this.previous = previous;
    this.replaced = replaced;
    tokens = TokenList.of(unit);
    scope = Scope.at(unit, replaced.start());
  }

  List<Proposal> all() {
    Nesting level = Nesting.after(tokens, previous);
    Lexeme before = tokens.at(previous);
    boolean mayEnd =
        !before.opens() && (before.kind() != TokenKind.SIGN || before.closes() || before.is("*"));
    boolean atMargin = Lines.start(tokens.text(), replaced.start()) == replaced.start();
    if (level.due == Nesting.Due.DEFINITION
        || (level.kind == Nesting.Kind.TOP && atMargin && mayEnd)) {
      definitions();
    }
    switch (level.due) {
      case OPERATION -> operations();
      case EXPRESSION -> expression(level);
      case LABEL -> label(level);
      case ANNOTATION -> found.addAll(BuiltinProposals.annotations());
      case ANNOTATION_ARGUMENT -> annotationArgument(level);
      case OVERRIDDEN -> overridden(level);
      case STYLE -> styles(level);
      case DEFINITION, NOTHING -> {}
    }
    return found;
  }

  /** A rule that is used but not defined is the likeliest next definition. */
  private void definitions() {
    for (Occurrence use : NameIndex.of(unit).all()) {
      Symbol rule = use.symbol();
      if (use.role() == Role.UNDEFINED_RULE
          && use.span().start() != replaced.start()
          && rule.file().equals(unit.file())) {
        List<String> parameters =
            IntStream.rangeClosed(1, rule.number()).mapToObj(number -> "value" + number).toList();
        Template head = Template.marked(call(rule.name(), parameters) + " --> ");
        found.add(
            new Proposal(
                rule.name(), head.text().strip(), "new rule", Role.UNDEFINED_RULE, head, ""));
      }
    }
    found.addAll(DEFINITIONS);
  }

  private void operations() {
    if (tokens.at(previous).is(".") && tokens.at(previous - 1).is(")")) {
      imported(tokens.partner(previous - 1) - 1)
          .ifPresent(inside -> members(inside, "", true, member -> true));
      return;
    }
    ownAndImported(true, member -> true);
    found.addAll(AMONG_OPERATIONS);
    found.addAll(BuiltinProposals.operations());
  }

  private void expression(Nesting level) {
    List<Parameter.Kind> kinds = new ArrayList<>();
    if (level.isArguments() && tokens.at(previous).isAny("(", ",")) {
      for (Signature signature : level.signatures()) {
        if (level.argument < signature.parameters().size()) {
          kinds.add(signature.parameters().get(level.argument).kind());
        }
      }
    }
    for (Parameter.Kind kind : kinds) {
      if (kind instanceof Parameter.Choice choice) {
        selectors(choice.selectors());
      } else if (kind instanceof Parameter.PerComponent each) {
        selectors(each.selectors());
      } else if (kind instanceof Parameter.Target) {
        ownAndImported(false, member -> MemberKind.of(member) == MemberKind.ATTRIBUTE);
        found.addAll(BuiltinProposals.writable());
      }
    }
    if (kinds.isEmpty()
        || !kinds.stream()
            .allMatch(
                kind -> kind instanceof Parameter.Choice || kind instanceof Parameter.Target)) {
      values(level.outwards().anyMatch(around -> around.due == Nesting.Due.LABEL));
    }
  }

  /** Where a selector is due, values follow only once a word has been begun. */
  private void label(Nesting level) {
    Nesting block = level.outwards().filter(Nesting::isBlock).findFirst().orElse(level);
    boolean takesValues = false;
    for (Signature signature : block.signatures()) {
      if (signature.block() instanceof BlockForm.Branches branches) {
        selectors(branches.selectors());
        takesValues |= branches.allowsConditions() && replaced.length() > 0;
      } else if (signature.block() instanceof BlockForm.ValueBranches branches) {
        selectors(branches.selectors());
        takesValues |= replaced.length() > 0;
      } else if (signature.block() instanceof BlockForm.Sizes) {
        takesValues = true;
      }
    }
    if (takesValues) {
      values(!found.isEmpty());
    }
  }

  private void values(boolean inSelector) {
    scope.variables().forEach(name -> found.add(Proposal.word(name, Role.VARIABLE, "")));
    ownAndImported(false, member -> true);
    found.addAll(IN_EXPRESSIONS);
    found.addAll(BuiltinProposals.functions(inSelector));
  }

  private void selectors(Selectors selectors) {
    selectors.keywords().forEach(keyword -> found.add(Proposal.word(keyword, Role.SELECTOR, "")));
  }

  private void annotationArgument(Nesting level) {
    if (tokens.at(previous).isAny("(", ",")) {
      Stream.of(AnnotationKind.values())
          .filter(kind -> kind.spelling().equalsIgnoreCase(level.ownerName()))
          .flatMap(kind -> kind.keys().stream())
          .forEach(key -> found.add(keyword(key, key + "=", "")));
    }
    boolean rules = tokens.at(previous - 1).text().equals("shape");
    members(scope.place(""), "", rules, member -> rules || MemberKind.of(member).isStored());
  }

  private void overridden(Nesting level) {
    imported(level.owner)
        .ifPresent(
            inside -> {
              members(inside, "", false, Overrides::canReplace);
              members(inside, "", true, Overrides::canReplace);
            });
  }

  private void styles(Nesting level) {
    Optional<RuleUnit> owner =
        level.kind == Nesting.Kind.TOP ? Optional.of(unit) : imported(level.owner).map(Place::unit);
    owner.ifPresent(
        file ->
            file.symbols()
                .styleNames()
                .forEach(name -> found.add(Proposal.word(name, Role.STYLE, ""))));
  }

  /** The inside of the import that a token names. */
  private Optional<Place> imported(int token) {
    Place outer = scope.place(tokens.at(token).text()).innermost();
    return outer
        .unit()
        .symbols()
        .importNamed(outer.name())
        .flatMap(statement -> outer.through(statement, ""));
  }

  /** Those of the file that the typed prefixes lead to, and the prefixes that lead further. */
  private void ownAndImported(boolean rules, Predicate<Member> wanted) {
    // A name must follow a prefix for it to count as one.
    Place place = scope.place(unit.source().text(replaced) + "_").innermost();
    members(place, place.prefixes(), rules, wanted);
    for (Import statement : place.unit().symbols().imports()) {
      String prefix = place.prefixes() + statement.getName() + ".";
      found.add(
          new Proposal(
              prefix,
              prefix,
              Objects.toString(statement.getPath(), ""),
              Role.IMPORT,
              Template.plain(prefix),
              ""));
    }
  }

  private void members(Place place, String prefix, boolean rules, Predicate<Member> wanted) {
    String typed = unit.source().text(replaced);
    List<Member> members =
        rules
            ? place.unit().symbols().members().stream()
                .filter(RuleDefinition.class::isInstance)
                .toList()
            : Visibility.values(place);
    for (Member member : members) {
      String name = prefix + member.getName();
      if (wanted.test(member) && Words.match(name, typed)) {
        Type type = rules ? Type.UNKNOWN : TypeChecker.typeOf(member);
        found.add(
            new Proposal(
                name,
                Declarations.label(name, member),
                type.isKnown() ? type.valueType().toString() : "",
                Role.of(member),
                Template.marked(call(name, Declarations.parametersOf(member))),
                Declarations.commentOf(member)));
      }
    }
  }

  private static String call(String name, List<String> parameters) {
    return parameters.isEmpty()
        ? name
        : parameters.stream()
            .map(Template::field)
            .collect(Collectors.joining(", ", name + "(", ")"));
  }

  private static Proposal keyword(String word, String marked, String documentation) {
    return new Proposal(word, word, "", Role.KEYWORD, Template.marked(marked), documentation);
  }
}
