package org.hibernate.engine.spi;

/** Stands in for the interface by which an enhanced class is known. The runtime's tests use the real enhancer. */
public interface Managed {}
