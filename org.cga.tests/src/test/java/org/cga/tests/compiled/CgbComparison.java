package org.cga.tests.compiled;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.formats.cgb.write.CgbWriter;
import org.cga.formats.cgb.write.CompiledRules;
import org.cga.formats.packages.RulePackage;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.scene.compiled.UtilityLibrary;

/**
 * Compares compiled rule files method by method. The arguments are pairs of files, ours and then
 * theirs, and any number of {@code --library FOLDER} before them. Ours may be a rule file or a
 * package with source, which is compiled first. The status is 1 if any method differs.
 */
public final class CgbComparison {
  /** What became of a method. */
  enum Verdict {
    EQUAL,
    DIFFERENT,
    ONLY_OURS,
    ONLY_THEIRS,
    /** One of our utility functions, which are written from another source than theirs. */
    UTILITY
  }

  private static final int CONTEXT = 5;

  private final PrintStream out;
  private final Map<Verdict, Integer> totals = new EnumMap<>(Verdict.class);

  CgbComparison(PrintStream out) {
    this.out = out;
  }

  public static void main(String[] arguments) throws IOException {
    CgbComparison comparison = new CgbComparison(System.out);
    CgaCompiler compiler = new CgaCompiler();
    List<Path> libraries = new ArrayList<>();
    for (int index = 0; index + 1 < arguments.length; index += 2) {
      Path second = Path.of(arguments[index + 1]);
      if (arguments[index].equals("--library")) {
        libraries.add(second);
        continue;
      }
      System.out.println("== " + second);
      Optional<byte[]> ours = comparison.load(Path.of(arguments[index]), compiler, libraries);
      if (ours.isPresent()) {
        comparison.compare(ours.get(), Files.readAllBytes(second));
      }
    }
    System.out.println("total " + comparison.totals);
    int differing = comparison.count(Verdict.DIFFERENT) + comparison.count(Verdict.ONLY_OURS);
    System.exit(differing == 0 && comparison.count(Verdict.EQUAL) > 0 ? 0 : 1);
  }

  int count(Verdict verdict) {
    return totals.getOrDefault(verdict, 0);
  }

  private Optional<byte[]> load(Path file, CgaCompiler compiler, List<Path> libraries)
      throws IOException {
    if (file.toString().endsWith(".cgb")) {
      return Optional.of(Files.readAllBytes(file));
    }
    Resource source =
        RulePackage.isPackage(file)
            ? RulePackage.open(file, libraries).ruleFile()
            : new FolderWorkspace(FolderWorkspace.projectOf(file), libraries).resourceOf(file);
    Compilation compilation = compiler.compile(source);
    compilation.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .ifPresent(error -> out.println("not compiled: " + error));
    Optional<CompiledRules> rules =
        compilation
            .program()
            .flatMap(Program::tree)
            .map(tree -> CgbWriter.write(tree, UtilityLibrary::file));
    rules.ifPresent(
        it -> {
          it.inferred()
              .forEach(one -> out.println("inferred: " + one.name() + " at " + one.span()));
          it.unknown().forEach(one -> out.println("unknown: " + one.name() + " at " + one.span()));
        });
    return rules.flatMap(CompiledRules::bytes);
  }

  /** Prints each method of ours that theirs does not have alike, and then the counts. */
  void compare(byte[] ourBytes, byte[] theirBytes) {
    ClassListing ourClass = new ClassListing(ourBytes);
    ClassListing theirClass = new ClassListing(theirBytes);
    if (!needsOf(ourClass).equals(needsOf(theirClass))) {
      out.println("marks of the class: " + needsOf(ourClass) + " and " + needsOf(theirClass));
    }
    Map<String, ClassListing.Method> ours = ourClass.methods();
    Map<String, ClassListing.Method> theirs = theirClass.methods();
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    ours.forEach((name, method) -> counts.merge(judge(name, method, theirs), 1, Integer::sum));
    theirs.keySet().stream()
        .filter(name -> !ours.containsKey(name) && !isUtility(name))
        .forEach(
            name -> {
              out.println("only theirs: " + name);
              counts.merge(Verdict.ONLY_THEIRS, 1, Integer::sum);
            });
    out.println("methods " + counts);
    counts.forEach((verdict, count) -> totals.merge(verdict, count, Integer::sum));
  }

  private static List<String> needsOf(ClassListing listing) {
    return listing.annotations().stream().filter(it -> it.startsWith("@_HAS")).sorted().toList();
  }

  private static boolean isUtility(String method) {
    return !method.startsWith("<") && !method.contains("$");
  }

  private Verdict judge(
      String name, ClassListing.Method method, Map<String, ClassListing.Method> theirs) {
    ClassListing.Method other = theirs.get(name);
    if (isUtility(name)) {
      return Verdict.UTILITY;
    } else if (other == null) {
      out.println("only ours: " + name);
      return Verdict.ONLY_OURS;
    } else if (method.flags() != other.flags()) {
      out.println(
          "differs: " + name + " in its flags, " + method.flags() + " and " + other.flags());
      return Verdict.DIFFERENT;
    } else if (!method.code().equals(other.code())) {
      int at = firstDifference(method.code(), other.code());
      out.println("differs: " + name + " at " + at);
      out.println("  ours   " + around(method.code(), at));
      out.println("  theirs " + around(other.code(), at));
      return Verdict.DIFFERENT;
    }
    List<String> marks = marksOf(method);
    if (!marks.equals(marksOf(other))) {
      out.println("equal but for marks: " + name + " " + marks + " and " + marksOf(other));
    }
    return Verdict.EQUAL;
  }

  /** The annotations that the compiler adds, but for the one that only the last version has. */
  private static List<String> marksOf(ClassListing.Method method) {
    return method.annotations().stream()
        .filter(name -> name.matches("(_\\$|@_).*") && !name.equals("@_NIL"))
        .sorted()
        .toList();
  }

  /** Jumps differ as soon as anything that they span does, so they are passed over at first. */
  private static int firstDifference(List<String> ours, List<String> theirs) {
    int firstJump = -1;
    for (int at = 0; at < Math.min(ours.size(), theirs.size()); at++) {
      if (!ours.get(at).equals(theirs.get(at))) {
        if (!ours.get(at).matches("(if|goto|switch)\\w* .*")) {
          return at;
        }
        firstJump = firstJump < 0 ? at : firstJump;
      }
    }
    return Math.max(firstJump, 0);
  }

  private static String around(List<String> code, int at) {
    return String.join(
        "; ", code.subList(Math.max(0, at - CONTEXT), Math.min(code.size(), at + CONTEXT)));
  }
}
