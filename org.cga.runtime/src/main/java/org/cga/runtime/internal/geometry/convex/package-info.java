/** Cutting concave faces into convex ones. */
package org.cga.runtime.internal.geometry.convex;
