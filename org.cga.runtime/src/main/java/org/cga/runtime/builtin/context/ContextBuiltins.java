package org.cga.runtime.builtin.context;

import static org.cga.runtime.catalog.Parameter.selector;
import static org.cga.runtime.catalog.Parameter.string;

import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.derive.Call;
import org.cga.runtime.internal.context.Lineage;
import org.cga.runtime.internal.context.Ranking;
import org.cga.runtime.internal.context.Relation;
import org.cga.runtime.internal.context.Surroundings;
import org.cga.runtime.internal.context.Target;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.Roundoff;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.value.Value;

/** Declares {@code label} and the functions that ask about other shapes. */
public final class ContextBuiltins {
  private static final Parameter TARGET = selector("target", Target.class);
  private static final Parameter LABEL = string("label");

  private ContextBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "label",
            "Leaves an invisible copy of the shape that occlusion and context queries find by this name.")
        .example("extrude(10) label(\"block\")")
        .does(ContextBuiltins::label, LABEL);
    declare(
        catalog,
        Relation.INSIDE,
        "Whether the geometry lies wholly within another closed shape or on its surface.");
    declare(
        catalog,
        Relation.OVERLAPS,
        "Whether the geometry reaches into another closed shape, or surrounds it.");
    declare(
        catalog,
        Relation.TOUCHES,
        "Whether the geometry overlaps another closed shape or lies flat against it.");
    catalog
        .function(
            "minimumDistance",
            "The distance from the scope to the nearest scope with this label; infinite if there is none.")
        .example("minimumDistance(inter, \"park\")")
        .givesNumber(call -> Roundoff.removed(ask(call, Surroundings::distance)), TARGET, LABEL);
    catalog
        .function("contextCount", "How many shapes have this label.")
        .example("contextCount(all, \"tower\")")
        .givesNumber(call -> ask(call, Surroundings::count), TARGET, LABEL);
    catalog
        .function(
            "contextCompare",
            "How many shapes with this label come before this one in an order: 0 if it leads.")
        .example("contextCompare(inter, \"tower\", world.highest)")
        .givesNumber(
            ContextBuiltins::rank, TARGET, LABEL, selector("comparisonType", Ranking.class));
  }

  private static void declare(Catalog.Builder catalog, Relation relation, String description) {
    String name = Selectors.keywordOf(relation);
    catalog
        .function(name, description + " Its own ancestors and descendants do not count.")
        .example(name + "(inter)")
        .givesBool(
            call -> finds(call, relation), TARGET.orElse(Target.ALL), LABEL.orElse(Value.of("")));
  }

  /** Whether a signature is that of an occlusion or context query. */
  public static boolean isQuery(Signature signature) {
    return signature.parameters().stream()
        .anyMatch(parameter -> parameter.kind().equals(TARGET.kind()));
  }

  private static void label(Call call) {
    if (call.string(0).isEmpty()) {
      call.warn(RunCode.EMPTY_LABEL, "'label' needs a name that is not empty");
    } else {
      call.activation().noteForQueries(call.string(0));
    }
  }

  private static int rank(Call call) {
    Ranking ranking = call.selector(2, Ranking.class);
    return ask(call, (around, target, label, shape) -> around.rank(target, label, ranking, shape));
  }

  private static boolean finds(Call call, Relation relation) {
    Lineage lineage = call.activation().lineage();
    return ask(
        call,
        (around, target, label, shape) -> around.finds(relation, target, label, shape, lineage));
  }

  /** It may be asked again after an edit, so it must not hold the call. */
  private interface Query<T> {
    T answer(Surroundings around, Target target, String label, Shape shape);
  }

  private static <T> T ask(Call call, Query<T> query) {
    Target target = call.selector(0, Target.class);
    String label = call.string(1);
    Shape shape = call.shape();
    return call.derivation()
        .ask(derivation -> query.answer(derivation.surroundings(), target, label, shape));
  }
}
