/** Joins the parts of a subdivided mesh again, after they have been moved one by one. */
package org.cga.runtime.geometry.recomposition;
