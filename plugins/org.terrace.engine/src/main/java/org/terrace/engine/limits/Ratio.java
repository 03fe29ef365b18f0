package org.terrace.engine.limits;

/** The limit x[dearer] ≤ most × x[cheaper]. As {@code most} is at least 1, equal values meet every such limit. */
record Ratio(int dearer, int cheaper, double most) {
    /** Returns the values' ratio over the most that is allowed, which is above 1 if they break the limit. */
    double strain(double[] values) {
        return values[dearer] / (most * values[cheaper]);
    }

    int other(int node) {
        return node == dearer ? cheaper : dearer;
    }

    /** Returns how hard one unit of this limit's Lagrange multiplier pushes a node up. */
    double push(int node) {
        return node == dearer ? -1 : node == cheaper ? most : 0;
    }
}
