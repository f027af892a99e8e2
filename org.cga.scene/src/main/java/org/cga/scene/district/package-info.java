/** Districts and layers from the files and options that describe them. */
package org.cga.scene.district;
