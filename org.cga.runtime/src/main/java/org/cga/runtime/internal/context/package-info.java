/**
 * What occlusion and context queries look at: the shapes of a first pass over the same initial
 * shape, and those of its neighbours. All geometry here is in world coordinates.
 */
package org.cga.runtime.internal.context;
