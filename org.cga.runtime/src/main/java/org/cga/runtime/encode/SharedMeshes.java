package org.cga.runtime.encode;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.cga.runtime.encode.PreparedModel.Prototype;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;

/**
 * Knows which detailed meshes an export has had before, and so are worth placing as instances.
 *
 * <p>That depends on the order of the models, so it is counted twice. The count that decides is
 * made on the thread of the export. The other is made as the models come, on any thread, and only
 * forecasts what work is worth doing ahead.
 */
final class SharedMeshes {
  /** A smaller mesh takes less room, and is drawn faster, as a copy than as an instance. */
  static final int LEAST_FACES_OF_AN_INSTANCE = 12;

  /** Meshes of so many faces in all are known again when a later model makes their like. */
  private static final int MOST_REMEMBERED_FACES = 300_000;

  /** A mesh that nothing else holds cannot come again, so forgetting it changes no result. */
  private final Map<Mesh, Candidate> candidates = Collections.synchronizedMap(new WeakHashMap<>());

  private final Map<MeshPrint, Forecast> forecasts = new ConcurrentHashMap<>();

  /** By content, the one that was seen longest ago first. */
  private final Map<MeshPrint, Use> recent = new LinkedHashMap<>(16, 0.75f, true);

  private long rememberedFaces;

  /** A prototype is made at the size of its first instance, so that scales stay near one. */
  record SizedPrototype(Prototype prototype, Vec3 size) {}

  private record Forecast(AtomicLong count, Set<Material> prototypes) {}

  private static final class Use {
    private final int faces;
    private final Map<Material, Optional<SizedPrototype>> prototypes = new HashMap<>();
    private long count;

    Use(int faces) {
      this.faces = faces;
    }
  }

  /** A mesh with enough faces to be an instance. It does not hold the mesh. */
  static final class Candidate {
    private final MeshPrint print;
    private final int faces;
    private final Forecast forecast;

    /** Null until it is counted. */
    private Use use;

    private Candidate(MeshPrint print, int faces, Forecast forecast) {
      this.print = print;
      this.faces = faces;
      this.forecast = forecast;
    }

    boolean seemsRepeated() {
      return forecast.count.get() > 1;
    }

    /** True for the first that asks, on whatever thread. */
    boolean seemsNewIn(Material material) {
      return forecast.prototypes.add(material);
    }

    boolean isRepeated() {
      return use.count > 1;
    }

    /** Those made so far of this mesh and its like, by the material of the leaf. */
    Map<Material, Optional<SizedPrototype>> prototypes() {
      return use.prototypes;
    }
  }

  /** Notes a leaf's mesh for the forecast, on any thread. */
  Optional<Candidate> sight(Mesh mesh) {
    if (mesh.faces().size() < LEAST_FACES_OF_AN_INSTANCE) {
      return Optional.empty();
    }
    Candidate candidate = candidates.get(mesh);
    if (candidate == null) {
      // Not under the map's lock, since a print takes long.
      MeshPrint print = MeshPrint.of(mesh);
      Forecast forecast =
          forecasts.computeIfAbsent(
              print, unused -> new Forecast(new AtomicLong(), ConcurrentHashMap.newKeySet()));
      candidate =
          candidates.computeIfAbsent(
              mesh, unused -> new Candidate(print, mesh.faces().size(), forecast));
    }
    candidate.forecast.count.incrementAndGet();
    return Optional.of(candidate);
  }

  /** Counts a leaf's mesh, in the order of the models. */
  void count(Candidate candidate) {
    if (candidate.use == null) {
      candidate.use =
          recent.computeIfAbsent(
              candidate.print,
              print -> {
                rememberedFaces += candidate.faces;
                return new Use(candidate.faces);
              });
    }
    candidate.use.count++;
  }

  /** For the end of each model. */
  void forgetOld() {
    Iterator<Map.Entry<MeshPrint, Use>> oldest = recent.entrySet().iterator();
    while (rememberedFaces > MOST_REMEMBERED_FACES) {
      Map.Entry<MeshPrint, Use> entry = oldest.next();
      rememberedFaces -= entry.getValue().faces;
      forecasts.remove(entry.getKey());
      oldest.remove();
    }
  }
}
