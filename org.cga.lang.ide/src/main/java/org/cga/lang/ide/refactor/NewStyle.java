package org.cga.lang.ide.refactor;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.syntax.Literals;
import org.cga.runtime.Program;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;

/**
 * Appends a style that gives attributes new values.
 *
 * @param base the style that it extends
 * @param values by the attribute's name, which for an imported one has its prefix
 */
public record NewStyle(Sources sources, Resource file, String base, Map<String, Value> values)
    implements Refactoring {

  /** Whether a style can set this attribute. Today's CGA does not reach through two imports. */
  public static boolean canSet(String attribute) {
    return attribute.indexOf('.') == attribute.lastIndexOf('.');
  }

  @Override
  public String suggestedName() {
    return sources.read(file, unit -> RefactoringChecks.freeName(unit, "Variant"));
  }

  @Override
  public List<FileEdits> edits(String name) {
    RefactoringChecks.requireName(name);
    List<String> styles = sources.read(file, unit -> unit.symbols().styleNames());
    if (styles.contains(name)) {
      throw new RefusedException(file.name() + " already has a style '" + name + "'.");
    }
    if (!styles.contains(base)) {
      throw new RefusedException(
          "The style '"
              + base
              + "' belongs to an import, so "
              + file.name()
              + " cannot extend it.");
    }
    String text = sources.read(file, unit -> unit.source().text());
    String lineBreak = Lines.breakOf(text);
    StringBuilder style = new StringBuilder(text.endsWith(lineBreak) ? "" : lineBreak);
    style.append(lineBreak).append("style ").append(name);
    style.append(base.equals(Program.DEFAULT_STYLE) ? "" : " extends " + base).append(lineBreak);
    values.forEach(
        (attribute, value) ->
            style.append("attr " + attribute + " = " + expression(value)).append(lineBreak));
    List<FileEdits> changes =
        List.of(new FileEdits(file, text, List.of(Edit.insert(text.length(), style.toString()))));
    RefactoringChecks.apply(sources, changes);
    return changes;
  }

  /** CGA that gives exactly this value. */
  private static String expression(Value value) {
    if (value instanceof ArrayValue array) {
      return array.size() == 0 ? array.type().elementType() + "Array()" : elements(array);
    }
    if (value instanceof FloatValue number) {
      return Double.isFinite(number.value())
          ? BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString()
          : Double.compare(Double.isNaN(number.value()) ? 0 : number.value(), 0) + " / 0";
    }
    return value instanceof StringValue text ? Literals.quote(text.value()) : value.text();
  }

  private static String elements(ArrayValue array) {
    StringBuilder text = new StringBuilder("[");
    for (int index = 0; index < array.size(); index++) {
      if (index > 0) {
        text.append(index % array.columns() == 0 ? "; " : ", ");
      }
      text.append(expression(array.element(index)));
    }
    return text.append(']').toString();
  }
}
