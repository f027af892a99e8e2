package org.cga.runtime.geometry.extrusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.cga.runtime.geometry.topology.Topology;
import org.junit.jupiter.api.Test;

class ExtrusionTest {
  @Test
  void anyFootprintGivesAClosedSolidThatFacesOutwards() {
    Footprints.forEach(
        150,
        (rings, random) -> {
          List<List<Vec3>> level =
              rings.stream()
                  .map(ring -> ring.stream().map(it -> new Vec3(it.x(), 0, -it.y())).toList())
                  .toList();
          Mesh footprint = Mesh.polygon(level.get(0), level.subList(1, level.size()));
          double distance = random.nextBoolean() ? 3 : -3;
          Mesh solid = Extrusion.of(footprint, VertexOffsets.alongFaceNormals(distance));
          assertThat(Topology.of(solid).isClosed()).isTrue();
          assertThat(solid.signedVolume())
              .isCloseTo(3 * footprint.area(), within(1e-6 * footprint.area()));
        });
  }

  @Test
  void facesThatMeetInAVertexGiveSolidsOfTheirOwn() {
    MeshBuilder bowTie = new MeshBuilder();
    bowTie.addPolygon(List.of(Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(1, 0, -1)), List.of());
    bowTie.addPolygon(List.of(Vec3.ZERO, new Vec3(-1, 0, 0), new Vec3(-1, 0, 1)), List.of());
    Topology solids = Topology.of(Extrusion.of(bowTie.build(), VertexOffsets.by(Vec3.UNIT_Y)));
    assertThat(solids.isClosed()).isTrue();
    assertThat(solids.mesh().positions()).hasSize(12);
  }
}
