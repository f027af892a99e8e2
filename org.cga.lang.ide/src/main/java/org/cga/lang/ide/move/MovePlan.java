package org.cga.lang.ide.move;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.stored.StoredFile;
import org.cga.lang.paths.AssetKind;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.Workspace;
import org.cga.scene.settings.SettingsFile;

/**
 * What must change with files and folders that are renamed or moved, so that all still works.
 *
 * @param edits to be made first; they name the files by their old places
 * @param companions further moves: settings files follow their rule files
 * @param warnings what cannot be put right
 */
public record MovePlan(List<FileEdits> edits, Map<Path, Path> companions, List<String> warnings) {
  /** For files and folders of a workspace on disk that have not moved yet, by their old places. */
  public static MovePlan of(Sources sources, Workspace workspace, Map<Path, Path> asked) {
    List<String> warnings = new ArrayList<>();
    List<StoredFile> stored =
        StoredFile.allIn(
            workspace,
            damaged ->
                warnings.add(
                    damaged.path() + " is not valid JSON, so its paths stay as they are."));
    Map<Path, Path> companions = companions(workspace, new Moves(asked), warnings);
    Map<Path, Path> all = new HashMap<>(asked);
    all.putAll(companions);
    Moves moves = new Moves(all);
    List<String> files = workspace.filesBelow("/");
    List<String> moving = files.stream().filter(moves::affect).toList();
    NamedPlace.Finder finder = new NamedPlace.Finder(files);

    List<FileEdits> edits =
        new ArrayList<>(inRules(sources, workspace, moves, moving, finder, warnings));
    stored.stream()
        .map(new StoredPaths(moves, finder)::editsIn)
        .filter(found -> !found.edits().isEmpty())
        .forEach(edits::add);
    ModelLinks links = new ModelLinks(moves, moving);
    for (Resource model :
        files.stream()
            .filter(links::mayChange)
            .flatMap(path -> workspace.find(path).stream())
            .toList()) {
      try {
        Optional.of(links.editsIn(model))
            .filter(found -> !found.edits().isEmpty())
            .ifPresent(edits::add);
      } catch (IOException unreadable) {
        warnings.add(IoProblems.describe(unreadable));
      }
    }
    return new MovePlan(edits, companions, warnings);
  }

  /** A file of the same project as a file or folder, by which to open its workspace. */
  public static Path fileAt(Path place) {
    return Moves.fileAt(place);
  }

  private static List<FileEdits> inRules(
      Sources sources,
      Workspace workspace,
      Moves moves,
      List<String> moving,
      NamedPlace.Finder finder,
      List<String> warnings) {
    Map<String, String> lost = new LinkedHashMap<>();
    BiConsumer<SourceSpan, String> note =
        (place, file) -> lost.putIfAbsent(place.file().path() + ", line " + place.line(), file);
    RulePaths paths = new RulePaths(moves, finder);
    List<Resource> ruleFiles = Sources.ruleFilesOf(workspace);
    Stream.concat(ruleFiles.stream(), Sources.designsOf(workspace).stream())
        .forEach(file -> sources.tryToRead(file, paths::add));
    List<FileEdits> edits = new ArrayList<>();
    for (FileEdits inFile : paths.edits(note)) {
      if (inFile.file().container().isEmpty()) {
        edits.add(inFile);
      } else {
        warnings.add(
            inFile.file().path() + " cannot be edited, so it will no longer find all its files.");
      }
    }
    Sources edited = sources;
    for (FileEdits inFile : edits) {
      edited = edited.with(inFile.file().uri(), inFile.result());
    }
    List<String> assets =
        moving.stream().filter(path -> AssetKind.fits(path, Parameter.Content.ANY)).toList();
    ComputedPaths computed = new ComputedPaths(moves, assets);
    for (Resource file : assets.isEmpty() ? List.<Resource>of() : ruleFiles) {
      computed.check(file, sources, edited, note);
    }
    lost.forEach(
        (place, file) ->
            warnings.add(
                place + " will no longer find " + file + " by the path that it computes."));
    return edits;
  }

  private static Map<Path, Path> companions(
      Workspace workspace, Moves moves, List<String> warnings) {
    Map<Path, Path> companions = new LinkedHashMap<>();
    for (String path : workspace.filesBelow("/")) {
      if (path.endsWith(".json") && !moves.affect(path)) {
        for (Resource owner : workspace.find(path).flatMap(StoredFile::ownerOf).stream().toList()) {
          Path from = SettingsFile.beside(Path.of(owner.uri()));
          Path to = SettingsFile.beside(moves.after(Path.of(owner.uri())));
          if (Files.notExists(to)) {
            companions.put(from, to);
          } else if (!to.equals(from)) {
            warnings.add(path + " stays, since there is a " + to.getFileName() + " already.");
          }
        }
      }
    }
    return companions;
  }
}
