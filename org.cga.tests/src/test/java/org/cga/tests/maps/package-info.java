/** Maps and tables of results, with GDAL as their writer and their reader. */
package org.cga.tests.maps;
