package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.data.Offset;
import org.cga.lang.ide.assets.AssetList;
import org.cga.lang.ui.editor.Explanation;
import org.cga.lang.ui.editor.TextHover;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.Projects;
import org.cga.preview.internal.assets.AssetGrid;
import org.cga.preview.internal.assets.AssetsView;
import org.cga.preview.internal.assets.ModelViewer;
import org.cga.preview.internal.assets.SceneViewer;
import org.cga.render.view.Camera;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.decode.ImageDecoder;
import org.cga.runtime.decode.MaterialDecoder;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.resource.StandInLibrary;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The viewers, the Assets view, and assets on their way into rules. */
class AssetsViewTest {
  private static final String RAMP = "v 0 0 0\nv 2 0 0\nv 2 1 -3\nv 0 1 -3\nf 1 2 3 4\n";
  private static final RGB RED = new RGB(255, 0, 0);

  @RegisterExtension final Author author = new Author();

  @AfterEach
  void closeView() {
    Ui.page().hideView(Ui.page().findView(AssetsView.ID));
  }

  @Test
  void everyFormatThatIsReadHasAViewer() {
    assertThat(
            Stream.of(ImageDecoder.class, GeometryDecoder.class, MaterialDecoder.class)
                .flatMap(kind -> Extensions.installed().fileExtensions(kind).stream()))
        .allSatisfy(
            extension ->
                assertThat(
                        PlatformUI.getWorkbench()
                            .getEditorRegistry()
                            .getDefaultEditor("any." + extension)
                            .getId())
                    .as(extension)
                    .endsWith("Viewer"));
  }

  @Test
  void anImageShowsItsSizeAndFollowsItsFile() throws Exception {
    Path file = picture("assets/brick.png", 640);
    IEditorPart viewer = open(file);
    awaitFacts(viewer, "Size|640 × 320 pixels");
    author.write("assets/brick.png", "no image");
    Ui.eventually(
        () -> assertThat(facts(viewer)).singleElement().asString().startsWith("Cannot be read|"));
    Locations.inProject(file).orElseThrow().delete(true, null);
    Ui.eventually(() -> assertThat(Ui.page().getEditorReferences()).isEmpty());
  }

  @Test
  void aModelShowsItsFactsAndCanBeStoodUp() throws Exception {
    SceneViewer viewer = (SceneViewer) open(author.write("assets/ramp.obj", RAMP));
    awaitFacts(
        viewer,
        "Size|2 × 1 × 3 m",
        "Faces|1",
        "Materials|1",
        "UV sets|none, so textures do not show",
        "Up axis|not stated; y unless inserted with zUp");
    awaitHeight(viewer, 1);
    Button standUp =
        Ui.find(
            viewer.getSite().getService(Composite.class),
            Button.class,
            it -> it.getText().equals("zUp"));
    standUp.setSelection(true);
    Ui.select(standUp);
    awaitHeight(viewer, 3);

    Camera before = viewer.viewport().view().camera();
    mouse(viewer, SWT.MouseMove, 50, 200);
    mouse(viewer, SWT.MouseDown, 100, 100);
    mouse(viewer, SWT.MouseMove, 200, 100);
    assertThat(viewer.viewport().view().camera().azimuth()).isLessThan(before.azimuth());
    assertThat(viewer.viewport().view().camera().elevation()).isEqualTo(before.elevation());
  }

  @Test
  void theLibrarysModelsHaveTheirTexturesAndItsRulesAreReadOnly() throws Exception {
    AssetGrid grid = search("/ESRI.lib/ plants _fan.obj", "");
    Ui.waitUntil("the library is listed", () -> !grid.inSight().isEmpty());
    grid.canvas().notifyListeners(SWT.MouseDown, new Event());
    grid.canvas().notifyListeners(SWT.MouseDoubleClick, new Event());
    IEditorPart viewer = Ui.page().getActiveEditor();
    Ui.eventually(() -> assertThat(facts(viewer)).anyMatch(row -> row.startsWith("    colormap|")));
    assertThat(facts(viewer)).noneMatch(row -> row.startsWith("Warning"));

    author.open(
        StandInLibrary.installed().get(0).folder().resolve("rules/Plants/Plant_Loader.cga"));
    String text = author.document().get();
    author.press("x");
    author.command("toggleComment");
    assertThat(author.document().get()).isEqualTo(text);
  }

