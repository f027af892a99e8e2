package org.cga.lang.internal.ide.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cga.lang.internal.ide.names.NameIndex;
import org.cga.lang.internal.ide.names.Occurrence;
import org.cga.lang.internal.ide.names.Symbol;
import org.cga.lang.internal.ide.text.Lines;
import org.cga.lang.internal.info.AnnotationKind;
import org.cga.lang.internal.model.AnnotationUse;
import org.cga.lang.internal.model.Declaration;
import org.cga.lang.internal.model.Element;
import org.cga.lang.internal.model.LocalVariable;
import org.cga.lang.internal.model.Member;
import org.cga.lang.internal.model.RuleDefinition;
import org.cga.lang.internal.problem.Code;
import org.cga.lang.internal.problem.Fix;
import org.cga.lang.internal.problem.Problem;
import org.cga.lang.internal.problem.Span;
import org.cga.lang.internal.scoping.Place;
import org.cga.lang.internal.source.MemberKind;
import org.cga.lang.internal.source.Nodes;
import org.cga.lang.internal.source.RuleUnit;

/**
 * Warns of local variables that nothing reads and, in a file that marks a start rule and that
 * nothing imports, of the rules, functions and constants that no start rule leads to.
 */
final class UnusedDeclarations {
  /** CityEngine starts the shapes of its street networks with these, marked or not. */
  private static final Set<String> CUSTOMARY_STARTS =
      Set.of(
          "Lot",
          "LotInner",
          "LotCorner",
          "Street",
          "Sidewalk",
          "Crossing",
          "Junction",
          "JunctionEntry",
          "Freeway",
          "FreewayEntry",
          "Roundabout",
          "RoundaboutIsland",
          "Joint",
          "Lane",
          "Init");

  private final RuleUnit unit;
  private final NameIndex names;
  private final Set<Symbol> mentioned = new HashSet<>();

  private UnusedDeclarations(RuleUnit unit) {
    this.unit = unit;
    names = NameIndex.of(unit);
    names.all().stream()
        .filter(found -> !found.declares())
        .forEach(found -> mentioned.add(found.symbol()));
  }

  /** Whether the file is imported is asked last, since the answer needs a search. */
  static List<Problem> in(RuleUnit unit, Supplier<Boolean> isImported) {
    UnusedDeclarations search = new UnusedDeclarations(unit);
    List<Problem> problems = search.locals();
    if (unit.syntaxProblems().isEmpty()
        && unit.symbols().members().stream().anyMatch(search::isMarkedAsStart)) {
      List<Problem> members = search.members();
      if (!members.isEmpty() && !isImported.get()) {
        problems.addAll(members);
      }
    }
    return problems;
  }

  private List<Problem> locals() {
    List<Problem> problems = new ArrayList<>();
    for (Member member : unit.symbols().members()) {
      for (LocalVariable local : member.getLocals()) {
        if (!unit.isBroken(member) && !mentioned.contains(symbolOf(local))) {
          problems.add(
              new Problem(
                  Code.UNUSED,
                  Nodes.nameSpan(local),
                  "The variable '" + local.getName() + "' is never used."));
        }
      }
    }
    return problems;
  }

  private List<Problem> members() {
    Set<Symbol> reached = reached();
    List<Problem> problems = new ArrayList<>();
    for (Member member : unit.symbols().members()) {
      Symbol symbol = symbolOf(member);
      if (!reached.contains(symbol) && !isEntry(member)) {
        String subject =
            "The "
                + MemberKind.of(member).name().toLowerCase(Locale.ROOT)
                + " '"
                + member.getName()
                + "'";
        Span name = Nodes.nameSpan(member);
        problems.add(
            mentioned.contains(symbol)
                ? new Problem(
                    Code.UNREACHABLE, name, subject + " cannot be reached from a start rule.")
                : new Problem(Code.UNUSED, name, subject + " is never used.")
                    .with(removal(member)));
      }
    }
    return problems;
  }

  private Set<Symbol> reached() {
    Map<Symbol, List<Element>> definitions = new HashMap<>();
    Deque<Element> pending = new ArrayDeque<>();
    for (Element element : unit.model().getElements()) {
      if (element instanceof Member member) {
        definitions.computeIfAbsent(symbolOf(member), any -> new ArrayList<>()).add(element);
      }
      if (!(element instanceof Member member) || isEntry(member)) {
        pending.add(element);
      }
    }
    Set<Symbol> reached = new HashSet<>();
    while (!pending.isEmpty()) {
      for (Occurrence use : names.within(Nodes.span(pending.remove()))) {
        if (reached.add(use.symbol())) {
          pending.addAll(definitions.getOrDefault(use.symbol(), List.of()));
        }
      }
    }
    return reached;
  }

  /** Hosts use start rules and attributes; an imported file uses what is redefined for it. */
  private boolean isEntry(Member member) {
    return isMarkedAsStart(member)
        || MemberKind.of(member) == MemberKind.ATTRIBUTE
        || Place.of(unit, member, member.getName()).prefix().isPresent()
        || (member instanceof RuleDefinition rule
            && (rule.isExtension() || CUSTOMARY_STARTS.contains(rule.getName())));
  }

  private boolean isMarkedAsStart(Member member) {
    return member instanceof RuleDefinition rule
        && (rule.isStart()
            || unit.symbols().annotationsOf(rule).stream()
                .anyMatch(AnnotationKind.START_RULE::matches));
  }

  /** Its annotations go too, or they would pass to the next definition. */
  private Fix removal(Member member) {
    String text = unit.source().text();
    List<AnnotationUse> annotations = unit.symbols().annotationsOf(member);
    int start = Nodes.span(annotations.isEmpty() ? member : annotations.get(0)).start();
    int end = Nodes.span(member).end();
    if (Lines.isFirst(text, start) && text.substring(end, Lines.end(text, end)).isBlank()) {
      start = Lines.start(text, start);
      end = Lines.next(text, end);
    }
    return Fix.remove(new Span(start, end), "'" + member.getName() + "'");
  }

  private Symbol symbolOf(Declaration declaration) {
    return names.at(Nodes.nameSpan(declaration).end()).orElseThrow().symbol();
  }
}
