/** Coordinate reference systems, from Proj4J's copy of the EPSG table. */
@NullMarked
package patrol.geometry.crs;

import org.jspecify.annotations.NullMarked;
