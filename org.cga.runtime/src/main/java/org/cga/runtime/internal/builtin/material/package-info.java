/** Built-ins that read and set the material. */
package org.cga.runtime.internal.builtin.material;
