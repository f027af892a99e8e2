/** Tests of extrusion. */
package org.cga.runtime.geometry.extrusion;
