package org.cga.scene.compiled;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.formats.cgb.write.CgbWriter;
import org.cga.formats.cgb.write.CompiledRules;
import org.cga.formats.cgb.write.Construct;
import org.cga.formats.packages.PackagePlan;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;
import org.cga.runtime.resource.SourceSpan;

/**
 * Compiles programs to the format that Esri's runtime loads. The format is known only from
 * published files, so a construct that they do not show is either inferred from their pattern, and
 * named, or unknown, and refused. The same program always gives the same bytes. Thread-safe.
 */
public final class CgbCompiler {
  private static final String INFERRED = "cgb-inferred";
  private static final String UNKNOWN = "cgb-unknown";
  private static final String SOURCE_ONLY = "source-only";

  /**
   * A compiled file, or why there is none.
   *
   * @param bytes the {@code .cgb} file; empty if there are errors
   * @param diagnostics an error for each place of an unknown construct; else a warning for each
   *     inferred construct, at its first place
   */
  public record Result(Optional<byte[]> bytes, List<Diagnostic> diagnostics) {
    public Result {
      diagnostics = List.copyOf(diagnostics);
    }
  }

  private CgbCompiler() {}

  /** Compiles a rule file and its imports into one file. */
  public static Result compile(Program program) {
    CompiledRules rules = write(program);
    if (rules.bytes().isEmpty()) {
      return new Result(
          rules.bytes(),
          rules.unknown().stream()
              .map(it -> Diagnostic.error(it.span(), UNKNOWN, refusalOf(it)))
              .toList());
    }
    return new Result(
        rules.bytes(),
        rules.inferred().stream()
            .collect(groupingBy(Construct::name, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .map(places -> inferred(places.get(0), places.size() - 1))
            .toList());
  }

  /** A warning for every place of an unknown construct, then for every inferred one. */
  public static List<Diagnostic> check(Program program) {
    CompiledRules rules = write(program);
    return Stream.concat(
            rules.unknown().stream()
                .map(it -> Diagnostic.warning(it.span(), UNKNOWN, refusalOf(it))),
            rules.inferred().stream().map(it -> inferred(it, 0)))
        .toList();
  }

  /**
   * The plan of a program's package, with the compiled rules added. If they cannot be compiled, it
   * stays a package of source, with warnings that say why.
   *
   * @param keepsSource if false the rule files are left out, and a plan that cannot be compiled has
   *     errors and cannot be written
   */
  public static PackagePlan addTo(PackagePlan plan, Program program, boolean keepsSource) {
    Result result = compile(program);
    if (result.bytes().isPresent()) {
      return plan.withCompiled(result.bytes().get(), keepsSource)
          .withProblems(result.diagnostics());
    }
    boolean hasSource = keepsSource && !program.file().extension().equals("cgb");
    if (!hasSource) {
      return plan.withProblems(result.diagnostics());
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (Diagnostic error : result.diagnostics()) {
      warnings.add(Diagnostic.warning(error.span(), error.code(), error.message()));
    }
    warnings.add(
        Diagnostic.warning(
            SourceSpan.startOf(program.file()),
            SOURCE_ONLY,
            "The package holds only source, so Esri's runtime will not load it."));
    return plan.withProblems(warnings);
  }

  /** Whether a plan was left without compiled rules, and in words what follows from that. */
  public static Optional<String> warningOfSourceOnly(PackagePlan plan) {
    return plan.problems().stream()
        .filter(problem -> problem.code().equals(SOURCE_ONLY))
        .map(Diagnostic::message)
        .findFirst();
  }

  private static CompiledRules write(Program program) {
    Construct cityGen = new Construct("a CityGen file", SourceSpan.startOf(program.file()));
    return program
        .tree()
        .map(tree -> CgbWriter.write(tree, UtilityLibrary::file))
        .orElseGet(() -> new CompiledRules(Optional.empty(), List.of(), List.of(cityGen)));
  }

  private static String refusalOf(Construct construct) {
    return "No compiled form is known for " + construct.name() + ".";
  }

  private static Diagnostic inferred(Construct construct, int furtherPlaces) {
    String others = furtherPlaces == 0 ? "" : " (here and in " + furtherPlaces + " more)";
    return Diagnostic.warning(
        construct.span(),
        INFERRED,
        "The compiled form of %s is inferred: no published file shows it%s."
            .formatted(construct.name(), others));
  }
}
