package org.cga.runtime.geometry.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Solids;
import org.junit.jupiter.api.Test;

class MeshTagsTest {
  private static final Mesh BOX = Solids.box(Vec3.ZERO, Vec3.ONE);

  @Test
  void aQueryMatchesWholePartsFromTheStart() {
    List<String> tags = List.of("wall", "walls", "wall.north", "wall.north.top", "roof.north");
    assertThat(tags)
        .filteredOn(TagQuery.parse("wall")::matches)
        .containsExactly("wall", "wall.north", "wall.north.top");
    assertThat(tags)
        .filteredOn(TagQuery.parse("?.north")::matches)
        .containsExactly("wall.north", "wall.north.top", "roof.north");
    assertThat(tags).filteredOn(TagQuery.parse("?.top")::matches).isEmpty();
    assertThat(tags).filteredOn(TagQuery.parse("*.top")::matches).containsExactly("wall.north.top");
    assertThat(tags).filteredOn(TagQuery.parse("*.wall")::matches).isEmpty();
  }

  @Test
  void aTagHasNoWildcardsAndNoEmptyParts() {
    assertThat(TagQuery.asTag(".wall..*.north.")).isEqualTo("wall.north");
  }

  @Test
  void tagsAreFoundAndRemovedOnlyWhereTheyWerePut() {
    TagQuery any = TagQuery.parse("*");
    Mesh mesh = MeshTags.with(BOX, Tags.of("face"), TagPlace.FACES);
    mesh = MeshTags.with(mesh, Tags.of("edge"), TagPlace.EDGES);
    mesh = MeshTags.with(mesh, Tags.of("vertex"), TagPlace.VERTICES);
    assertThat(MeshTags.find(mesh, any, TagPlace.ALL)).containsExactly("edge", "face", "vertex");
    assertThat(MeshTags.find(mesh, any, TagPlace.VERTICES)).containsExactly("vertex");
    assertThat(MeshTags.find(MeshTags.without(mesh, any, TagPlace.EDGES), any, TagPlace.ALL))
        .containsExactly("face", "vertex");
    assertThat(MeshTags.without(mesh, TagQuery.parse("edge"), TagPlace.FACES)).isSameAs(mesh);
  }
}
