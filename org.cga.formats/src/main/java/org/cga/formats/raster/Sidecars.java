package org.cga.formats.raster;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.xml.XmlElement;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads the files beside a raster that say where it lies. Their extensions may be in capitals. */
record Sidecars(Resource file) {
  private static final int TERMS = 6;

  private Optional<Resource> beside(String stem, String extension) {
    return Stream.of(extension.toLowerCase(Locale.ROOT), extension.toUpperCase(Locale.ROOT))
        .flatMap(spelling -> file.sibling(stem + "." + spelling).stream())
        .findFirst();
  }

  private Optional<Resource> beside(String extension) {
    return beside(file.name().replaceFirst("\\.[^.]*$", ""), extension);
  }

  /** The mask that GDAL keeps in a file of its own. */
  Optional<Resource> mask() {
    return beside(file.name(), "msk");
  }

  /** What the .prj file and the .aux.xml file of GDAL and ArcGIS say, which wins over a header. */
  RasterFacts facts() throws IOException {
    Optional<Resource> projection = beside("prj");
    Optional<CoordinateSystem> system = Optional.empty();
    if (projection.isPresent()) {
      String text = DecodedText.of(projection.get().read()).text();
      system = Optional.of(text).filter(it -> !it.isBlank()).map(CoordinateSystem::of);
      Optional<String> problem = system.flatMap(CoordinateSystem::problem);
      if (problem.isPresent()) {
        throw new FormatException(
            projection.get(), "its coordinate system cannot be used: " + problem.get());
      }
    }
    RasterFacts facts = RasterFacts.ofPlace(Optional.empty(), system);
    Optional<Resource> auxiliary = beside(file.name(), "aux.xml");
    return auxiliary.isPresent() ? facts.over(auxiliaryFacts(auxiliary.get())) : facts;
  }

  private static RasterFacts auxiliaryFacts(Resource auxiliary) throws IOException {
    XmlElement root = XmlElement.parse(auxiliary.displayName(), auxiliary.read());
    Optional<XmlElement> band =
        root.children("PAMRasterBand").stream()
            .filter(it -> it.attribute("band").equals("1"))
            .findFirst();
    Optional<String> place = textOf(Optional.of(root), "GeoTransform");
    Optional<AffineTransformation> cellsToMap = Optional.empty();
    if (place.isPresent()) {
      double[] terms = termsOf(auxiliary, place.get().split(",", -1));
      cellsToMap =
          Optional.of(
              new AffineTransformation(terms[1], terms[2], terms[0], terms[4], terms[5], terms[3]));
    } else if (root.descendants().stream().anyMatch(it -> it.name().matches("GCP|SourceGCPs"))) {
      throw new FormatException(
          auxiliary, "it places the raster by control points; gdalwarp makes a map of that");
    }
    return new RasterFacts(
        cellsToMap,
        textOf(Optional.of(root), "SRS").map(CoordinateSystem::of),
        textOf(band, "NoDataValue").flatMap(RasterFacts::number),
        textOf(band, "Scale").flatMap(RasterFacts::number),
        textOf(band, "Offset").flatMap(RasterFacts::number),
        textOf(band, "UnitType"));
  }

  private static Optional<String> textOf(Optional<XmlElement> parent, String name) {
    return parent.flatMap(it -> it.child(name)).map(XmlElement::text).filter(it -> !it.isEmpty());
  }

  /** A world file gives the centre of the first cell. */
  Optional<AffineTransformation> worldFile() throws IOException {
    String own = file.extension();
    Optional<Resource> found =
        Stream.of(own.replaceFirst("^(.).*(.)$", "$1$2") + "w", own + "w", "wld")
            .flatMap(extension -> beside(extension).stream())
            .findFirst();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    String text = DecodedText.of(found.get().read()).text();
    double[] terms = termsOf(found.get(), text.strip().split("\\s+", -1));
    return Optional.of(
        AffineTransformation.translationInstance(-0.5, -0.5)
            .compose(
                new AffineTransformation(
                    terms[0], terms[2], terms[4], terms[1], terms[3], terms[5])));
  }

  private static double[] termsOf(Resource source, String... words) throws FormatException {
    List<Double> terms =
        Stream.of(words).map(word -> RasterFacts.number(word).orElse(Double.NaN)).toList();
    if (terms.size() != TERMS || !terms.stream().allMatch(Double::isFinite)) {
      throw new FormatException(source, "it must place the raster by six numbers");
    }
    return terms.stream().mapToDouble(it -> it).toArray();
  }
}
