package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.closure.AttributeValues;
import org.cga.runtime.closure.Rule;
import org.cga.runtime.closure.Slots;
import org.cga.runtime.closure.Successor;
import org.cga.runtime.closure.UnchangedRule;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.shape.InheritedState;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.value.StringValue;

/**
 * Follows the tree of an earlier derivation alongside a new one. Where a rule meets the shape that
 * it met at that place before, and neither it nor anything that it read has changed, its children
 * are taken over instead of made. They are new nodes, with the spans and attributes of the new
 * program, around the earlier geometry.
 */
final class Replay {
  private final Derivation derivation;
  private final Node earlierRoot;
  private final Changes changes;
  private final Map<Rule, Comparison> comparisons = new HashMap<>();

  /** By depth, for the current node and its ancestors: the earlier node there, or null. */
  private final List<Node> path = new ArrayList<>();

  /** By depth, whether the children of that node were taken over. */
  private final BitSet repeated = new BitSet();

  /** The rule that is being repeated, and then those that it inlined. */
  private final List<UnchangedRule> rules = new ArrayList<>();

  private final List<Node> children = new ArrayList<>();

  /** The state that was last taken over, and what it became. Most shapes share it. */
  private InheritedState earlierState;

  private InheritedState laterState;

  /** A rule against its later form, with the verdict on the attributes that it last met. */
  private static final class Comparison {
    private final Rule later;
    private final Optional<UnchangedRule> rule;
    private AttributeValues earlierValues;
    private AttributeValues laterValues;
    private boolean readsAlike;

    Comparison(Rule later, Optional<UnchangedRule> rule) {
      this.later = later;
      this.rule = rule;
    }

    boolean holdsFor(AttributeValues earlier, AttributeValues now) {
      if (!earlier.equals(earlierValues) || !now.equals(laterValues)) {
        earlierValues = earlier;
        laterValues = now;
        readsAlike = rule.isPresent() && rule.get().readsAlike(earlier, now);
      }
      return readsAlike;
    }
  }

  Replay(Derivation derivation, Node earlierRoot, Changes changes) {
    this.derivation = derivation;
    this.earlierRoot = earlierRoot;
    this.changes = changes;
  }

  /** The earlier start, whose mesh the new one must share for anything to be recognised. */
  Shape initialShape() {
    return earlierRoot.shape();
  }

  /**
   * Repeats what the rule of a node did before, and gives the children, valid until the next call;
   * empty if the rule must be run. To be called for every inner node, depth first.
   */
  Optional<List<Node>> repeat(Node node) {
    int depth = node.depth();
    Node earlier = earlierOf(node);
    if (depth == path.size()) {
      path.add(earlier);
    }
    path.set(depth, earlier);
    boolean isRepeated =
        earlier != null
            && earlier.application() != null
            && ((depth > 0 && repeated.get(depth - 1)) || startsAlike(earlier, node))
            && repeat(earlier, node);
    repeated.set(depth, isRepeated);
    return isRepeated ? Optional.of(children) : Optional.empty();
  }

  private Node earlierOf(Node node) {
    if (node.depth() == 0) {
      return earlierRoot.symbol().equals(node.symbol()) ? earlierRoot : null;
    }
    Node parent = path.get(node.depth() - 1);
    return parent != null && node.childIndex() < parent.children().size()
        ? (Node) parent.children().get(node.childIndex())
        : null;
  }

  private static boolean startsAlike(Node earlier, Node node) {
    return earlier.seed() == node.seed()
        && earlier.shape().isLike(node.shape())
        && earlier.rule().parameters().equals(node.rule().parameters())
        && node.rule().isBoundAlike(earlier.locals(), node.locals())
        && (node.lineage() == null
            || (earlier.lineage() != null && earlier.lineage().correspondsTo(node.lineage())));
  }

  private boolean repeat(Node earlier, Node node) {
    Application application = earlier.application();
    rules.clear();
    if (!admit(earlier.rule(), node.rule(), earlier, node)) {
      return false;
    }
    Optional<Application> later =
        application.events().isEmpty() ? Optional.of(application) : checked(earlier, node);
    if (later.isEmpty()
        || !derivation.budget().affords(application.cost(), textOf(application.events()))
        || !takeChildren(earlier, node)) {
      return false;
    }
    derivation.budget().spend(application.cost());
    List<Application.Event> events = later.get().events();
    for (int index = 0; index < events.size(); index++) {
      perform(events.get(index), node);
    }
    node.setApplication(later.get());
    return true;
  }

  /** Adds a rule to {@link #rules} if it is unchanged and reads the same on both nodes. */
  private boolean admit(Rule earlierRule, Rule rule, Node earlier, Node node) {
    Comparison comparison = comparisons.get(earlierRule);
    if (comparison == null || !comparison.later.equals(rule)) {
      comparison = new Comparison(rule, changes.compare(earlierRule, rule));
      comparisons.put(earlierRule, comparison);
    }
    return comparison.holdsFor(attributesOf(earlier), attributesOf(node))
        && rules.add(comparison.rule.orElseThrow());
  }

