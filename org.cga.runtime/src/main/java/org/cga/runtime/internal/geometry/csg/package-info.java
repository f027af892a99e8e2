/** Union, difference and intersection of solids and of open surfaces. */
package org.cga.runtime.internal.geometry.csg;
