import org.jspecify.annotations.NullMarked;

/** The TSP backends, and the interface for others. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic"})
module patrol.ptas {
  requires transitive patrol.geometry;
  requires it.unimi.dsi.fastutil.core;
  requires org.jgrapht.core;
  requires com.sun.jna;

  exports patrol.ptas;
  exports patrol.ptas.backend;
  exports patrol.ptas.bound to
      patrol.cyclic;
  exports patrol.ptas.bound.heldkarp to
      patrol.cyclic;
  exports patrol.ptas.bound.cuts to
      patrol.cyclic;
  exports patrol.ptas.bound.lp to
      patrol.cyclic,
      com.sun.jna;
  exports patrol.ptas.bound.branchcut to
      patrol.cyclic;
  exports patrol.ptas.dp.table to
      patrol.cyclic;
  exports patrol.ptas.search.linkernighan to
      patrol.cyclic;
  exports patrol.ptas.window to
      patrol.cyclic;
  exports patrol.ptas.backend.spi to
      patrol.cyclic;
}
