/** Making a mesh coarser. */
package org.cga.runtime.internal.geometry.reduction;