  @Test
  void aPackageShowsWhatItHoldsAndMakes() throws Exception {
    Path file = author.project().resolve("house.rpk");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("rules/house.cga"));
      zip.write(
          "attr height = 7\n@StartRule\nLot --> extrude(height)".getBytes(StandardCharsets.UTF_8));
    }
    Projects.open(author.project(), null);
    SceneViewer viewer = (SceneViewer) open(file);
    awaitFacts(viewer, "Start rule|Lot", "Attributes|1", "  height|float", "Files|1");
    awaitHeight(viewer, 7);
  }

  @Test
  void ofFiveThousandFilesThoseInSightGetThumbnails() throws Exception {
    Path first = picture("assets/walls/wall_0000.png", 64);
    for (int number = 1; number < 5000; number++) {
      Files.createLink(first.resolveSibling("wall_%04d.png".formatted(number)), first);
    }
    author.write("assets/ramp.obj", RAMP);
    AssetGrid grid = search("town/ WALL_", "5,000 of");
    assertThat(grid.inSight()).hasSizeBetween(1, 200);
    Event end = new Event();
    end.keyCode = SWT.END;
    grid.canvas().notifyListeners(SWT.KeyDown, end);
    AssetList.Entry last = grid.selection().orElseThrow();
    assertThat(last.name()).isEqualTo("wall_4999.png");
    Ui.waitUntil("the last has its picture", () -> grid.pictureOf(last).isPresent());
    ImageData pixels = grid.pictureOf(last).orElseThrow().getImageData();
    assertThat(pixels.palette.getRGB(pixels.getPixel(0, 0))).isEqualTo(RED);

    for (String words : List.of("town/ ramp", "/ESRI.lib/ .obj")) {
      Ui.first(Ui.show(AssetsView.ID), Text.class).setText(words);
      Ui.eventually(
          () ->
              assertThat(
                      grid.inSight().stream()
                          .findFirst()
                          .filter(model -> model.name().endsWith(".obj"))
                          .flatMap(grid::pictureOf))
                  .isPresent());
    }
  }

  @Test
  void aDraggedAssetBecomesItsPathWhereItLands() throws Exception {
    picture("assets/walls/brick.png", 8);
    author.edit("Lot --> texture(\"old.png\")");
    AssetGrid grid = search("town/ brick", "1 of");
    grid.canvas().notifyListeners(SWT.MouseDown, new Event());
    drag(grid.canvas(), "old");
    Ui.eventually(
        () ->
            assertThat(author.document().get()).isEqualTo("Lot --> texture(\"walls/brick.png\")"));
  }

  @Test
  void aModelsPathShowsItsPictureAndOpensItsViewer() throws Exception {
    author.write("assets/ramp.obj", RAMP);
    author.edit("Lot --> i(\"ramp.obj\")");
    Explanation hover =
        new TextHover()
            .getHoverInfo2(
                (ITextViewer) author.editor().getAdapter(ITextOperationTarget.class),
                new Region(author.offsetOf("ramp"), 1));
    assertThat(hover.illustration().picture()).isPresent();
    assertThat(hover.illustration().caption()).startsWith("Size: 2 × 1 × 3 m");
    author.placeCaretAt("ramp");
    author.command("openDefinition");
    assertThat(Ui.page().getActiveEditor()).isInstanceOf(ModelViewer.class);
  }

  @Test
  void pathCompletionShowsOnlyImagesForATextureWithTheirPicture() throws Exception {
    picture("assets/walls/brick.png", 64);
    author.write("assets/walls/brick.obj", RAMP);
    author.edit("Lot --> texture(\"walls\")");
    author.placeCaretAt("\")");
    author.textWidget().forceFocus();
    author.press("/");
    Ui.eventually(
        () ->
            assertThat(Ui.tableRows())
                .extracting(TableItem::getText)
                .contains("brick.png")
                .doesNotContain("brick.obj"));
    Ui.tableRows().forEach(row -> Ui.select(row.getParent()));
    Ui.eventually(
        () ->
            assertThat(
                    Stream.of(Display.getCurrent().getShells())
                        .flatMap(shell -> Ui.all(shell, Label.class).stream())
                        .map(Label::getImage)
                        .filter(Objects::nonNull)
                        .map(Image::getBounds))
                .contains(new Rectangle(0, 0, 64, 32)));
  }

  @Test
  void aMisspeltPathHasAQuickFix() throws Exception {
    picture("assets/brick.png", 8);
    author.edit("Lot --> texture(\"birck.png\")");
    IFile rules = ResourceUtil.getFile(author.editor().getEditorInput());
    Ui.waitUntil("the path is marked", () -> !fixesIn(rules).isEmpty());
    IMarker marker = fixesIn(rules).get(0);
    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
    assertThat(author.document().get()).isEqualTo("Lot --> texture(\"brick.png\")");
  }

  private static List<IMarker> fixesIn(IFile file) {
    try {
      return Stream.of(file.findMarkers(IMarker.PROBLEM, true, 0))
          .filter(IDE.getMarkerHelpRegistry()::hasResolutions)
          .toList();
    } catch (CoreException gone) {
      throw new AssertionError(gone);
    }
  }

  /** The events that the window system would send to both ends of a drag. */
  private void drag(Control source, String onto) throws ReflectiveOperationException {
    Constructor<?> blank = Class.forName("org.eclipse.swt.dnd.DNDEvent").getDeclaredConstructor();
    blank.setAccessible(true);
    Event event = (Event) blank.newInstance();
    ((DragSource) source.getData(DND.DRAG_SOURCE_KEY)).notifyListeners(DND.DragSetData, event);
    StyledText text = author.textWidget();
    Point place = text.toDisplay(text.getLocationAtOffset(author.offsetOf(onto) + 1));
    event.setBounds(new Rectangle(place.x, place.y + 2, 0, 0));
    event.detail = DND.DROP_MOVE;
    ((DropTarget) text.getData(DND.DROP_TARGET_KEY)).notifyListeners(DND.Drop, event);
    assertThat(event.detail).isEqualTo(DND.DROP_COPY);
  }

  private static AssetGrid search(String words, String count) {
    Composite view = Ui.show(AssetsView.ID);
    Ui.first(view, Text.class).setText(words);
    Ui.eventually(() -> assertThat(Ui.first(view, Label.class).getText()).startsWith(count));
    return ((AssetsView) Ui.page().findView(AssetsView.ID)).grid();
  }

  /** A red image, twice as wide as high. */
  private Path picture(String name, int width) throws IOException, CoreException {
    Path file = author.project().resolve(name);
    Files.createDirectories(file.getParent());
    ImageLoader encoder = new ImageLoader();
    encoder.data = new ImageData[] {new ImageData(width, width / 2, 1, new PaletteData(RED, RED))};
    encoder.save(file.toString(), SWT.IMAGE_PNG);
    Projects.open(author.project(), null);
    return file;
  }

  private static IEditorPart open(Path file) throws PartInitException {
    return IDE.openEditor(Ui.page(), Locations.inProject(file).orElseThrow());
  }

  private static void awaitFacts(IEditorPart viewer, String... rows) {
    Ui.eventually(() -> assertThat(facts(viewer)).contains(rows));
  }

  private static List<String> facts(IEditorPart viewer) {
    return Ui.rows(Ui.first(viewer.getSite().getService(Composite.class), Tree.class));
  }

  private static void mouse(SceneViewer viewer, int type, int x, int y) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.stateMask = SWT.BUTTON1;
    viewer.viewport().canvas().notifyListeners(type, event);
  }

  private static void awaitHeight(SceneViewer viewer, double metres) {
    Ui.eventually(
        () ->
            assertThat(
                    viewer
                        .viewport()
                        .shownView()
                        .flatMap(view -> view.scene().bounds())
                        .map(box -> box.size().y())
                        .orElse(0.0))
                .isCloseTo(metres, Offset.offset(1e-4)));
  }
}
