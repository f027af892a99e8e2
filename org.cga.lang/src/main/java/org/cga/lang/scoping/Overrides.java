package org.cga.lang.scoping;

import java.util.List;
import java.util.Optional;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.RuleOverride;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;

/** Finds what the overrides of an import, static or dynamic, replace. */
public final class Overrides {
  private Overrides() {}

  /** The file that a dynamic call enters, as a place with an empty name. */
  public static Optional<ScopedName> entered(RuleUnit unit, DynamicCall call) {
    ScopedName outer = ScopedName.of(unit, call, Nodes.name(call)).innermost();
    return outer
        .unit()
        .symbols()
        .importNamed(outer.name())
        .flatMap(statement -> outer.through(statement, ""));
  }

  /** The overridden name in the imported file; empty if that file is missing. */
  public static Optional<ScopedName> placeOf(RuleUnit unit, Replacement override) {
    String name = Nodes.name(override);
    if (override.eContainer() instanceof DynamicCall call) {
      return entered(unit, call).map(place -> place.named(name));
    }
    return ScopedName.of(unit, override, "").through((Import) override.eContainer(), name);
  }

  public static MemberKey keyOf(Replacement override) {
    String name = Nodes.name(override);
    return override instanceof RuleOverride rule
        ? MemberKey.rule(name, rule.getParameters().size())
        : MemberKey.function(name, 0);
  }

  /** The definition that is replaced, preferring the default style's. */
  public static Optional<Member> target(RuleUnit unit, Replacement override) {
    MemberKey key = keyOf(override);
    return placeOf(unit, override)
        .map(ScopedName::innermost)
        .flatMap(
            place ->
                place.unit().symbols().inAllStyles(key.named(place.name())).stream().findFirst());
  }

  public static boolean canReplace(Member member) {
    return member instanceof RuleDefinition rule
        ? rule.isExtension()
        : MemberKind.of(member) == MemberKind.ATTRIBUTE;
  }

  /** The first of a list of overrides that has this key. */
  public static Optional<Replacement> find(List<Replacement> overrides, MemberKey key) {
    return overrides.stream().filter(override -> keyOf(override).equals(key)).findFirst();
  }
}
