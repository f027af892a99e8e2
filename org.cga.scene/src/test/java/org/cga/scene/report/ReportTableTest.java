package org.cga.scene.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.scene.TestScenes.square;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.scene.TestScenes;
import org.cga.scene.document.ReportChoices;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.LiveScene;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.live.SceneResult;
import org.cga.scene.query.SceneQuery;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every lot has 100 m². */
class ReportTableTest {
  private final LiveScene live = TestScenes.live(0);
  private SceneDocument scene;
  private SceneResult base;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    TestScenes files = new TestScenes(folder);
    files.rules(
        "house.cga",
        """
        attr floors = 2
        Lot --> report("Land", geometry.area) report("GFA", floors * geometry.area)
                report("Kind", case floors > 3 : "high" else : "low")""");
    files.map(
        "new.geojson",
        square(0, "'id': 'a', 'block': 10, 'owner': '=Smith, J'"),
        square(20, "'id': 'b', 'block': 10, 'floors': 4"),
        square(40, "'id': 'c', 'block': 9, 'floors': 6"));
    files.map("old.geojson", square(60, "'id': 'a', 'floors': 1"));
    scene =
        files.scene(
            """
            'layers': [{'name': 'Old', 'shapes': 'old.geojson', 'rules': 'house.cga'},
                       {'name': 'New', 'shapes': 'new.geojson', 'rules': 'house.cga'}],
            'scenarios': {'Dense': {'Old': {'enabled': false}, 'New': {'attributes': {'floors': 8}}},
                          'Wrong': {'Old': {'attributes': {'floors': 'tall'}}}},
            'reports': {'ratios': {'FAR': ['GFA', 'Land']}}""");
    base = live.update(scene, Optional.empty(), SceneMonitor.NONE);
  }

  @Test
  void aRatioDividesTheSumsOfEachGroup() {
    assertThat(lines("block", Selection.all(base)))
        .startsWith("Report,block,Base", "FAR,(all),3.25", "FAR,9,6", "FAR,10,3", "FAR,(none),1")
        .contains("GFA,(all),1300", "GFA,10,600", "Kind: high,(all),2", "Kind: low,(none),1")
        .doesNotContain("Kind: low,9,0");
  }

  @Test
  void twoScenariosHaveTheirDifference() {
    assertThat(lines("layer", Selection.all(base), all("Dense")))
        .startsWith("Report,layer,Base,Dense,Difference,Change %")
        .containsSubsequence(
            "FAR,Old,1,,,",
            "FAR,New,4,8,4,100",
            "GFA,Old,100,0,-100,-100",
            "GFA,New,1200,2400,1200,100")
        .contains("Land,(all),400,300,-100,-25", "Kind: low,(all),2,0,-2,-100");
  }

  @Test
  void aTableFollowsASelection() {
    Set<ShapeKey> found =
        SceneQuery.select(
            base, "GFA < 500 && layer == \"New\"", TestScenes.CGA::compile, () -> false);
    assertThat(lines("shape", Selection.of(base, found)))
        .containsSubsequence(
            "GFA,(all),600", "GFA,New: a,200", "GFA,New: b,400", "Kind: high,(all),1");
  }

  @Test
  void aGroupsNameStaysTextInASpreadsheet() {
    assertThat(lines("owner", Selection.all(base))).contains("GFA,\"'=Smith, J\",200");
  }

  @Test
  void aCountCanBeADivisor() {
    ReportChoices mean =
        ReportChoices.NONE.withRatio("Mean", new ReportChoices.Ratio("GFA", "GFA.n"));
    ReportTable table = ReportTable.of(List.of(Selection.all(base)), mean);
    assertThat(table.figure("Mean").orElseThrow().total().first()).isEqualTo(325);
    assertThat(table.caveats()).isEmpty();
  }

  @Test
  void failedShapesAndUnknownReportsAreNamed() {
    ReportChoices choices =
        ReportChoices.NONE.withRatio("R", new ReportChoices.Ratio("GFA", "Lands"));
    assertThat(ReportTable.of(List.of(Selection.all(base), all("Wrong")), choices).caveats())
        .satisfiesExactly(
            it -> assertThat(it).isEqualTo("These figures lack 1 failed shape in Wrong."),
            it -> assertThat(it).contains("'R' names 'Lands'", "did you mean 'Land'"));
  }

  private Selection all(String scenario) {
    return Selection.all(live.update(scene, Optional.of(scenario), SceneMonitor.NONE));
  }

  private List<String> lines(String groupBy, Selection... selections) {
    return ReportTable.of(List.of(selections), scene.reports().withGroupBy(Optional.of(groupBy)))
        .toCsv()
        .lines()
        .toList();
  }
}
