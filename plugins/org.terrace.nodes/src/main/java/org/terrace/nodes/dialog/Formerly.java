package org.terrace.nodes.dialog;

import org.knime.node.parameters.migration.DefaultProvider;

/**
 * The value that a setting takes in a node that was stored without it, for {@code @Migration}. It gives the earlier results,
 * where the default of a new node would not.
 */
public abstract class Formerly<T> implements DefaultProvider<T> {
    private final T value;

    protected Formerly(T value) {
        this.value = value;
    }

    @Override
    public final T getDefault() {
        return value;
    }

    public static final class Off extends Formerly<Boolean> {
        public Off() {
            super(false);
        }
    }

    public static final class Zero extends Formerly<Double> {
        public Zero() {
            super(0.0);
        }
    }
}
