package org.cga.runtime.geometry.csg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.contact.Contact;
import org.cga.runtime.geometry.contact.PreparedMesh;
import org.cga.runtime.geometry.topology.ConnectedParts;
import org.cga.runtime.geometry.topology.Topology;

/** Takes a mesh apart into the solids and surfaces that may overlap within it. */
final class Bodies {
  private Bodies() {}

  /**
   * The connected parts of the faces. A cavity stays with the solid around it, and open parts stay
   * together if they close each other.
   */
  static List<Mesh> of(Mesh mesh, Predicate<Mesh> isClosed) {
    List<List<Integer>> parts = ConnectedParts.ofFaces(Topology.of(mesh));
    if (parts.size() < 2) {
      return List.of(mesh);
    }
    List<Mesh> solids = new ArrayList<>();
    List<Mesh> insideOut = new ArrayList<>();
    List<Mesh> open = new ArrayList<>();
    for (List<Integer> faces : parts) {
      Mesh part = mesh.withOnly(faces.stream().map(mesh.faces()::get).toList());
      (!isClosed.test(part) ? open : part.signedVolume() < 0 ? insideOut : solids).add(part);
    }
    List<Mesh> bodies = withCavities(solids, insideOut);
    Mesh together = Mesh.concat(open);
    bodies.addAll(!open.isEmpty() && isClosed.test(together) ? List.of(together) : open);
    return bodies;
  }

  /** A shell that looks inwards is a cavity of the smallest solid around it, or else a body. */
  private static List<Mesh> withCavities(List<Mesh> solids, List<Mesh> shells) {
    List<Mesh> bodies = new ArrayList<>(solids);
    List<PreparedMesh> figures = solids.stream().map(PreparedMesh::new).toList();
    for (Mesh shell : shells) {
      PreparedMesh cavity = new PreparedMesh(shell);
      Optional<Integer> host =
          IntStream.range(0, solids.size())
              .boxed()
              .filter(index -> Contact.isInside(cavity, figures.get(index)))
              .min(Comparator.comparingDouble(index -> solids.get(index).signedVolume()));
      if (host.isPresent()) {
        bodies.set(host.get(), Mesh.concat(List.of(bodies.get(host.get()), shell)));
      } else {
        bodies.add(shell);
      }
    }
    return bodies;
  }
}
