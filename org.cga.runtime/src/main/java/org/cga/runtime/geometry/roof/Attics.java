package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.topology.ConnectedParts;
import org.cga.runtime.geometry.topology.Topology;

/**
 * What a mesh encloses if it is open only because roofs overhang: their attics, and its other
 * bodies. A roof is known by the tags of its faces, of which the floor comes first, so it may have
 * been moved, scaled, textured, split or merged with other geometry since it was built.
 */
public final class Attics {
  public static final Tags FLOOR = Tags.of("roof.bottom");
  public static final Tags SLOPE = Tags.of("roof.top");
  public static final Tags GABLE = Tags.of("roof.side");

  private final List<Attic> attics;
  private final Mesh others;

  private Attics(List<Attic> attics, Mesh others) {
    this.attics = attics;
    this.others = others;
  }

  /** Empty unless the mesh has an open roof, and all else in it is watertight or a lone face. */
  public static Optional<Attics> of(Mesh mesh) {
    if (!anyHas(mesh.faces(), FLOOR) && !anyHas(mesh.faces(), GABLE)) {
      return Optional.empty();
    }
    List<List<Face>> roofs = new ArrayList<>();
    List<Face> closed = new ArrayList<>();
    for (List<Integer> indices : ConnectedParts.ofFaces(Topology.of(mesh))) {
      List<Face> part = indices.stream().map(mesh.faces()::get).toList();
      if (Topology.of(mesh.withOnly(part)).isWatertight()) {
        closed.addAll(part);
      } else if (part.stream().anyMatch(Attics::isOfRoof)) {
        // A split may have left the floor of one roof in several pieces.
        if (roofs.isEmpty()
            || (anyHas(part, FLOOR) && anyHas(roofs.get(roofs.size() - 1), SLOPE))) {
          roofs.add(new ArrayList<>());
        }
        roofs.get(roofs.size() - 1).addAll(part);
      } else if (part.size() > 1) {
        return Optional.empty();
      }
    }
    List<Attic> attics = new ArrayList<>();
    roofs.forEach(roof -> attics.addAll(atticsOf(mesh.withOnly(roof))));
    return attics.stream().allMatch(Attic::isEmpty)
        ? Optional.empty()
        : Optional.of(new Attics(attics, mesh.withOnly(closed)));
  }

  /** A level split leaves a storey of a gabled roof without its floor or its ceiling. */
  private static List<Attic> atticsOf(Mesh roof) {
    Optional<Face> first = roof.faces().stream().filter(face -> has(face, FLOOR)).findFirst();
    Vec3 up = first.map(floor -> roof.normal(floor).negated()).orElse(Vec3.UNIT_Y);
    boolean hasLooseGables =
        anyHas(roof.faces(), GABLE) && ConnectedParts.ofFaces(Topology.of(roof)).size() > 1;
    Mesh floors = roof.withOnly(roof.faces().stream().filter(face -> has(face, FLOOR)).toList());
    Mesh whole = roof;
    if (hasLooseGables) {
      // The split has capped only the loops without a gable, which may be a yard's or enclose one.
      Mesh open = roof.withOnly(roof.faces().stream().filter(Attics::isOfRoof).toList());
      whole = Mesh.concat(List.of(open, ClosingFaces.of(open, up)));
      floors = first.isPresent() ? floors : ClosingFaces.of(open, up.negated());
    }
    List<Attic> attics = new ArrayList<>();
    for (Face floor : floors.faces()) {
      attics.add(new Attic(floors, floor, whole));
    }
    return attics;
  }

  /** As {@link Mesh#signedVolume}. */
  public double signedVolume() {
    return others.signedVolume() + attics.stream().mapToDouble(Attic::signedVolume).sum();
  }

  /** The faces around what is enclosed. They leave no gap, though they share no vertices. */
  public Mesh surface() {
    List<Mesh> parts = new ArrayList<>(List.of(others));
    attics.forEach(attic -> parts.add(attic.surface()));
    return Mesh.concat(parts);
  }

  private static boolean isOfRoof(Face face) {
    return has(face, FLOOR) || has(face, SLOPE) || has(face, GABLE);
  }

  private static boolean anyHas(List<Face> faces, Tags tags) {
    return faces.stream().anyMatch(face -> has(face, tags));
  }

  private static boolean has(Face face, Tags tags) {
    return face.surface().tags().names().containsAll(tags.names());
  }
}
