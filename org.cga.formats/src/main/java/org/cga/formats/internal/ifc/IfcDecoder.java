package org.cga.formats.internal.ifc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.Census;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.csg.Booleans;
import org.cga.runtime.geometry.csg.SetOperation;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;

/**
 * Reads the tessellated, faceted and extruded bodies of IFC 2x3 and 4, in metres and with y up.
 * Each element is a group, with its openings cut out.
 */
public final class IfcDecoder implements GeometryDecoder {
  private static final int MOST_BYTES = 128 << 20;
  private static final Map<String, Double> PREFIXES =
      Map.of("", 1.0, "MILLI", 1e-3, "CENTI", 1e-2, "DECI", 0.1, "KILO", 1e3);

  /** These have bodies, but are air. */
  private static final Set<String> VOIDS =
      Set.of("IFCOPENINGELEMENT", "IFCOPENINGSTANDARDCASE", "IFCSPACE", "IFCSPATIALZONE");

  @Override
  public String name() {
    return "IFC";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("ifc");
  }

  @Override
  public Asset decode(Resource file, DecodeContext context) throws IOException {
    if (Census.isLongerThan(file, MOST_BYTES)) {
      throw new FormatException(file, "an IFC file may have 128 MB");
    }
    StepFile step = StepFile.parse(file, DecodedText.of(file.read()).text());
    try {
      return new Asset(new Reading(file, step, context).read()).withStatedUp(Axis.Z);
    } catch (Step.Damage damage) {
      throw new FormatException(file, damage.getMessage(), damage);
    }
  }

  private static final class Reading {
    private final Resource file;
    private final StepFile step;
    private final DecodeContext context;
    private final Bodies bodies;
    private final Transform upright;
    private final Map<Step.Group, List<Step.Group>> openings = new HashMap<>();

    Reading(Resource file, StepFile step, DecodeContext context) {
      this.file = file;
      this.step = step;
      this.context = context;
      bodies = new Bodies(step);
      double unit = metresPerUnit();
      upright =
          new Transform(
              new Vec3(unit, 0, 0), new Vec3(0, 0, -unit), new Vec3(0, unit, 0), Vec3.ZERO);
      step.all("IFCRELVOIDSELEMENT")
          .forEach(
              it ->
                  openings
                      .computeIfAbsent(step.get(it.at(4)), any -> new ArrayList<>())
                      .add(step.get(it.at(5))));
    }

    private double metresPerUnit() {
      return step.all("IFCUNITASSIGNMENT")
          .flatMap(units -> step.getAll(units.at(0)).stream())
          .filter(unit -> unit.at(1).text().equals("LENGTHUNIT"))
          .findFirst()
          .map(
              unit ->
                  unit.type().equals("IFCSIUNIT")
                      ? metresIn(unit)
                      : step.get(unit.at(3)).at(0).number()
                          * metresIn(step.get(step.get(unit.at(3)).at(1))))
          .orElse(1.0);
    }

    private static double metresIn(Step.Group siUnit) {
      return Optional.ofNullable(PREFIXES.get(siUnit.at(2).text()))
          .orElseThrow(() -> new Step.Damage("its unit of length is not known"));
    }

    Mesh read() throws FormatException {
      AssetMesh mesh = new AssetMesh(file);
      for (Step.Group product : step.all()) {
        boolean hasShape =
            step.find(product.at(6))
                .filter(it -> it.type().equals("IFCPRODUCTDEFINITIONSHAPE"))
                .isPresent();
        if (hasShape && !VOIDS.contains(product.type())) {
          String name =
              product.at(2).text().isEmpty() ? product.at(0).text() : product.at(2).text();
          String group = mesh.newGroup(name);
          for (Mesh body : bodiesOf(product)) {
            add(opened(body, product), group, mesh);
          }
        }
      }
      if (step.all("IFCMAPCONVERSION").findAny().isPresent()) {
        context.warn(file.displayName() + ": its place on the map is not read");
      }
      return mesh.build();
    }

    private List<Mesh> bodiesOf(Step.Group product) {
      List<Mesh> meshes = new ArrayList<>();
      List<Step.Group> shapes =
          product.has(6) ? step.getAll(step.get(product.at(6)).at(2)) : List.of();
      for (Step.Group shape : shapes) {
        for (Step item :
            shape.at(1).text().matches("Body|Facetation|") ? shape.at(3).list() : List.<Step>of()) {
          try {
            Transform placed = new Placements(step).ofObject(product.at(5)).then(upright);
            bodies
                .of(item, Material.DEFAULT, 0)
                .forEach(it -> meshes.add(Bodies.moved(it, placed)));
          } catch (Bodies.Unread kind) {
            context.lack(
                "%s: bodies with %s are not read; IfcConvert makes triangles of them"
                    .formatted(file.displayName(), kind.getMessage()));
          }
        }
      }
      return meshes;
    }

    private Mesh opened(Mesh body, Step.Group product) {
      Mesh rest = body;
      for (Step.Group opening : openings.getOrDefault(product, List.of())) {
        for (Mesh tool : body.faces().isEmpty() ? List.<Mesh>of() : bodiesOf(opening)) {
          try {
            rest =
                Booleans.combine(
                    SetOperation.DIFFERENCE,
                    rest,
                    tool.mapFaces(it -> it.withSurface(body.faces().get(0).surface())),
                    Tags.NONE);
          } catch (GeometryException failure) {
            context.lack(
                file.displayName() + ": an opening cannot be cut: " + failure.getMessage());
          }
        }
      }
      return rest;
    }

    private static void add(Mesh body, String group, AssetMesh mesh) throws FormatException {
      for (Face face : body.faces()) {
        List<List<Corner>> rings = new ArrayList<>();
        for (List<Corner> ring : face.rings()) {
          List<Corner> corners = new ArrayList<>();
          for (Vec3 point : body.positionsOf(ring)) {
            corners.add(Corner.at(mesh.sharedVertex(point)));
          }
          rings.add(corners);
        }
        mesh.addFace(rings, group, face.surface().material());
      }
    }
  }
}
