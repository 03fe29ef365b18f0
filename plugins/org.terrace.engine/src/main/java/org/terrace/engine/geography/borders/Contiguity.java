package org.terrace.engine.geography.borders;

/** What makes two polygons neighbours. */
public enum Contiguity {
    /** They touch, if only at a point, or overlap. */
    QUEEN,
    /** They share a stretch of border, or overlap. */
    ROOK
}
