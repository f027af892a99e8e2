/** Xtext's scopes and linker for CGA: what sets the target of each reference in the model. */
package org.cga.lang.linking;
