package org.cga.scene.document;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import org.cga.runtime.resource.StandInLibrary;
import org.cga.scene.settings.JsonFiles;
import org.cga.scene.settings.JsonValues;

/** A layer in a scene file, and a scenario's change to one. */
final class LayerJson {
  private LayerJson() {}

  static Layer read(Members layer) {
    return new Layer(
        layer.text("name").orElse(""),
        layer.truth("enabled").orElse(true),
        SourceJson.read(layer),
        layerChoices(layer));
  }

  static JsonObject write(Layer layer, Path folder) {
    return new JsonOut()
        .text("name", layer.name())
        .truth("enabled", layer.enabled(), true)
        .all(SourceJson.write(layer.source(), folder))
        .all(json(layer.choices(), folder))
        .json();
  }

  static LayerChange readChange(Members change, Layer base) {
    Optional<Boolean> enabled = change.truth("enabled");
    Layer chosen = new Layer(base.name(), true, base.source(), layerChoices(change));
    Source source = SourceJson.readChange(change, base.source());
    return new LayerChange(
        enabled, Optional.of(source).filter(it -> !it.equals(base.source())), chosen.choices());
  }

  static JsonObject writeChange(LayerChange change, Layer base, Path folder) {
    JsonOut out = new JsonOut();
    change.enabled().ifPresent(enabled -> out.json().addProperty("enabled", enabled));
    change.source().ifPresent(own -> out.all(SourceJson.writeChange(own, base.source(), folder)));
    return out.all(json(change.choices(), folder)).json();
  }

  private static LayerChoices layerChoices(Members layer) {
    return new LayerChoices(
        choices(layer),
        layer
            .get("streetRules", own -> layer.within("streetRules", own).whole(LayerJson::choices))
            .orElse(Choices.NONE),
        layer.map("overrides", (id, own) -> layer.within(id, own).whole(LayerJson::choices)));
  }

  private static Choices choices(Members members) {
    return new Choices(
        members.text("rules", text -> ruleFile(text, members.folder())),
        members.text("start"),
        members.text("style"),
        members.wholeNumber("seed"),
        members.map("attributes", JsonValues::read),
        members.map("map", Members::textOf));
  }

  /** A file of the standard library is named as rules import it, so that the scene can travel. */
  private static Path ruleFile(String typed, Path folder) {
    String text = Members.fileName("rules", typed);
    for (StandInLibrary library : StandInLibrary.installed()) {
      String prefix = "/" + library.name() + "/";
      if (text.startsWith(prefix)) {
        return library.folder().resolve(text.substring(prefix.length()));
      }
    }
    return folder.resolve(text);
  }

  private static String textOf(Path ruleFile, Path folder) {
    return StandInLibrary.installed().stream()
        .filter(library -> StandInLibrary.holds(ruleFile) && ruleFile.startsWith(library.folder()))
        .map(library -> "/" + library.name() + "/" + JsonFiles.portable(ruleFile, library.folder()))
        .findFirst()
        .orElse(JsonFiles.portable(ruleFile, folder));
  }

  private static JsonObject json(LayerChoices choices, Path folder) {
    return new JsonOut()
        .all(json(choices.all(), folder))
        .object("streetRules", json(choices.streets(), folder))
        .map("overrides", choices.overrides(), own -> json(own, folder))
        .json();
  }

  private static JsonObject json(Choices choices, Path folder) {
    JsonOut out =
        new JsonOut()
            .text("rules", choices.rules().map(file -> textOf(file, folder)))
            .text("start", choices.start())
            .text("style", choices.style());
    choices.seed().ifPresent(seed -> out.json().addProperty("seed", seed));
    return out.map("attributes", choices.attributes(), JsonValues::write)
        .texts("map", choices.connections())
        .json();
  }
}
