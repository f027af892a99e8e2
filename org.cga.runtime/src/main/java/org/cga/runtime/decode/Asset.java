package org.cga.runtime.decode;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.value.Value;

/**
 * A 3D model as read from a file.
 *
 * @param mesh all its geometry in metres with y up; each face has its group and material
 * @param metadata what the file says about itself, by key
 * @param statedUp the axis that is up in the file, if it or its format says so
 */
public record Asset(Mesh mesh, Map<String, Value> metadata, Optional<Axis> statedUp) {
  public Asset {
    metadata = Collections.unmodifiableMap(new LinkedHashMap<>(metadata));
  }

  public Asset(Mesh mesh, Map<String, Value> metadata) {
    this(mesh, metadata, Optional.empty());
  }

  public Asset(Mesh mesh) {
    this(mesh, Map.of());
  }

  public Asset withStatedUp(Axis up) {
    return new Asset(mesh, metadata, Optional.of(up));
  }
}
