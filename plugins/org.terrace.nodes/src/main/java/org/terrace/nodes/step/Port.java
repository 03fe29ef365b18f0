package org.terrace.nodes.step;

/** A table port. Its name is stored in workflows and names the file of {@code terrace node}, so it never changes. */
public record Port(PortKind kind, String name, String description, boolean isOptional, Agreement agreement) {
    /** How far the model behind an input must be that of the node's other inputs. */
    public enum Agreement {
        WHOLE,
        TARGET,
        NONE
    }

    public static Port of(PortKind kind, String name, String description) {
        return new Port(kind, name, description, false, Agreement.WHOLE);
    }

    /** Returns an input that may stay unconnected. */
    public static Port optional(PortKind kind, String name, String description) {
        return new Port(kind, name, description, true, Agreement.WHOLE);
    }

    /** Returns this input, for results that are meant to be of another model. */
    public Port agreeingIn(Agreement needed) {
        return new Port(kind, name, description, isOptional, needed);
    }

    /** KNIME wants a distinct id for each port, and an input often has the name of an output. */
    public String inputId() {
        return "in:" + name;
    }

    /** Tells whether the user adds this input as often as it is needed. It is then the node's last. */
    public boolean isRepeatable() {
        return kind == PortKind.EVIDENCE;
    }
}
