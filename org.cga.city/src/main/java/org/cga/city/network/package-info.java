/** Centre lines, and the network of streets that they make. */
package org.cga.city.network;
