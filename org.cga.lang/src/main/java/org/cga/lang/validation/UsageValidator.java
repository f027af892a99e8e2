package org.cga.lang.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.info.AnnotationKind;
import org.cga.lang.linking.Links;
import org.cga.lang.model.AnnotationArgument;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Element;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.LocalVariable;
import org.cga.lang.model.Member;
import org.cga.lang.model.Reference;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.RuleFile;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.scoping.Visibility;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;

/**
 * Warns of local variables that nothing reads and, in a file that marks a start rule and that
 * nothing imports, of the rules, functions and constants that no start rule leads to.
 */
public class UsageValidator extends AbstractCgaValidator {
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

  private static final Pattern BLANK_REST = Pattern.compile("\\h*(\\R|\\z)");

  @Check(CheckType.EXPENSIVE)
  public void checkLocalIsUsed(LocalVariable local) {
    if (local.eContainer() instanceof Member member
        && !isBroken()
        && mentionedIn(member).noneMatch(local::equals)) {
      String message = "The variable '" + local.getName() + "' is never used.";
      report(new Problem(Code.UNUSED, Nodes.nameSpan(local), message));
    }
  }

  /** Whether the file is imported is asked last, since the answer needs a search. */
  @Check(CheckType.EXPENSIVE)
  public void checkDefinitionsAreReached(RuleFile file) {
    List<Member> members = unit().symbols().members();
    if (!unit().syntaxProblems().isEmpty() || members.stream().noneMatch(this::isMarkedAsStart)) {
      return;
    }
    Map<Element, List<MemberKey>> uses = new HashMap<>();
    file.getElements().forEach(element -> uses.put(element, keysMentionedIn(element)));
    Set<MemberKey> reached = reached(uses);
    List<Member> unreached =
        members.stream().filter(member -> !reached.contains(MemberKey.of(member))).toList();
    if (!unreached.isEmpty() && !Analysis.of(unit()).isImported()) {
      Set<MemberKey> mentioned =
          uses.values().stream().flatMap(List::stream).collect(Collectors.toSet());
      unreached.forEach(
          member -> report(unreached(member, mentioned.contains(MemberKey.of(member)))));
    }
  }

  private Problem unreached(Member member, boolean isMentioned) {
    String kind = MemberKind.of(member).name().toLowerCase(Locale.ROOT);
    String subject = "The " + kind + " '" + member.getName() + "'";
    Span name = Nodes.nameSpan(member);
    return isMentioned
        ? new Problem(Code.UNREACHABLE, name, subject + " cannot be reached from a start rule.")
        : new Problem(Code.UNUSED, name, subject + " is never used.").with(removal(member));
  }

  /** A key stands for its definitions in all styles. */
  private Set<MemberKey> reached(Map<Element, List<MemberKey>> uses) {
    Map<MemberKey, List<MemberKey>> successors = new HashMap<>();
    Deque<MemberKey> pending = new ArrayDeque<>();
    for (Element element : unit().model().getElements()) {
      if (element instanceof Member member) {
        MemberKey key = MemberKey.of(member);
        successors.computeIfAbsent(key, any -> new ArrayList<>()).addAll(uses.get(element));
        if (isEntry(member)) {
          pending.add(key);
        }
      } else {
        pending.addAll(uses.get(element));
      }
    }
    Set<MemberKey> reached = new HashSet<>();
    while (!pending.isEmpty()) {
      MemberKey key = pending.remove();
      if (reached.add(key)) {
        pending.addAll(successors.get(key));
      }
    }
    return reached;
  }

  private List<MemberKey> keysMentionedIn(Element element) {
    return mentionedIn(element)
        .filter(found -> found instanceof Member && found.eResource().equals(element.eResource()))
        .map(found -> MemberKey.of((Member) found))
        .toList();
  }

  private Stream<Declaration> mentionedIn(EObject element) {
    List<Declaration> found = new ArrayList<>();
    element
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof Reference reference && reference.getTarget() != null) {
                found.add(reference.getTarget());
              } else if (part instanceof Invocation call && !(element instanceof AnnotationUse)) {
                misused(call).ifPresent(found::add);
              } else if (part instanceof AnnotationArgument argument) {
                Links.ruleInHandle(argument).ifPresent(found::add);
              }
            });
    return found.stream();
  }

  /** A call that is in error already should not also make what it means seem unused. */
  private Optional<? extends Declaration> misused(Invocation call) {
    return Links.binding(unit(), call).isPresent()
        ? Optional.empty()
        : Visibility.likeliest(
            ScopedName.of(unit(), call, Nodes.name(call)),
            call,
            call.isParenthesized(),
            call.getArguments().size());
  }

  /** Hosts use start rules and attributes; an imported file uses what is redefined for it. */
  private boolean isEntry(Member member) {
    return isMarkedAsStart(member)
        || MemberKind.of(member) == MemberKind.ATTRIBUTE
        || ScopedName.of(unit(), member, member.getName()).prefix().isPresent()
        || (member instanceof RuleDefinition rule
            && (rule.isExtension() || CUSTOMARY_STARTS.contains(rule.getName())));
  }

  private boolean isMarkedAsStart(Member member) {
    return member instanceof RuleDefinition rule
        && (rule.isStart()
            || unit().symbols().annotationsOf(rule).stream()
                .anyMatch(AnnotationKind.START_RULE::matches));
  }

  /** Its annotations go too, or they would pass to the next definition. */
  private Fix removal(Member member) {
    String text = unit().source().text();
    List<AnnotationUse> annotations = unit().symbols().annotationsOf(member);
    int start = Nodes.span(annotations.isEmpty() ? member : annotations.get(0)).start();
    int end = Nodes.span(member).end();
    int lineStart = start + 1 - unit().source().locate(Span.at(start)).column();
    Matcher rest = BLANK_REST.matcher(text).region(end, text.length());
    if (text.substring(lineStart, start).isBlank() && rest.lookingAt()) {
      start = lineStart;
      end = rest.end();
    }
    return Fix.remove(new Span(start, end), "'" + member.getName() + "'");
  }
}
