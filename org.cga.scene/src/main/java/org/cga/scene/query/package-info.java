/** Finds initial shapes by a condition on their values and geometry. */
package org.cga.scene.query;
