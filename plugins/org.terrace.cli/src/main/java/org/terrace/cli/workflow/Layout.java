package org.terrace.cli.workflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.terrace.graphics.page.Element;

/** Draws the notes of a workflow that lies on a grid, and leads its long wires round the nodes in their way. */
record Layout(Workflow workflow) {
    private static final int COLUMN = 170;
    private static final int ROW = 130;
    private static final int LEFT = 110;
    private static final int TOP = 360;
    private static final int NODE_SIZE = 32;
    private static final int HEADING = 190;
    private static final int MARGIN = (COLUMN - NODE_SIZE) / 2 - 5;
    private static final int BANNER_COLOUR = 0xC0C4C6;
    private static final int[] COLOURS = {0x3E7CB1, 0x81A684, 0xE0A458, 0xB5667A, 0x7D6BA8};

    // KNIME draws a node this much below its stored position, with its first port and each next one this far down.
    private static final int DRAWN_LOWER = 6;
    private static final double FIRST_PORT = 5.5;
    private static final double PORT_STEP = 10.5;

    record Frame(int firstColumn, int lastColumn, String heading, String text) {}

    static int x(int column) {
        return LEFT + column * COLUMN;
    }

    static int y(int row) {
        return TOP + row * ROW;
    }

    static Place placeOf(Node node) {
        return new Place((node.x() - LEFT) / COLUMN, (node.y() - TOP) / ROW);
    }

    Workflow with(String title, String text, List<Frame> frames) {
        int top = TOP - HEADING;
        int height = workflow.nodes().stream().mapToInt(Node::y).max().orElseThrow() + ROW - 20 - top;
        List<Note> notes = new ArrayList<>();
        notes.add(new Note(html("h3", title, text), BANNER_COLOUR, LEFT - MARGIN, 30, 7 * COLUMN - 10, top - 45));
        for (Frame frame : frames) {
            notes.add(new Note(
                    html("h4", notes.size() + ". " + frame.heading(), frame.text()),
                    COLOURS[(notes.size() - 1) % COLOURS.length],
                    x(frame.firstColumn()) - MARGIN,
                    top,
                    (frame.lastColumn() - frame.firstColumn() + 1) * COLUMN - 10,
                    height));
        }
        return new Workflow(
                workflow.nodes().stream()
                        .sorted(Comparator.comparingInt(Node::id))
                        .toList(),
                workflow.connections().stream().map(this::routed).toList(),
                notes);
    }

    private static String html(String tag, String heading, String text) {
        return Element.of(tag, heading).toString() + Element.of("p", text);
    }

    /**
     * Runs along the source's row or the target's where one is free, and otherwise in the gap above the target's. It keeps
     * the height of its port, so that the wires from one port form one line and no others cover it.
     */
    private Connection routed(Connection wire) {
        Node from = workflow.node(wire.source());
        Node to = workflow.node(wire.target());
        int inputs = Math.max(
                to.info().inputs().size(),
                workflow.inputsOf(to).stream()
                        .mapToInt(c -> c.targetPort() + 1)
                        .max()
                        .orElse(0));
        int leave = from.x() + COLUMN;
        int arrive = to.x() - COLUMN + NODE_SIZE;
        List<Integer> bends;
        if (to.x() == leave) {
            bends = List.of();
        } else if (isFree(from.y(), from, to)) {
            bends = List.of(
                    arrive,
                    portHeight(from, wire.sourcePort(), from.info().outputs().size()));
        } else if (isFree(to.y(), from, to)) {
            bends = List.of(leave, portHeight(to, wire.targetPort(), inputs));
        } else {
            int gap = to.y() - 44 + 6 * wire.targetPort();
            bends = List.of(leave - NODE_SIZE, gap, arrive + NODE_SIZE, gap);
        }
        return new Connection(from.id(), wire.sourcePort(), to.id(), wire.targetPort(), bends);
    }

    /** A single port lies in the middle, and two leave the middle free. */
    private static int portHeight(Node node, int port, int ports) {
        int slot = ports == 1 ? 1 : ports == 2 ? 2 * port : port;
        return (int) (node.y() + DRAWN_LOWER + FIRST_PORT + slot * PORT_STEP);
    }

    private boolean isFree(int y, Node from, Node to) {
        return workflow.nodes().stream().noneMatch(node -> node.y() == y && node.x() > from.x() && node.x() < to.x());
    }
}
