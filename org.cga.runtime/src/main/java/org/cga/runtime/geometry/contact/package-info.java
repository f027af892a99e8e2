/** How things lie to each other in space: contact with solids, and distances between boxes. */
package org.cga.runtime.geometry.contact;
