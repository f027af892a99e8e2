package org.cga.formats.cgb.read;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.program.CompiledRulesReader;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.resource.Resource;

/** Reads compiled rules, from the oldest of Esri's compilers to 2.x. It runs none of their code. */
public final class CgbReader implements CompiledRulesReader {
  private static final Pattern KNOWN_COMPILER = Pattern.compile("[012](\\..*)?");

  /** Whether a file's name ends in {@code .cgb}. */
  public static boolean isCompiled(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".cgb");
  }

  @Override
  public String name() {
    return "Compiled rules";
  }

  /** The imports of 2.x are read from the files beside it. */
  @Override
  public ProgramTree read(Resource file) throws IOException {
    return read(file, Reassembly::tree);
  }

  /**
   * The rules as CGA, for a rule file that imports them: a text for the compiled file's own path,
   * and one for each of the paths that these texts import.
   */
  public static Map<String, String> textsOf(Resource file) throws IOException {
    return read(file, Reassembly::texts);
  }

  private static <T> T read(Resource file, Function<Reassembly, T> result) throws IOException {
    try {
      return result.apply(lift(file));
    } catch (Refusal refusal) {
      throw new FormatException(file, refusal.getMessage());
    } catch (StackOverflowError tooDeep) {
      throw new FormatException(file, "the compiled rules are nested too deeply");
    }
  }

  private static Reassembly lift(Resource file) throws IOException {
    Effort effort = new Effort();
    RuleObject root = RuleObject.load(file, effort);
    Marks marks = root.classes().get(0).marks();
    String compiler = marks.table("@_VERSION").getOrDefault("cgac", "0");
    if (!KNOWN_COMPILER.matcher(compiler).matches()) {
      throw new Refusal(
          "it comes from compiler " + compiler + ", and only those up to 2 are known");
    }
    Imports imports = new Imports(file, root, effort);
    Definitions definitions = new Definitions(root, imports, effort);
    UseCheck.check(definitions, effort);
    return new Reassembly(imports, definitions, marks, effort);
  }
}
