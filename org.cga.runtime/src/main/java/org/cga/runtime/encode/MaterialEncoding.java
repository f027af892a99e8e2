package org.cga.runtime.encode;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;

/** Collects the distinct materials of an export, and hands them to their encoder at its end. */
final class MaterialEncoding implements Encoding {
  private static final Pattern BLANK_OR_SPECIAL = Pattern.compile("[\\p{Z}\\p{C}#\\\\]");

  private final MaterialEncoder encoder;
  private final EncodeContext context;
  private final Set<Material> materials = new LinkedHashSet<>();

  MaterialEncoding(MaterialEncoder encoder, EncodeContext context) {
    this.encoder = encoder;
    this.context = context;
  }

  /** A model has told of its missing images already, but a material alone has not. */
  void add(Material material) {
    for (TextureLayer layer : TextureLayer.values()) {
      Texture texture = material.get(layer);
      if (texture.image().isEmpty() && !texture.path().isEmpty() && !texture.isRemote()) {
        context.lack("the texture " + texture.path() + " has no image");
      }
    }
    materials.add(material);
  }

  @Override
  public void add(Model model) throws IOException {
    prepare(model).append();
  }

  @Override
  public Addition prepare(Model model) {
    Set<Material> shown = new LinkedHashSet<>();
    for (ShapeNode leaf : model.leaves()) {
      leaf.mesh().faces().stream()
          .map(face -> face.surface().material())
          .distinct()
          .forEach(own -> shown.add(own.overriddenBy(leaf.material())));
    }
    return () -> materials.addAll(shown);
  }

  @Override
  public void finish() throws IOException {
    UniqueNames names = new UniqueNames(name -> BLANK_OR_SPECIAL.matcher(name).replaceAll("_"));
    Map<String, Material> named = new LinkedHashMap<>();
    materials.forEach(material -> named.put(names.claim(Preparator.nameOf(material)), material));
    encoder.encode(Collections.unmodifiableMap(named), context);
  }
}
