/** STL: triangles and nothing else. */
package org.cga.formats.internal.stl;
