package org.cga.lang.ui.editor;

/** Stands for a {@code .cej} file, and says how its shapes get here. */
public final class CityEngineSceneEditor extends NoteEditor {
  public CityEngineSceneEditor() {
    super(
        """
        This is a CityEngine scene. Its format is not published, so the workbench cannot read it. \
        The project's rules and assets work as they are, and the scene's shapes can be brought over.

        In CityEngine

        1.  Select the shapes of a layer, and choose Export Selected Shapes under File > Export.

        2.  Take the format SHP, which keeps their object attributes, and PolygonZ, which keeps \
        their heights. Write the file into this project's data folder.

        3.  For a street network, select its segments and use Export Selected Graph Objects.

        Here

        4.  Choose File > New > CGA Scene, and add each file as a layer: shapes as shapes, and a \
        network as streets, whose lots and street shapes are then made anew. If a file has \
        no .prj, give its layer the coordinate system of the CityEngine scene, or "local".

        5.  Give each layer its rule file, and set its values in the Inspector.

        To try one rule file, open it, and in the Inspector choose Initial shapes > From a file.

        A property feeds the attribute of its name, and one called startRule chooses the rule. A \
        Shapefile cuts names to ten letters, so connect longer ones again. Seeds and the values \
        set in CityEngine's Inspector are best noted before you leave.

        Without CityEngine, look in the data and maps folders: the files that the scene was made \
        from are often still there.
        """);
  }
}
