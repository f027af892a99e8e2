package org.cga.lang.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Routine;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.Sequence;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.MessageText;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.scoping.Visibility;
import org.cga.lang.source.LanguageVersion;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Tokens;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.text.Suggestions;
import org.eclipse.xtext.EcoreUtil2;

/** Says why a name means nothing where it stands, and what was probably meant. */
public final class UnknownNames {
  private static final int MOST_SELECTORS_SHOWN = 12;

  /** Since then, an undefined rule may have only one import's prefix. */
  private static final LanguageVersion ONE_PREFIX = new LanguageVersion(2023, 0);

  /** Names from other languages or cut short, and what CGA calls the same thing. */
  private static final Map<String, String> GUESSES =
      Map.ofEntries(
          Map.entry("round", "rint"),
          Map.entry("random", "rand"),
          Map.entry("length", "len"),
          Map.entry("log", "ln"),
          Map.entry("int", "floor"),
          Map.entry("string", "str"),
          Map.entry("True", "true"),
          Map.entry("False", "false"),
          Map.entry("TRUE", "true"),
          Map.entry("FALSE", "false"),
          Map.entry("area", "geometry.area"),
          Map.entry("volume", "geometry.volume"),
          Map.entry("scope.x", "scope.sx"),
          Map.entry("scope.y", "scope.sy"),
          Map.entry("scope.z", "scope.sz"),
          Map.entry("material.color", "material.color.rgb"));

  private static final Pattern FILE_NAME =
      Pattern.compile("(?i).+\\.(obj|dae|fbx|glb|gltf|jpe?g|png|tiff?|csv|txt)");

  private UnknownNames() {}

  /** Whether the file has a function of this name, though not for this number of arguments. */
  static boolean isDefinedOtherwise(ScopedName written, NameExpr use) {
    return use.getParts().isEmpty() && !definitions(written.innermost(), false).isEmpty();
  }

  /** Empty if another problem may be the cause. */
  static Optional<Problem> inExpression(
      ScopedName written, NameExpr use, Optional<Selectors> selectors) {
    if (written.isObscured()) {
      return Optional.empty();
    }
    ScopedName place = written.innermost();
    String name = written.name();
    Span span = Nodes.nameSpan(use);
    List<Member> functions = definitions(place, false);
    int arity = use.getArguments().size();
    Optional<Member> elsewhere =
        functions.stream().filter(member -> member.getParameters().size() == arity).findFirst();
    if (!use.getParts().isEmpty() && elsewhere.isPresent()) {
      return Optional.of(BuiltinMessages.unwantedBlock(use, "'" + name + "'"));
    } else if (elsewhere.isPresent()) {
      return Optional.of(
          new Problem(
              Code.UNKNOWN_NAME,
              span,
              "'"
                  + name
                  + "' is defined only in the style '"
                  + place.unit().symbols().styleOf(elsewhere.get())
                  + "', which this one does not extend."));
    } else if (!functions.isEmpty()) {
      return Optional.of(
          new Problem(Code.ARGUMENT_COUNT, Nodes.span(use), takes(name, functions, arity)));
    }
    Optional<OperationCall> head = headWithoutArrow(written, use);
    if (head.isPresent()) {
      Span call = Nodes.span(head.get());
      String message = "This looks like the start of a rule, but no '-->' follows.";
      return Optional.of(
          new Problem(Code.SYNTAX, call, message).with(Fix.insert(call.end(), " -->")));
    }
    Optional<String> misuse = misuse(place, use, name);
    if (misuse.isPresent()) {
      return Optional.of(
          new Problem(Code.UNKNOWN_NAME, span, "'" + name + "' is " + misuse.get() + "."));
    }
    List<String> candidates = memberNames(written, false);
    Visibility.variables(use).forEach(variable -> candidates.add(variable.getName()));
    Builtins.catalog().functions().stream()
        .filter(builtin -> !builtin.isDeprecated())
        .forEach(builtin -> candidates.add(builtin.name()));
    selectors.ifPresent(all -> candidates.addAll(all.keywords()));
    boolean asSelector = selectors.isPresent() && !use.isParenthesized();
    String message =
        asSelector
            ? "'" + name + "' is no selector here, and is not defined as a value."
            : "'" + name + "' is not defined" + inFile(place) + ".";
    String prefix = name.substring(0, Math.max(0, name.indexOf('.')));
    if (FILE_NAME.matcher(name).matches()) {
      message += " A path is written in double quotes.";
    } else if (!prefix.isEmpty()
        && place.path().isEmpty()
        && candidates.stream().noneMatch(other -> other.startsWith(prefix + "."))) {
      message += " There is no import '" + prefix + "'.";
    }
    Problem problem =
        new Problem(asSelector ? Code.UNKNOWN_SELECTOR : Code.UNKNOWN_NAME, span, message);
    return Optional.of(
        GUESSES.containsKey(name)
            ? MessageText.didYouMean(problem, GUESSES.get(name))
            : suggest(problem, written, candidates, false));
  }

