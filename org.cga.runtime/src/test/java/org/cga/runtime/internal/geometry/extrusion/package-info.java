/** Tests of extrusion. */
package org.cga.runtime.internal.geometry.extrusion;
