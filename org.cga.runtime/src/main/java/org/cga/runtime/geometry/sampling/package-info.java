/** Random points on surfaces and in solids. */
package org.cga.runtime.geometry.sampling;
