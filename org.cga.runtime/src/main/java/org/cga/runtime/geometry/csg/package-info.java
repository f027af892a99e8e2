/** Union, difference and intersection of solids and of open surfaces. */
package org.cga.runtime.geometry.csg;
