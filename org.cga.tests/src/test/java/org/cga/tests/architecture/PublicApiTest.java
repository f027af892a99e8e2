package org.cga.tests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The API is what later releases must keep, so it grows only on purpose and stands on its own. */
class PublicApiTest {
  private static final Pattern TYPE_NAME =
      Pattern.compile("(?<![\\w$.])(?:[a-z]\\w*\\.)+[A-Z]\\w*");

  private static final List<String> API =
      List.of(
          "org.cga.cli",
          "org.cga.formats.packages",
          "org.cga.lang",
          "org.cga.runtime",
          "org.cga.runtime.debug",
          "org.cga.runtime.decode",
          "org.cga.runtime.encode",
          "org.cga.runtime.extension",
          "org.cga.runtime.geometry",
          "org.cga.runtime.info",
          "org.cga.runtime.material",
          "org.cga.runtime.program",
          "org.cga.runtime.resolve",
          "org.cga.runtime.resource",
          "org.cga.runtime.value");

  @Test
  void everyOtherPackageIsInternal() {
    Stream<String> packages =
        Source.ALL.stream()
            // That module serves the command line and the workbench, and promises nothing to
            // others.
            .filter(source -> !source.module().equals("org.cga.scene"))
            .map(Source::packageName)
            .distinct();

    assertThat(packages.filter(name -> !Source.isInternal(name)))
        .containsExactlyInAnyOrderElementsOf(API);
  }

  @Test
  void signaturesNameOnlyTheApiAndJava() throws ClassNotFoundException {
    List<String> signatures = new ArrayList<>();
    for (Source source : Source.ALL) {
      if (API.contains(source.packageName()) && !source.type().endsWith("package-info")) {
        collect(Class.forName(source.type(), false, getClass().getClassLoader()), signatures);
      }
    }

    assertThat(signatures).anyMatch(signature -> signature.contains("CgaCompiler.compile("));
    assertThat(signatures.stream().filter(PublicApiTest::leaks)).isEmpty();
  }

  private static boolean leaks(String signature) {
    return TYPE_NAME
        .matcher(signature)
        .results()
        .map(MatchResult::group)
        .anyMatch(
            name -> Source.isInternal(name) || !Source.isWithin(name, List.of("java", "org.cga")));
  }

  private static void collect(Class<?> type, List<String> signatures) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    signatures.add(type.toGenericString());
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .forEach(parent -> signatures.add(type.getName() + " extends " + parent));
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> isVisible(member.getModifiers()))
        .map(Executable::toGenericString)
        .forEach(signatures::add);
    Stream.of(type.getDeclaredFields())
        .filter(field -> isVisible(field.getModifiers()))
        .map(Field::toGenericString)
        .forEach(signatures::add);
    for (Class<?> nested : type.getDeclaredClasses()) {
      collect(nested, signatures);
    }
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
