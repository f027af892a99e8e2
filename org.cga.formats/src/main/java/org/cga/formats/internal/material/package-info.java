/** The conventions by which CGA's materials meet those of files. */
package org.cga.formats.internal.material;
