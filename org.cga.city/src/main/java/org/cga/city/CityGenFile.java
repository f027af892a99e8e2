package org.cga.city;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cga.city.internal.citygen.City;
import org.cga.city.internal.citygen.CityProgram;
import org.cga.city.internal.citygen.CityReader;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.xml.XmlElement;

/**
 * A CityGen construction file, read and checked.
 *
 * @param program empty if any diagnostic is an error. It brings its own initial shapes, the cells.
 */
public record CityGenFile(List<Diagnostic> diagnostics, Optional<Program> program) {
  public CityGenFile {
    diagnostics = List.copyOf(diagnostics);
  }

  /** Whether a file's name is that of a construction file. */
  public static boolean isCityGen(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".xml");
  }

  public static CityGenFile read(Resource file) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Optional<City> city =
        XmlElement.read(file, diagnostics).flatMap(root -> CityReader.read(root, diagnostics));
    diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()));
    boolean sound = diagnostics.stream().noneMatch(Diagnostic::isError);
    return new CityGenFile(diagnostics, city.filter(any -> sound).map(CityProgram::of));
  }
}
