/** Cuts the faces of a scene into cells, and follows rays through them. */
package org.cga.scene.analysis.surface;
