/**
 * A program as data: a typed tree of sealed records, from {@link
 * org.cga.runtime.program.ProgramTree} down. A front end makes it, and the runtime links it into
 * what runs. Names in it are still names, so imports, overrides and styles stay visible. Where a
 * front end knows no position, a span is the start of its file.
 */
package org.cga.runtime.program;
