/** Cutting concave faces into convex ones. */
package org.cga.runtime.geometry.convex;
