/** Built-ins that read and set the material. */
package org.cga.runtime.builtin.material;
