package org.cga.formats.internal.ifc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;

/** Makes faces of the items of a body, in the file's unit and with z up. */
final class Bodies {
  /** A kind of geometry that is not read; the message is its type. */
  static final class Unread extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unread(String type) {
      super(type);
    }
  }

  private final StepFile file;
  private final Placements placements;
  private final Map<Step, Material> materials = new HashMap<>();
  private long corners;

  Bodies(StepFile file) {
    this.file = file;
    placements = new Placements(file);
    file.all("IFCSTYLEDITEM")
        .forEach(
            styled -> materialOf(styled.at(1), 0).ifPresent(it -> materials.put(styled.at(0), it)));
  }

  private Optional<Material> materialOf(Step styles, int depth) {
    for (Step link : depth < 2 ? styles.list() : List.<Step>of()) {
      Step.Group style = file.find(link).orElse(new Step.Group("", List.of()));
      if (style.type().equals("IFCPRESENTATIONSTYLEASSIGNMENT")) {
        return materialOf(style.at(0), depth + 1);
      } else if (style.type().equals("IFCSURFACESTYLE")) {
        return file.getAll(style.at(2)).stream()
            .filter(it -> it.type().matches("IFCSURFACESTYLE(SHADING|RENDERING)"))
            .findFirst()
            .map(shading -> shaded(shading).with(MaterialText.NAME, style.at(0).text()));
      }
    }
    return Optional.empty();
  }

  private Material shaded(Step.Group shading) {
    Step.Group rgb = file.get(shading.at(0));
    return Material.DEFAULT
        .withColor(rgb.at(1).number(), rgb.at(2).number(), rgb.at(3).number())
        .with(MaterialNumber.OPACITY, 1 - (shading.has(1) ? shading.at(1).number() : 0));
  }

  /** One mesh for each item, and for each item of those that it maps. */
  List<Mesh> of(Step link, Material inherited, int depth) {
    Step.Group item = file.get(link);
    Material material = materials.getOrDefault(link, inherited);
    spend(1);
    if (!item.type().equals("IFCMAPPEDITEM")) {
      MeshBuilder mesh = new MeshBuilder();
      for (List<List<Vec3>> face : facesOf(item)) {
        spend(1 + face.stream().mapToLong(List::size).sum());
        if (!face.isEmpty() && face.stream().allMatch(ring -> ring.size() > 2)) {
          mesh.addPolygon(face.get(0), face.subList(1, face.size()));
        }
      }
      return List.of(
          mesh.build().mapFaces(it -> it.withSurface(Surface.PLAIN.withMaterial(material))));
    } else if (depth > Placements.DEEPEST) {
      throw new Step.Damage("an item maps itself");
    }
    Step.Group source = file.get(item.at(0));
    Transform mapping = placements.axes(source.at(0)).then(placements.operator(item.at(1)));
    return file.get(source.at(1)).at(3).list().stream()
        .flatMap(inner -> of(inner, material, depth + 1).stream())
        .map(mesh -> moved(mesh, mapping))
        .toList();
  }

  /** Its faces still look outwards where the transform mirrors. */
  static Mesh moved(Mesh mesh, Transform transform) {
    Mesh moved =
        mesh.withPositions(mesh.positions().stream().map(transform::applyToPoint).toList());
    return transform.determinant() < 0 ? moved.mapFaces(Face::reversed) : moved;
  }

  private void spend(long more) {
    corners += more;
    if (corners > AssetMesh.MOST_CORNERS) {
      throw new Step.Damage(
          "the model has more than " + AssetMesh.MOST_CORNERS + " corners of faces");
    }
  }

  private List<List<List<Vec3>>> facesOf(Step.Group item) {
    return switch (item.type()) {
      case "IFCTRIANGULATEDFACESET" -> {
        List<Vec3> points = pointsOf(item.at(0), item.at(4));
        yield item.at(3).list().stream().map(it -> List.of(picked(points, it))).toList();
      }
      case "IFCPOLYGONALFACESET" -> {
        List<Vec3> points = pointsOf(item.at(0), item.at(3));
        yield file.getAll(item.at(2)).stream()
            .map(
                face ->
                    Stream.concat(
                            Stream.of(face.at(0)),
                            face.has(1) ? face.at(1).list().stream() : Stream.empty())
                        .map(ring -> picked(points, ring))
                        .toList())
            .toList();
      }
      case "IFCFACETEDBREP" -> shell(file.get(item.at(0)));
      case "IFCSHELLBASEDSURFACEMODEL", "IFCFACEBASEDSURFACEMODEL" ->
          file.getAll(item.at(0)).stream().flatMap(shell -> shell(shell).stream()).toList();
      case "IFCEXTRUDEDAREASOLID" -> extruded(item);
      default -> throw new Unread(item.type());
    };
  }

  private List<Vec3> pointsOf(Step list, Step order) {
    List<Vec3> points = file.get(list).at(0).list().stream().map(Step::vector).toList();
    spend(points.size());
    return order instanceof Step.Group ? picked(points, order) : points;
  }

  /** Indices count from 1. */
  static List<Vec3> picked(List<Vec3> points, Step indices) {
    List<Vec3> picked = new ArrayList<>();
    for (Step index : indices.list()) {
      if (!(index.number() >= 1 && index.number() <= points.size())) {
        throw new Step.Damage("a face names a point that does not exist");
      }
      picked.add(points.get((int) index.number() - 1));
    }
    return picked;
  }

  private List<List<List<Vec3>>> shell(Step.Group shell) {
    return file.getAll(shell.at(0)).stream()
        .map(
            face ->
                file.getAll(face.at(0)).stream()
                    .sorted(
                        Comparator.comparing(bound -> !bound.type().equals("IFCFACEOUTERBOUND")))
                    .map(this::loop)
                    .toList())
        .toList();
  }

  private List<Vec3> loop(Step.Group bound) {
    Step.Group loop = file.get(bound.at(0));
    if (!loop.type().equals("IFCPOLYLOOP")) {
      throw new Unread(loop.type());
    }
    List<Vec3> ring = loop.at(0).list().stream().map(placements::point).toList();
    spend(ring.size());
    return bound.at(1).text().equals("F") ? reversed(ring) : ring;
  }

  private List<List<List<Vec3>>> extruded(Step.Group solid) {
    Transform axes = placements.axes(solid.at(1));
    Vec3 along = placements.direction(solid.at(2), Vec3.UNIT_Z).times(solid.at(3).number());
    List<List<Vec3>> top = new ArrayList<>();
    List<List<Vec3>> bottom = new ArrayList<>();
    List<List<List<Vec3>>> faces = new ArrayList<>(List.of(bottom, top));
    for (List<Vec3> given : new Profiles(file, placements).ringsOf(solid.at(0))) {
      if (given.size() < 3) {
        throw new Step.Damage("a profile has fewer than three corners");
      }
      Mesh flat = Mesh.polygon(given);
      boolean looksAlong = flat.areaVector(flat.faces().get(0)).dot(along) > 0;
      List<Vec3> ring = looksAlong == top.isEmpty() ? given : reversed(given);
      List<Vec3> low = ring.stream().map(axes::applyToPoint).toList();
      List<Vec3> high = ring.stream().map(along::plus).map(axes::applyToPoint).toList();
      bottom.add(reversed(low));
      top.add(high);
      for (int index = 0; index < ring.size(); index++) {
        int next = (index + 1) % ring.size();
        faces.add(List.of(List.of(low.get(index), low.get(next), high.get(next), high.get(index))));
      }
    }
    return faces;
  }

  private static List<Vec3> reversed(List<Vec3> ring) {
    List<Vec3> reversed = new ArrayList<>(ring);
    Collections.reverse(reversed);
    return reversed;
  }
}
