package org.terrace.cli.workflow;

/** Where a node lies on the canvas's grid. */
public record Place(int column, int row) {
    /** The place of every node in a workflow that is run at once and never shown. */
    public static final Place UNSEEN = new Place(0, 0);

    public static Place of(Node node) {
        return Layout.placeOf(node);
    }
}
