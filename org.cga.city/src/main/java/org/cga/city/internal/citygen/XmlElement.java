package org.cga.city.internal.citygen;

import java.util.List;
import java.util.Map;
import org.cga.runtime.SourceSpan;

/** An element of a construction file. Its span is its start tag. */
public record XmlElement(
    String name, Map<String, String> attributes, List<XmlElement> children, SourceSpan span) {}
