package org.cga.runtime.decode;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.value.Value;

/**
 * A 3D model as read from a file.
 *
 * @param mesh all its geometry in metres with y up; each face has its group and material
 * @param metadata what the file says about itself, by key
 */
public record Asset(Mesh mesh, Map<String, Value> metadata) {
  public Asset {
    metadata = Collections.unmodifiableMap(new LinkedHashMap<>(metadata));
  }

  public Asset(Mesh mesh) {
    this(mesh, Map.of());
  }
}
