/** Materials and their textures. */
package org.cga.runtime.material;