  /** An earlier call in the first column that, with an arrow, would make the name a parameter. */
  private static Optional<OperationCall> headWithoutArrow(ScopedName written, NameExpr use) {
    return EcoreUtil2.getAllContentsOfType(Nodes.elementOf(use), OperationCall.class).stream()
        .filter(call -> Nodes.span(call).start() < Nodes.span(use).start())
        .filter(call -> looksLikeHead(written, call))
        .filter(
            call ->
                call.getArguments().stream()
                    .anyMatch(argument -> Nodes.name((NameExpr) argument).equals(written.name())))
        .reduce((earlier, later) -> later);
  }

  private static boolean looksLikeHead(ScopedName written, OperationCall call) {
    String name = Nodes.name(call);
    return written.unit().source().locate(Nodes.span(call)).column() == 1
        && isFollowed(call)
        && call.getArguments().stream()
            .allMatch(argument -> argument instanceof NameExpr value && !value.isParenthesized())
        && written.named(name).rules(call.getArguments().size()).isEmpty()
        && Builtins.catalog().operation(name).isEmpty();
  }

  private static Optional<String> misuse(ScopedName place, NameExpr use, String name) {
    if (Visibility.variable(use, name).isPresent()) {
      return Optional.of("a variable and takes no arguments");
    } else if (!definitions(place, true).isEmpty()) {
      return Optional.of("a rule and has no value");
    } else if (use.isParenthesized() && Builtins.catalog().operation(name).isPresent()) {
      return Optional.of("an operation and has no value");
    } else if (place.unit().symbols().importNamed(place.name()).isPresent()) {
      return Optional.of("an import; add a dot and the name of something in it");
    }
    Routine routine = EcoreUtil2.getContainerOfType(use, Routine.class);
    boolean later =
        routine != null
            && routine.getLocals().stream().anyMatch(local -> name.equals(local.getName()));
    return later
        ? Optional.of("used before its definition; a local variable can use only those before it")
        : Optional.empty();
  }

  /** The warning for a successor that has no rule. Empty if another problem may be why. */
  public static Optional<Problem> undefinedRule(OperationCall use) {
    return rule(ScopedName.ofSuccessor(use), use).filter(problem -> !problem.code().isError());
  }

  /** The operation of which the name of a successor is a misspelling. */
  static Optional<String> meantOperation(ScopedName written, OperationCall use) {
    return rule(written, use).stream()
        .flatMap(problem -> problem.fixes().stream())
        .map(Fix::replacement)
        .findFirst()
        .filter(name -> Builtins.catalog().operation(name).isPresent());
  }

  /** The error for a successor that has no rule and cannot become a leaf. */
  static Optional<Problem> behindTwoImports(ScopedName written, OperationCall use) {
    ScopedName place = written.forRule();
    if (place.path().size() <= 1 || written.unit().predates(ONE_PREFIX) || written.isObscured()) {
      return Optional.empty();
    }
    String message =
        "The rule '"
            + written.name()
            + "' is not defined"
            + inFile(place)
            + ". Behind two imports, that makes no leaf.";
    Problem problem = new Problem(Code.UNKNOWN_NAME, Nodes.nameSpan(use), message);
    return Optional.of(suggest(problem, written, memberNames(written, true), true));
  }

  /**
   * For a successor that is neither a rule nor an operation. Empty if another problem may be why.
   */
  static Optional<Problem> rule(ScopedName written, OperationCall use) {
    Optional<Problem> tooDeep = behindTwoImports(written, use);
    if (tooDeep.isPresent() || written.isObscured()) {
      return tooDeep;
    }
    ScopedName place = written.forRule();
    String name = written.name();
    Span span = Nodes.nameSpan(use);
    List<Member> rules = definitions(place, true);
    List<String> candidates =
        use.getBlocks().isEmpty() ? memberNames(written, true) : new ArrayList<>();
    Builtins.catalog().operations().stream()
        .filter(
            builtin ->
                !builtin.isDeprecated() && BuiltinChecker.takes(builtin, use.getArguments().size()))
        .forEach(builtin -> candidates.add(builtin.name()));
    if (!use.getBlocks().isEmpty()) {
      String hint = name.equals("if") ? " Write 'case condition : A else : B'." : "";
      return Optional.of(
          MessageText.suggest(
              new Problem(Code.UNKNOWN_NAME, span, "There is no operation '" + name + "'." + hint),
              name,
              candidates));
    } else if (!rules.isEmpty()) {
      return Optional.of(
          new Problem(
              Code.UNDEFINED_RULE,
              span,
              "The rule "
                  + takes(name, rules, use.getArguments().size())
                  + " As it is, the shape becomes a leaf."));
    }
    candidates.add("NIL");
    String note = "";
    if (place.name().equals("start")) {
      note = " No rule there is marked 'start'.";
    } else if (written.unit().source().locate(span).column() == 1 && isFollowed(use)) {
      note = " If a new rule begins here, '-->' is missing.";
    } else if (written.unit().source().locate(span).column() == 1
        && Nodes.nextElementOnLine(use).isPresent()) {
      candidates.addAll(Tokens.OPENING_KEYWORDS);
      boolean keyword = Suggestions.nearest(name, Tokens.OPENING_KEYWORDS).isPresent();
      note = keyword ? "" : " If a definition begins here, its name must be one word.";
    } else if (Builtins.catalog().operation(name).isPresent()) {
      note =
          " The operation needs arguments, as in "
              + Builtins.catalog().operation(name).orElseThrow().example();
    } else if (place.function(use.getArguments().size()).isPresent()) {
      note = " There is a function of that name, but it cannot stand among operations.";
    }
    Problem problem =
        new Problem(
            Code.UNDEFINED_RULE,
            span,
            "The rule '"
                + name
                + "' is not defined"
                + inFile(place)
                + ", so the shape becomes a leaf."
                + note);
    problem = suggest(problem, written, candidates, true);
    if (!use.isParenthesized()) {
      problem = problem.with(new Fix("Mark as a leaf", Span.at(span.end()), "."));
    }
    return Optional.of(
        place.path().isEmpty() ? problem.with(newRule(written.unit(), use, name)) : problem);
  }

