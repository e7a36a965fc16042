package patrol.geometry.io;

/** The kinds of file that hold sites. */
public enum InputFormat {
  /** Decided by the file's extension and content. */
  AUTO,
  /** Delimited text with coordinate columns or a WKT column. */
  CSV,
  /** Well-known text, with or without an SRID. */
  WKT,
  /** GeoJSON. */
  GEOJSON,
  /** A symmetric TSPLIB instance. */
  TSPLIB,
  /** A square matrix of distances, with or without labels. */
  MATRIX,
  /** Rows of two vertices and a weight. */
  EDGES,
  /** A building graph of the ROS patrolling_sim benchmark. */
  GRAPH,
  /** A table in JSON: records, rows or columns, or a routing engine's matrix. */
  JSON,
  /** The waypoints, or else the routes or tracks, of a GPX file. */
  GPX,
  /** The placemarks of a KML file. */
  KML,
  /** A mission of a ground station: QGC WPL, or a QGroundControl plan. */
  WAYPOINTS
}
