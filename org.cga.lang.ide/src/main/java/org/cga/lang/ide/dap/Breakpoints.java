package org.cga.lang.ide.dap;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cga.lang.ide.sources.Sources;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.scene.debug.StopPoint;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;

/**
 * The client's breakpoints. One is verified only if it can stop the rules as they were launched, by
 * whichever name the client knows their files.
 */
final class Breakpoints {
  private static final String CHANGED = "The file has changed since the launch. Launch again.";

  /** A file and the content that it had when it was used. */
  record Version(Resource file, ByteBuffer content) {
    static Version of(Resource file) throws IOException {
      return new Version(file, ByteBuffer.wrap(file.read()));
    }
  }

  private record Entry(Breakpoint receipt, StopPoint point, Version version) {}

  private final Sources sources = new Sources();
  private final Map<Path, List<Entry>> byRealPath = new HashMap<>();
  private Optional<Map<Path, List<Version>>> launched = Optional.empty();
  private int lastId;

  /** Replaces those of a file, and gives a receipt for each. */
  List<Breakpoint> set(SetBreakpointsArguments request, Positions positions) {
    Optional<Path> path = Positions.pathOf(request.getSource()).map(Breakpoints::real);
    List<Entry> entries = new ArrayList<>();
    List<Breakpoint> receipts = new ArrayList<>();
    for (SourceBreakpoint given :
        Objects.requireNonNullElse(request.getBreakpoints(), new SourceBreakpoint[0])) {
      Breakpoint receipt = new Breakpoint();
      receipt.setId(++lastId);
      receipt.setLine(given.getLine());
      receipts.add(receipt);
      try {
        Path file =
            path.orElseThrow(() -> new IllegalArgumentException("Breakpoints need a saved file."));
        Version version = Version.of(FolderWorkspace.open(file));
        Optional<String> problem = problemWith(file, version);
        if (problem.isPresent()) {
          throw new IllegalArgumentException(problem.get());
        }
        StopPoint point = positions.stopPoint(sources, version.file, given);
        entries.add(new Entry(receipt, point, version));
        positions.locate(receipt, point.place());
        receipt.setVerified(true);
      } catch (IOException unreadable) {
        receipt.setMessage("The file cannot be read.");
      } catch (IllegalArgumentException invalid) {
        receipt.setMessage(invalid.getMessage());
      }
    }
    path.ifPresent(file -> byRealPath.put(file, entries));
    return receipts;
  }

  /** Takes the files that run, and gives new receipts for the breakpoints that cannot stop them. */
  List<Breakpoint> launch(List<Version> files) {
    Map<Path, List<Version>> running = new HashMap<>();
    for (Version version : files) {
      running
          .computeIfAbsent(real(Path.of(version.file.uri())), any -> new ArrayList<>())
          .add(version);
    }
    launched = Optional.of(running);
    List<Breakpoint> withdrawn = new ArrayList<>();
    byRealPath.forEach(
        (path, entries) -> {
          for (Entry entry : entries) {
            problemWith(path, entry.version)
                .ifPresent(
                    problem -> {
                      entry.receipt.setVerified(false);
                      entry.receipt.setMessage(problem);
                      withdrawn.add(entry.receipt);
                    });
          }
          entries.removeIf(entry -> !entry.receipt.isVerified());
        });
    return withdrawn;
  }

  private Optional<String> problemWith(Path path, Version version) {
    return launched.flatMap(
        running ->
            running.containsKey(path)
                ? Optional.of(CHANGED)
                    .filter(any -> !running.get(path).get(0).content.equals(version.content))
                : Optional.of("The rules that run do not use this file."));
  }

  /** In the files as the launched rules name them. */
  List<StopPoint> stopPoints() {
    List<StopPoint> points = new ArrayList<>();
    launched
        .orElseThrow()
        .forEach(
            (path, names) -> {
              for (Entry entry : byRealPath.getOrDefault(path, List.of())) {
                names.forEach(name -> points.add(entry.point.in(name.file)));
              }
            });
    return points;
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException gone) {
      return path.toAbsolutePath().normalize();
    }
  }
}
