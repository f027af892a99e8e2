/** AutoCAD's exchange format. */
package org.cga.formats.internal.dxf;
