package org.cga.runtime.builtin.tag;

import static org.cga.runtime.catalog.Parameter.selector;
import static org.cga.runtime.catalog.Parameter.string;

import java.util.List;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.tags.MeshTags;
import org.cga.runtime.geometry.tags.TagPlace;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** {@code tag}, {@code deleteTags}, {@code geometry.tags} and {@code geometry.hasTags}. */
public final class TagBuiltins {
  private enum Target {
    AUTO,
    FACES,
    EDGES,
    VERTICES
  }

  private TagBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    Parameter query = string("tagQuery").orElse(Value.of("*"));
    Parameter place = selector("components", TagPlace.class).orElse(TagPlace.ALL);
    catalog
        .operation(
            "tag", "Puts a tag on all faces, edges or vertices. Dots in its name form a hierarchy.")
        .example("tag(\"yard.fence\", edges) comp(e) { isTagged(\"yard\") : extrude(world.up, 2) }")
        .does(
            TagBuiltins::tag,
            string("name"),
            selector("components", Target.class).orElse(Target.AUTO));
    catalog
        .operation("deleteTags", "Removes all tags, or those that match a query.")
        .example("deleteTags(\"extrude\")")
        .does(
            call ->
                setMesh(call, MeshTags.without(call.shape().unitMesh(), query(call), place(call))),
            query,
            place);
    catalog
        .function(
            "geometry.tags",
            "The geometry's tags, or those that match a query, in alphabetical order.")
        .example("geometry.tags(\"setback.?\")")
        .gives(
            ValueType.STRING_ARRAY,
            call -> StringArray.of(find(call).toArray(String[]::new)),
            query,
            place);
    catalog
        .function(
            "geometry.hasTags", "Whether the geometry has any tag, or one that matches a query.")
        .example("geometry.hasTags(\"roof\", faces)")
        .givesBool(call -> !find(call).isEmpty(), query, place);
  }

  private static void tag(Call call) {
    String name = TagQuery.asTag(call.string(0));
    if (name.isEmpty()) {
      call.warn(RunCode.EMPTY_TAG, "'tag' needs a name that is more than dots and wildcards");
      return;
    }
    Mesh mesh = call.shape().unitMesh();
    TagPlace place =
        switch (call.selector(1, Target.class)) {
          case AUTO -> highestComponents(mesh);
          case FACES -> TagPlace.FACES;
          case EDGES -> TagPlace.EDGES;
          case VERTICES -> TagPlace.VERTICES;
        };
    setMesh(call, MeshTags.with(mesh, Tags.of(name), place));
  }

  private static TagPlace highestComponents(Mesh mesh) {
    if (!mesh.faces().isEmpty()) {
      return TagPlace.FACES;
    }
    return mesh.looseEdges().isEmpty() ? TagPlace.VERTICES : TagPlace.EDGES;
  }

  private static List<String> find(Call call) {
    return MeshTags.find(call.shape().unitMesh(), query(call), place(call));
  }

  private static TagQuery query(Call call) {
    return TagQuery.parse(call.string(0));
  }

  private static TagPlace place(Call call) {
    return call.selector(1, TagPlace.class);
  }

  private static void setMesh(Call call, Mesh unitMesh) {
    call.setShape(call.shape().withUnitMesh(unitMesh));
  }
}
