package org.cga.scene;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.Program;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.StandInLibrary;
import org.cga.runtime.resource.WorkspacePaths;

/** Tells a user that the standard library stands in for CityEngine's. */
public final class StandInNote {
  private StandInNote() {}

  /** One sentence for all the programs, if any of them imports or names a file of a stand-in. */
  public static Optional<String> of(Collection<Program> programs) {
    return programs.stream()
        .distinct()
        .flatMap(program -> standInsOf(program.info()))
        .findFirst()
        .map(
            project ->
                "there is no copy of %s, so our standard library stands in for it, and the model"
                        .formatted(project.substring(1))
                    + " looks different from CityEngine's");
  }

  private static Stream<String> standInsOf(RuleFileInfo info) {
    Stream<Resource> assets =
        StandInLibrary.installed().stream()
            .map(library -> "/" + library.name())
            .flatMap(
                project ->
                    info.assets().stream()
                        .filter(asset -> isBelow(project, asset.path()))
                        .limit(1)
                        .flatMap(asset -> anyFileOf(project, asset.span().file())));
    return Stream.concat(info.sources().stream(), assets)
        .filter(StandInLibrary::holds)
        .map(file -> WorkspacePaths.projectOf(file.path()));
  }

  private static boolean isBelow(String project, String path) {
    return path.regionMatches(true, 0, project + "/", 0, project.length() + 1);
  }

  private static Stream<Resource> anyFileOf(String project, Resource ruleFile) {
    return ruleFile.workspace().filesBelow(project + "/rules").stream()
        .limit(1)
        .flatMap(path -> ruleFile.workspace().find(path).stream());
  }
}
