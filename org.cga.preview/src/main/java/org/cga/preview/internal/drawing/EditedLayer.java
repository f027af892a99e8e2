package org.cga.preview.internal.drawing;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.city.drawing.Drawing;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.Target;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.resource.IoProblems;
import org.cga.scene.Draft;
import org.cga.scene.document.Layer;
import org.cga.scene.document.Level;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.document.Source;
import org.eclipse.ui.services.IServiceLocator;

/**
 * The district layer that the tools work on: the selected one, or else the first. In a scene that
 * has none, the first edit makes one. An edit that is refused throws an {@link
 * IllegalArgumentException} with a message for the user.
 */
final class EditedLayer {
  private final PreviewInput input;
  private final LiveModel live;
  private final ShapeSelection selection;
  private final ContentLoader loader;
  private final NewLayers newLayers;
  private Optional<String> name = Optional.empty();

  /** It is ahead of the live model while that is being derived. */
  private Optional<Draft> draft = Optional.empty();

  private Optional<String> scenario = Optional.empty();

  EditedLayer(IServiceLocator services) {
    input = services.getService(PreviewInput.class);
    live = services.getService(LiveModel.class);
    selection = services.getService(ShapeSelection.class);
    loader = services.getService(ContentLoader.class);
    newLayers = new NewLayers(input);
  }

  /** Empty unless a scene is shown that can be edited. */
  Optional<OpenScene> scene() {
    return input.scene().filter(OpenScene::isEditable);
  }

  boolean isSceneEmpty() {
    return scene().filter(scene -> scene.document().layers().isEmpty()).isPresent();
  }

  Optional<DerivedModel> model() {
    return live.model();
  }

  Optional<String> name() {
    return name;
  }

  /** The layers that can be drawn in. */
  List<String> districts() {
    return scene().stream()
        .flatMap(scene -> scene.document().layersIn(scene.scenario()).stream())
        .filter(layer -> layer.enabled() && layer.source() instanceof Source.Streets)
        .map(Layer::name)
        .toList();
  }

  Optional<Draft> draft() {
    return draft;
  }

  Drawing drawing() {
    return draft.map(Draft::drawing).orElse(Drawing.EMPTY);
  }

  /** Catches up with the scene, its model and the selection. */
  void follow() {
    newLayers.follow();
    List<String> districts = districts();
    Optional<String> wanted =
        Stream.of(selection.layer(), name, districts.stream().findFirst())
            .flatMap(Optional::stream)
            .filter(districts::contains)
            .findFirst();
    Optional<Draft> held =
        draft.filter(any -> wanted.equals(name) && scenario.equals(input.scenario()));
    SceneDocument document = input.document();
    name = wanted;
    scenario = input.scenario();
    Optional<Draft> derived =
        live.model()
            .map(DerivedModel::result)
            .filter(result -> result.scenario().equals(scenario))
            .flatMap(result -> name.flatMap(result::draftOf));
    draft =
        derived
            .filter(it -> it.isOf(document))
            .or(() -> held)
            .or(() -> derived)
            .flatMap(it -> it.in(document));
  }

  void choose(String layer) {
    selection.selectLayer(new Target.WholeLayer(layer, Level.Scope.LAYER));
  }

  boolean hasRules() {
    return name.flatMap(
            it -> input.document().cascadeOf(scenario, it, List.of(), false).merged().rules())
        .isPresent();
  }

  /** Makes these drawn shapes the ones that the other views show. */
  void selectShapes(List<Part.Shape> shapes) {
    selection.selectInitialShapes(
        shapes.stream().map(shape -> new ShapeKey(name.orElseThrow(), shape.id())).toList());
  }

  /** Adds an empty layer, and turns to it. */
  void addLayer() {
    Change change = new Change("Add Layer", true);
    change.show(change.original());
  }

  void edit(String label, UnaryOperator<Drawing> edit) {
    Change change = begin(label);
    change.show(edit.apply(change.original()));
  }

  Change begin(String label) {
    return new Change(label, name.isEmpty());
  }

  /** One step of the scene's history, whose result may be replaced many times. */
  final class Change {
    private final OpenScene scene = scene().orElseThrow();
    private final SceneDocument before = scene.document();
    private final String label;
    private final String layer;
    private final SceneDocument withLayer;
    private final Draft start;
    private SceneDocument last = before;

    private Change(String label, boolean addsLayer) {
      this.label = label;
      layer = addsLayer ? newLayers.nextName() : name.orElseThrow();
      withLayer = addsLayer ? newLayers.added(layer) : before;
      start =
          addsLayer
              ? open()
              : draft.orElseThrow(
                  () ->
                      new IllegalArgumentException("the layer '" + layer + "' has not been read"));
    }

    private Draft open() {
      try {
        return Draft.open(withLayer, scenario, layer, loader, toldByTheModel -> {});
      } catch (IOException failure) {
        throw new IllegalArgumentException(IoProblems.describe(failure), failure);
      }
    }

    Drawing original() {
      return start.drawing();
    }

    /** Does nothing once something else has changed the scene, such as Undo. */
    void show(Drawing drawing) {
      if (!scene.document().equals(last)) {
        return;
      }
      Draft edited = start.with(drawing);
      SceneDocument next = edited.applyTo(withLayer);
      boolean isFirst = last.equals(before);
      draft = Optional.of(edited);
      name = Optional.of(layer);
      last = next;
      if (isFirst) {
        scene.edit(label, any -> next);
      } else {
        scene.amend(next);
      }
      if (!withLayer.equals(before)) {
        choose(layer);
      }
    }

    void takeBack() {
      if (scene.document().equals(last)) {
        draft = Optional.of(start);
        last = before;
        scene.amend(before);
      }
    }
  }
}
