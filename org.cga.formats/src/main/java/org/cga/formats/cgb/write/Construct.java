package org.cga.formats.cgb.write;

import org.cga.runtime.resource.SourceSpan;

/**
 * A place in a rule file whose compiled form no published file shows.
 *
 * @param name what stands there, as a phrase for a message: {@code the operation 'inline'}
 */
public record Construct(String name, SourceSpan span) {}
