package org.cga.lang.validation;

import java.util.Locale;
import java.util.regex.Pattern;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Element;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.Style;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.eclipse.xtext.validation.Check;

/** Names and imports that read without trouble, but that later versions of CGA refuse. */
public class SpellingValidator extends AbstractCgaValidator {
  private static final Pattern ODD_DOT = Pattern.compile("\\.[.\\d]");

  @Check
  public void checkSpelling(Element element) {
    if (isBroken()) {
      return;
    }
    if (element instanceof Style style) {
      refuseDollar(style, "a style", 2023, 1);
    } else if (element instanceof Import statement) {
      refuseDollar(statement, "an import", 2023, 1);
      requireKeyword(statement);
      requireExtension(statement);
    } else if (element instanceof Member member) {
      member.getParameters().forEach(parameter -> refuseDollar(parameter, "a parameter", 2021, 0));
      if (member instanceof RuleDefinition && ODD_DOT.matcher(member.getName()).find()) {
        String message = "In the name of a rule, a dot cannot be followed by a digit or a dot.";
        report(unit().unlessOlderThan(2020, 0, invalid(Nodes.nameSpan(member), message)));
      }
    }
  }

  private void refuseDollar(Declaration declaration, String kind, int year, int release) {
    if (declaration.getName().contains("$")) {
      String message = "The name of " + kind + " cannot hold a '$'.";
      report(unit().unlessOlderThan(year, release, invalid(Nodes.nameSpan(declaration), message)));
    }
  }

  private void requireKeyword(Import statement) {
    Span prefix = Nodes.nameSpan(statement);
    if (Nodes.span(statement).start() == prefix.start() && !unit().isBrokenAt(prefix.start() - 1)) {
      Problem problem =
          invalid(prefix, "Each import needs its own 'import', after its annotations.");
      boolean annotated = !unit().symbols().annotationsOf(statement).isEmpty();
      report(
          unit()
              .unlessOlderThan(
                  2020,
                  0,
                  annotated ? problem : problem.with(Fix.insert(prefix.start(), "import "))));
    }
  }

  private void requireExtension(Import statement) {
    if (unit().imported(statement).filter(it -> it.file().container().isEmpty()).isPresent()
        && !statement.getPath().toLowerCase(Locale.ROOT).endsWith(".cga")) {
      Span path = Nodes.featureSpan(statement, "path");
      report(
          unit()
              .unlessOlderThan(
                  2023, 1, invalid(path, "The name of an imported file must end in \".cga\".")));
    }
  }

  private static Problem invalid(Span span, String message) {
    return new Problem(Code.INVALID_DEFINITION, span, message);
  }
}