  private static AttributeValues attributesOf(Node node) {
    return node.shape().inherited().attributes();
  }

  /**
   * The application in terms of the new program, if all that it learnt still holds. Asking has
   * effects, but up to the first difference they are those that running the rule has too.
   */
  private Optional<Application> checked(Node earlier, Node node) {
    List<Application.Event> events = new ArrayList<>(earlier.application().events());
    for (int index = 0; index < events.size(); index++) {
      Optional<? extends Application.Event> later = checked(events.get(index), earlier, node);
      if (later.isEmpty()) {
        return Optional.empty();
      }
      events.set(index, later.get());
    }
    return Optional.of(new Application(earlier.application().cost(), events));
  }

  private Optional<? extends Application.Event> checked(
      Application.Event event, Node earlier, Node node) {
    if (event instanceof Application.Asked asked) {
      return Optional.of(asked).filter(this::isAnsweredAlike);
    } else if (event instanceof Application.Inlined inlined) {
      Rule was = inlined.successor().rule().orElseThrow();
      return find(rule -> rule.later(inlined.successor()))
          .filter(later -> admit(was, later.rule().orElseThrow(), earlier, node))
          .map(Application.Inlined::new);
    } else if (event instanceof Application.Edited edited) {
      return moved(edited.edit().place())
          .map(
              span ->
                  new Application.Edited(edited.edit().at(span), edited.size(), edited.result()))
          .filter(
              later -> derivation.meshMemo().repeat(later.edit(), later.size(), later.result()));
    } else if (event instanceof Application.Printed printed) {
      return moved(printed.span()).map(span -> new Application.Printed(printed.text(), span));
    } else if (event instanceof Application.Warned warned) {
      return moved(warned.span())
          .map(span -> new Application.Warned(span, warned.code(), warned.message()));
    }
    return Optional.of(event);
  }

  /** A question that fails now is left to the rule, which says where. */
  private boolean isAnsweredAlike(Application.Asked asked) {
    try {
      return Objects.equals(asked.question().apply(derivation), asked.answer());
    } catch (RuntimeException failure) {
      return false;
    }
  }

  private Optional<SourceSpan> moved(SourceSpan span) {
    return find(rule -> rule.later(span));
  }

  private <T> Optional<T> find(Function<UnchangedRule, Optional<T>> lookUp) {
    Optional<T> found = Optional.empty();
    for (int index = 0; found.isEmpty() && index < rules.size(); index++) {
      found = lookUp.apply(rules.get(index));
    }
    return found;
  }

  /** The most that the events can take of the limit on output. */
  private static long textOf(List<Application.Event> events) {
    long characters = 0;
    for (int index = 0; index < events.size(); index++) {
      if (events.get(index) instanceof Application.Printed printed) {
        characters += Budget.costOf(printed.text());
      } else if (events.get(index) instanceof Application.Reported reported) {
        characters += Budget.costOf(reported.key());
        characters +=
            reported.value() instanceof StringValue text ? Budget.costOf(text.value()) : 0;
      }
    }
    return characters;
  }

  private void perform(Application.Event event, Node node) {
    if (event instanceof Application.Noted noted && node.lineage() != null) {
      derivation.surroundings().note(noted.shape(), noted.label(), noted.lineage());
    } else if (event instanceof Application.Reported reported) {
      derivation.report(reported.key(), reported.value());
    } else if (event instanceof Application.Printed printed) {
      derivation.print(printed.text(), printed.span());
    } else if (event instanceof Application.Warned warned) {
      derivation.warn(warned.span(), warned.code(), warned.message());
    }
  }

  private boolean takeChildren(Node earlier, Node node) {
    children.clear();
    earlierState = earlier.shape().inherited();
    laterState = node.shape().inherited();
    List<ShapeNode> made = earlier.children();
    for (int index = 0; index < made.size(); index++) {
      Node child = (Node) made.get(index);
      if (!takeState(child.shape().inherited(), earlier, node)) {
        return false;
      }
      Successor successor = rules.get(0).later(child.successor()).orElseThrow();
      children.add(
          Node.of(
              node,
              index,
              successor,
              child.shape().withInherited(laterState),
              child.isLeaf() ? Slots.NONE : successor.rule().orElseThrow().bindLike(child.locals()),
              child.seed(),
              node.lineage() == null ? null : child.lineage().anew()));
    }
    return true;
  }

  /** Makes {@link #laterState} that of a child, with the attributes that it has now. */
  @SuppressWarnings("ReferenceEquality")
  private boolean takeState(InheritedState state, Node earlier, Node node) {
    if (state == earlierState) {
      return true;
    }
    Optional<AttributeValues> values =
        state.attributes().equals(earlierState.attributes())
            ? Optional.of(laterState.attributes())
            : attributesOf(node)
                .changedLike(
                    attributesOf(earlier),
                    state.attributes(),
                    attribute -> find(rule -> rule.later(attribute)));
    earlierState = state;
    values.ifPresent(later -> laterState = state.withAttributes(later));
    return values.isPresent();
  }
}
