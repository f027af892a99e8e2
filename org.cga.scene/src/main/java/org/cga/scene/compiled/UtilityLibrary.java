package org.cga.scene.compiled;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Program;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.ValueType;

/**
 * The built-in functions that Esri's runtime lacks, written in CGA, so that a compiled file can
 * carry those that it uses.
 */
public final class UtilityLibrary {
  private static final String NAME = "utilities.cga";
  private static final Pattern DEFINED_NAME = Pattern.compile("(?m)^(\\w+)\\(");

  private UtilityLibrary() {}

  /**
   * The functions, compiled on first use. Each has a variant for every form of the built-in of its
   * name that it stands for; the others are their helpers.
   */
  public static CompiledFile file() {
    return Compiled.FILE;
  }

  private static CompiledFile compile() {
    String functions = text();
    // The compiler makes only the variants that are called.
    String text = functions + "\nEveryForm -->\n" + callsOfEveryForm(functions);
    String path = "/utilities/" + NAME;
    Workspace workspace = Workspace.inMemory(Map.of(path, text.getBytes(UTF_8)));
    Compilation compilation = new CgaCompiler().compile(workspace.find(path).orElseThrow());
    CompiledFile file =
        compilation
            .program()
            .flatMap(Program::tree)
            .orElseThrow(() -> new IllegalStateException(compilation.diagnostics().toString()))
            .main();
    return new CompiledFile(
        file.source(),
        file.version(),
        List.of(),
        List.of(),
        file.definitions().stream().filter(Definition.Function.class::isInstance).toList());
  }

  private static String text() {
    try (InputStream in = UtilityLibrary.class.getResourceAsStream(NAME)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static String callsOfEveryForm(String functions) {
    return DEFINED_NAME
        .matcher(functions)
        .results()
        .flatMap(name -> Builtins.catalog().function(name.group(1)).stream())
        .flatMap(UtilityLibrary::callsOf)
        .map(call -> "  print(" + call + ")\n")
        .collect(joining());
  }

  private static Stream<String> callsOf(Builtin builtin) {
    return builtin.signatures().stream()
        .map(form -> form.parameters().stream().map(UtilityLibrary::typeOf).toList())
        // Esri's runtime does have the search in an array.
        .filter(types -> !(builtin.name().equals("findFirst") && types.get(0).isArray()))
        .map(
            types ->
                types.stream()
                    .map(UtilityLibrary::specimenOf)
                    .collect(joining(", ", builtin.name() + "(", ")")));
  }

  private static ValueType typeOf(Parameter parameter) {
    return parameter.kind() instanceof Parameter.Typed typed ? typed.type() : ValueType.STRING;
  }

  private static String specimenOf(ValueType type) {
    return switch (type) {
      case FLOAT -> "0";
      case BOOL -> "false";
      case STRING -> "\"\"";
      case FLOAT_ARRAY, BOOL_ARRAY, STRING_ARRAY -> "[" + specimenOf(type.elementType()) + "]";
    };
  }

  private static final class Compiled {
    static final CompiledFile FILE = compile();
  }
}