  private static boolean isFollowed(OperationCall use) {
    return use.eContainer() instanceof Sequence sequence
        && sequence.getOperations().indexOf(use) < sequence.getOperations().size() - 1;
  }

  private static Fix newRule(RuleUnit unit, OperationCall use, String name) {
    StringJoiner parameters = new StringJoiner(", ", "(", ")").setEmptyValue("");
    Set<String> taken = new HashSet<>();
    for (Expr argument : use.getArguments()) {
      String plain =
          argument instanceof NameExpr value && !value.isParenthesized() ? Nodes.name(value) : ".";
      String parameter =
          plain.contains(".") || taken.contains(plain) ? "value" + (taken.size() + 1) : plain;
      taken.add(parameter);
      parameters.add(parameter);
    }
    String text = unit.source().text();
    int end = Nodes.span(Nodes.elementOf(use)).end();
    int lineEnd = end;
    while (lineEnd < text.length()
        && text.charAt(lineEnd) != '\n'
        && text.charAt(lineEnd) != '\r') {
      lineEnd++;
    }
    String rest = text.substring(end, lineEnd).strip();
    int offset = rest.isEmpty() || rest.startsWith("//") || rest.startsWith("#") ? lineEnd : end;
    String lineBreak = text.startsWith("\r\n", lineEnd) ? "\r\n" : "\n";
    return new Fix(
        "Create the rule '" + name + "'",
        Span.at(offset),
        lineBreak + lineBreak + name + parameters + " --> " + name + ".");
  }

  static Problem selector(RuleUnit unit, Expr found, List<String> keywords) {
    Span span = Nodes.span(found);
    String text =
        found instanceof StringLiteral literal ? literal.getValue() : unit.source().text(span);
    if (keywords.contains(text)) {
      return new Problem(Code.UNKNOWN_SELECTOR, span, "A selector is written without quotes.")
          .replacedBy(text);
    }
    String choices =
        keywords.size() <= MOST_SELECTORS_SHOWN
            ? MessageText.anyOf(keywords)
            : "a selector such as " + MessageText.anyOf(keywords.subList(0, 3));
    return MessageText.suggest(
        new Problem(
            Code.UNKNOWN_SELECTOR, span, "Expected " + choices + " here, not '" + text + "'."),
        text,
        keywords);
  }

  /** A name that an import has exactly, and that lacks only its prefix, beats a misspelling. */
  private static Problem suggest(
      Problem problem, ScopedName written, List<String> candidates, boolean rule) {
    for (Import statement : written.unit().symbols().imports()) {
      if (written
          .through(statement, written.name())
          .filter(inner -> !definitions(inner, rule).isEmpty())
          .isPresent()) {
        return MessageText.didYouMean(problem, statement.getName() + "." + written.name());
      }
    }
    return MessageText.suggest(problem, written.name(), candidates);
  }

  private static List<String> memberNames(ScopedName written, boolean rules) {
    List<ScopedName> places = new ArrayList<>(List.of(written.innermost()));
    if (written.name().contains(".") && written.prefix().isEmpty()) {
      written
          .unit()
          .symbols()
          .imports()
          .forEach(statement -> written.through(statement, "").ifPresent(places::add));
    }
    List<String> names = new ArrayList<>();
    for (ScopedName place : places) {
      String prefixes = place.prefixes();
      place.unit().symbols().keys().stream()
          .filter(key -> key.isRule() == rules)
          .forEach(key -> names.add(prefixes + key.name()));
    }
    return names;
  }

  private static String takes(String name, List<Member> definitions, int given) {
    List<Integer> counts =
        definitions.stream().map(member -> member.getParameters().size()).toList();
    return "'" + name + "' takes " + MessageText.arguments(counts) + ", not " + given + ".";
  }

  private static List<Member> definitions(ScopedName place, boolean rules) {
    return place.unit().symbols().named(place.name()).stream()
        .filter(member -> (member instanceof RuleDefinition) == rules)
        .toList();
  }

  private static String inFile(ScopedName place) {
    return place.path().isEmpty() ? "" : " in " + place.unit().file().name();
  }
}
