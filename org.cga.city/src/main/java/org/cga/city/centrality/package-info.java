/** How central each street of a network is, after space syntax, and what follows from that. */
package org.cga.city.centrality;
