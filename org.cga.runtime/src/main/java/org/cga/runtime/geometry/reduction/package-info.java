/** Making a mesh coarser. */
package org.cga.runtime.geometry.reduction;
