package org.cga.lang.ui.projects;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.city.CityGenFile;
import org.cga.formats.cgb.read.CgbReader;
import org.cga.runtime.program.DesignReader;
import org.cga.scene.document.SceneFile;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;

/** Recognizes, chooses and opens rule files. */
public final class RuleFiles {
  public static final String EDITOR_ID = "org.cga.lang.ui.editor";

  private static final String COMPILED_EDITOR_ID = "org.cga.lang.ui.compiledRules";
  private static final String SCENE_EDITOR_ID = "org.cga.preview.sceneEditor";
  private static final String TEXT_EDITOR_ID = "org.eclipse.ui.DefaultTextEditor";
  private static final String CITYGEN_TYPE = "org.cga.lang.ui.citygen";
  private static final Pattern START_RULE = Pattern.compile("(?m)@StartRule|^start\\s");

  private RuleFiles() {}

  public static boolean isRuleFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".cga");
  }

  /** The rule files of all open projects, outside hidden folders. */
  public static List<IFile> inWorkspace() {
    List<IFile> files = new ArrayList<>();
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      try {
        project.accept(
            member -> {
              if (member.getType() == IResource.FILE
                  && isRuleFile(member.requestFullPath().toPath())) {
                files.add((IFile) member.requestResource());
              }
              return !member.getName().startsWith(".");
            },
            IResource.NONE);
      } catch (CoreException closed) {
        // A closed project has no files.
      }
    }
    return files;
  }

  /** Whether a file is XML with the root of a CityGen construction file. */
  private static boolean isConstructionFile(Path file) {
    if (!CityGenFile.isCityGen(file.toString())) {
      return false;
    }
    try (InputStream content = Files.newInputStream(file)) {
      IContentType type =
          Platform.getContentTypeManager()
              .findContentTypeFor(content, file.getFileName().toString());
      return type != null && type.getId().equals(CITYGEN_TYPE);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** The rule file, compiled or not, design or CityGen file that an editor shows, if any. */
  public static Optional<Path> shownIn(IEditorPart editor) {
    return Locations.of(editor.getEditorInput())
        .filter(
            file ->
                isRuleFile(file)
                    || DesignReader.isDesign(file.toString())
                    || CgbReader.isCompiled(file.toString())
                    || isConstructionFile(file));
  }

  /**
   * The file to show first: the longest of the uppermost ones, preferring those that mark a start
   * rule.
   */
  public static Optional<Path> mainFileOf(Path project) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(project)) {
      files =
          all.filter(file -> isRuleFile(file) && Files.isRegularFile(file))
              .sorted(
                  Comparator.comparing(Path::getNameCount)
                      .thenComparing(file -> file.toFile().length(), Comparator.reverseOrder())
                      .thenComparing(Path::toString))
              .toList();
    }
    for (Path file : files) {
      if (START_RULE.matcher(Files.readString(file, StandardCharsets.ISO_8859_1)).find()) {
        return Optional.of(file);
      }
    }
    return files.stream().findFirst();
  }

  /**
   * Shows a rule file, a scene or a CityGen file in its editor, whether it lies in a project or
   * not.
   */
  public static IEditorPart open(IWorkbenchPage page, Path file, boolean activate)
      throws PartInitException {
    return IDE.openEditor(page, file.toUri(), editorOf(file.toString()), activate);
  }

  private static String editorOf(String fileName) {
    if (SceneFile.isScene(Path.of(fileName))) {
      return SCENE_EDITOR_ID;
    }
    if (CgbReader.isCompiled(fileName)) {
      return COMPILED_EDITOR_ID;
    }
    return CityGenFile.isCityGen(fileName) ? TEXT_EDITOR_ID : EDITOR_ID;
  }
}
