package org.cga.tests.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cga.lang.CgaCompiler;
import org.cga.render.scene.Scene;
import org.cga.runtime.EarlierModels;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;

/** A rule file on one lot, edited and shown as in the preview. Each edit changes one number. */
final class EditedBuilding {
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.#])\\d+(\\.\\d+)?");

  private final CgaCompiler compiler = new CgaCompiler();
  private final Generator generator =
      Generator.builder().threads(1).keepTree(true).reusing(new EarlierModels()).build();
  private final Resource file;
  private final String original;
  private final InitialShape lot;
  private final RuleFileInfo info;
  private final Map<Integer, Change> changes = new TreeMap<>(Comparator.reverseOrder());
  private Scene scene = Scene.EMPTY;
  private int edits;

  private record Change(int end, double value) {}

  EditedBuilding(String rules, String lotFile) throws IOException {
    file = FolderWorkspace.open(Path.of(rules));
    original = DecodedText.of(file.read()).text();
    lot = Workloads.shapes(lotFile).get(0);
    info = compiler.compile(file).program().orElseThrow().info();
    show(original);
  }

  /** The first number in a rule, which in a window's rule is mostly a size of its opening. */
  Scene editFirstNumberOf(String rule) {
    return edit(numbersIn(spanOf(rule)).get(0));
  }

  Scene editLastNumberOf(String rule) {
    List<MatchResult> numbers = numbersIn(spanOf(rule));
    return edit(numbers.get(numbers.size() - 1));
  }

  Scene editAttribute(String name) {
    AttributeInfo attribute =
        info.attributes().stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow();
    return edit(numbersIn(attribute.span()).get(0));
  }

  private SourceSpan spanOf(String rule) {
    return info.rules().stream()
        .filter(it -> it.name().equals(rule))
        .findFirst()
        .orElseThrow()
        .span();
  }

  private List<MatchResult> numbersIn(SourceSpan span) {
    return NUMBER
        .matcher(original)
        .region(span.offset(), span.offset() + span.length())
        .results()
        .toList();
  }

  private Scene edit(MatchResult number) {
    double value = Double.parseDouble(number.group()) + ++edits * 1e-6;
    changes.put(number.start(), new Change(number.end(), value));
    StringBuilder text = new StringBuilder(original);
    changes.forEach(
        (start, change) -> text.replace(start, change.end, Double.toString(change.value)));
    return show(text.toString());
  }

  /** The scene holds the model, on which the next one builds. */
  private Scene show(String text) {
    Program program = compiler.compile(file, Map.of(file.uri(), text)).program().orElseThrow();
    Model model = Workloads.sound(generator.generate(program, lot));
    scene = Scene.builder(generator.loader()).reusing(scene).add(model).build();
    return scene;
  }
}
