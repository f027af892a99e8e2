/** What a plan does: its hours of sun, its views and the centrality of its streets. */
package org.cga.scene.analysis;
