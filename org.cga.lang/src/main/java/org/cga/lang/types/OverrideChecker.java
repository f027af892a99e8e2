package org.cga.lang.types;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.lang.model.AttributeOverride;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.Member;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.RuleOverride;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.MessageText;
import org.cga.lang.problem.Problem;
import org.cga.lang.scoping.Overrides;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.LanguageVersion;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;

/** Checks the overrides of one import, static or dynamic, against the imported file. */
final class OverrideChecker {
  private static final LanguageVersion STRICT_OVERRIDES = new LanguageVersion(2023, 0);

  private final Specialisation checked;
  private final RuleUnit unit;
  private final Set<MemberKey> seen = new HashSet<>();

  OverrideChecker(Specialisation checked) {
    this.checked = checked;
    unit = checked.unit();
  }

  /** {@code type} is that of an attribute's new value. */
  void check(Replacement override, Type type) {
    Optional<ScopedName> place = Overrides.placeOf(unit, override);
    if (place.isEmpty()) {
      return;
    }
    String name = Nodes.name(override);
    Optional<Member> target = Overrides.target(unit, override);
    if (!seen.add(Overrides.keyOf(override))) {
      ignoredOnce(
          invalid(override, "'" + name + "' is already overridden or protected in this list."));
    } else if (target.isEmpty()) {
      missing(override, place.get());
    } else if (place.get().inward().isPresent()) {
      checked.report(
          unit.unlessOlderThan(
              2023,
              0,
              invalid(
                  override,
                  "'" + name + "' belongs to an import of the imported file. Override it there.")));
    }
    if (target.isPresent() && override instanceof AttributeOverride attribute) {
      attribute(attribute, target.get(), type);
    } else if (target.isPresent() && !((RuleDefinition) target.get()).isExtension()) {
      checked.report(
          invalid(
              override,
              "'"
                  + name
                  + "' cannot be overridden: it is not marked 'extension' in "
                  + place.get().unit().file().name()
                  + "."));
    }
  }

  private void attribute(AttributeOverride override, Member target, Type type) {
    String name = Nodes.name(override);
    MemberKind kind = MemberKind.of(target);
    Type wanted = TypeChecker.typeOf(target);
    if (override.getValue() == null && override.eContainer() instanceof DynamicCall) {
      checked.report(invalid(override, "A dynamic import needs a value: " + name + " = ..."));
    } else if (kind != MemberKind.ATTRIBUTE) {
      ignoredOnce(
          invalid(
              override,
              "'"
                  + name
                  + "' is "
                  + kind.phrase()
                  + ", and only attributes can be overridden or protected."));
    } else if (type.conflictsWith(wanted)) {
      checked.report(
          Code.TYPE_MISMATCH,
          override.getValue(),
          "'"
              + name
              + "' is "
              + wanted.phrase()
              + " and cannot be overridden with "
              + type.phrase()
              + ".");
    }
  }

  private void missing(Replacement override, ScopedName written) {
    if (written.isObscured()) {
      return;
    }
    ScopedName place = written.innermost();
    boolean rule = override instanceof RuleOverride;
    String file = place.unit().file().name();
    List<Member> offered =
        place.unit().symbols().members().stream()
            .filter(
                member ->
                    (member instanceof RuleDefinition) == rule && Overrides.canReplace(member))
            .toList();
    Optional<Member> namesake =
        offered.stream().filter(member -> member.getName().equals(place.name())).findFirst();
    if (namesake.isPresent()) {
      checked.report(
          invalid(
              override,
              "In "
                  + file
                  + ", '"
                  + place.name()
                  + "' takes "
                  + MessageText.arguments(List.of(namesake.get().getParameters().size()))
                  + "."));
      return;
    }
    Problem problem =
        invalid(
            override,
            file
                + " has no "
                + (rule ? "extension rule" : "attribute")
                + " '"
                + place.name()
                + "'.");
    problem =
        MessageText.suggest(
            problem, written.name(), offered.stream().map(Member::getName).toList());
    if (rule) {
      checked.report(problem);
    } else {
      ignoredOnce(problem);
    }
  }

  /** Until 2023.0 such an override was passed over in silence, and files of that time have them. */
  private void ignoredOnce(Problem problem) {
    boolean old = unit.statesVersion() && unit.predates(STRICT_OVERRIDES);
    checked.report(
        old
            ? new Problem(
                Code.IGNORED_OVERRIDE,
                problem.span(),
                problem.message() + " This entry has no effect.",
                problem.fixes())
            : problem);
  }

  private static Problem invalid(Replacement override, String message) {
    return new Problem(Code.INVALID_OVERRIDE, Nodes.nameSpan(override), message);
  }
}
