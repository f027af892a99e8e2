package org.cga.tests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.tests.Checkout;
import org.junit.jupiter.api.Test;

/**
 * Later releases keep the names that the manual shows, and may change all others. A name joins the
 * list when the manual first shows it, and leaves only with an upgrade step in the changelog.
 */
class PublicApiTest {
  private static final Pattern TYPE_NAME =
      Pattern.compile("(?<![\\w$.])(?:[a-z]\\w*\\.)+[A-Z]\\w*");
  private static final Pattern CODE = Pattern.compile("(?s)```java.*?```|`[^`\\n]+`");
  private static final Pattern NAME = Pattern.compile("\\b([A-Z][a-z]\\w+)(?:\\.([a-z]\\w+))?");

  static final List<String> PROMISED =
      List.of(
          "org.cga.formats.packages.PackagePlan",
          "org.cga.formats.packages.RulePackage",
          "org.cga.formats.tree.ShapeTreeFile",
          "org.cga.lang.CgaCompiler",
          "org.cga.lang.Compilation",
          "org.cga.runtime.Assignment",
          "org.cga.runtime.Flaw",
          "org.cga.runtime.GenerationListener",
          "org.cga.runtime.Generator",
          "org.cga.runtime.InitialShape",
          "org.cga.runtime.Limits",
          "org.cga.runtime.Model",
          "org.cga.runtime.Occluder",
          "org.cga.runtime.Program",
          "org.cga.runtime.decode.Cache",
          "org.cga.runtime.decode.ContentLoader",
          "org.cga.runtime.decode.DecodeContext",
          "org.cga.runtime.decode.GeometryDecoder",
          "org.cga.runtime.decode.Image",
          "org.cga.runtime.decode.ImageDecoder",
          "org.cga.runtime.decode.MaterialDecoder",
          "org.cga.runtime.decode.ShapeDecoder",
          "org.cga.runtime.decode.ShapeSource",
          "org.cga.runtime.encode.Addition",
          "org.cga.runtime.encode.EncodeContext",
          "org.cga.runtime.encode.Encoder",
          "org.cga.runtime.encode.Encoding",
          "org.cga.runtime.encode.Export",
          "org.cga.runtime.encode.Exporter",
          "org.cga.runtime.encode.FlawedExportException",
          "org.cga.runtime.encode.MaterialEncoder",
          "org.cga.runtime.encode.MemoryOutput",
          "org.cga.runtime.encode.Preparation",
          "org.cga.runtime.encode.Preparator",
          "org.cga.runtime.encode.PreparedModel$Instance",
          "org.cga.runtime.encode.PreparedModel$Part",
          "org.cga.runtime.encode.Spooling",
          "org.cga.runtime.encode.TextureEncoder",
          "org.cga.runtime.encode.UniqueNames",
          "org.cga.runtime.extension.Extension",
          "org.cga.runtime.extension.ExtensionFolder",
          "org.cga.runtime.extension.Extensions",
          "org.cga.runtime.extension.FormatException",
          "org.cga.runtime.extension.Option",
          "org.cga.runtime.geometry.Mesh",
          "org.cga.runtime.link.Linker",
          "org.cga.runtime.log.Log",
          "org.cga.runtime.log.LogHandler",
          "org.cga.runtime.material.Material",
          "org.cga.runtime.program.ProgramTree",
          "org.cga.runtime.resolve.Adaptor",
          "org.cga.runtime.resolve.ListingAdaptor",
          "org.cga.runtime.resolve.MemoryAdaptor",
          "org.cga.runtime.resolve.ResolveMap",
          "org.cga.runtime.resolve.StreamingAdaptor",
          "org.cga.runtime.resource.FolderWorkspace",
          "org.cga.runtime.resource.RunFiles",
          "org.cga.runtime.resource.Workspace",
          "org.cga.runtime.value.Value",
          "org.cga.scene.compiled.CgbCompiler");

  private static List<Class<?>> promisedTypes() throws ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    for (String name : PROMISED) {
      types.add(Class.forName(name, false, PublicApiTest.class.getClassLoader()));
    }
    return types;
  }

  private static List<MatchResult> namesInTheManual() throws IOException {
    String manual =
        Files.readString(Checkout.file("docs/embedding.md"))
            + Files.readString(Checkout.file("docs/extending.md"));
    return CODE.matcher(manual)
        .results()
        .flatMap(code -> NAME.matcher(code.group()).results())
        .toList();
  }

  @Test
  void everyTypeThatTheManualShowsIsPromised() throws IOException, ClassNotFoundException {
    List<String> ours =
        Source.ALL.stream()
            .filter(
                source ->
                    List.of("org.cga.runtime", "org.cga.formats", "org.cga.lang", "org.cga.scene")
                        .contains(source.module()))
            .filter(source -> !Source.isInternal(source.type()))
            .map(source -> source.type().replaceFirst(".*\\.", ""))
            // The manual's Level is that of the JDK's logger.
            .filter(name -> !name.equals("Level"))
            .toList();

    assertThat(namesInTheManual().stream().map(name -> name.group(1)).filter(ours::contains))
        .contains("Generator")
        .isSubsetOf(promisedTypes().stream().map(Class::getSimpleName).toList());
  }

  @Test
  void theMembersThatItShowsAreThere() throws IOException, ClassNotFoundException {
    List<MatchResult> names = namesInTheManual();
    for (Class<?> type : promisedTypes()) {
      assertThat(type).isPublic();
      assertThat(
              names.stream()
                  .filter(name -> name.group(1).equals(type.getSimpleName()))
                  .flatMap(name -> Stream.ofNullable(name.group(2))))
          .as(type.getName())
          .isSubsetOf(Stream.of(type.getMethods()).map(Executable::getName).toList());
    }
  }

  @Test
  void theirSignaturesNameNothingInternalAndNoLibrary() throws ClassNotFoundException {
    List<String> signatures = new ArrayList<>();
    promisedTypes().forEach(type -> collect(type, signatures));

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
