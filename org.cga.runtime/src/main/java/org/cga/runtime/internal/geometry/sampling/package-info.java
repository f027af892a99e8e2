/** Random points on surfaces and in solids. */
package org.cga.runtime.internal.geometry.sampling;
