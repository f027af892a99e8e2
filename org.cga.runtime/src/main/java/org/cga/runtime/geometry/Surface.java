package org.cga.runtime.geometry;

import org.cga.runtime.material.Material;

/** What a face carries beside its form. The group is empty where the face is in none. */
public record Surface(Material material, String group, Tags tags) {
  public static final Surface PLAIN = new Surface(Material.DEFAULT, "", Tags.NONE);

  public Surface withMaterial(Material newMaterial) {
    return new Surface(newMaterial, group, tags);
  }

  public Surface withTags(Tags newTags) {
    return new Surface(material, group, newTags);
  }
}
