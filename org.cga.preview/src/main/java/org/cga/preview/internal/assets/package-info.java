/** Pictures of assets: their viewers, the Assets view, and the illustrations of hovers. */
package org.cga.preview.internal.assets;
