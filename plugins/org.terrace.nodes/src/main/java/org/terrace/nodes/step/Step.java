package org.terrace.nodes.step;

import java.util.List;
import java.util.Optional;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.marks.ModelSummary;

/**
 * One node's work. A step has no state, and sits in one package with its parameters and its factory.
 *
 * @param <P> its settings
 */
public interface Step<P extends StoredParameters> {
    NodeInfo info();

    Class<P> parametersClass();

    /** Tells whether replacing an input column is this node's purpose, and so needs no warning. */
    default boolean revisesColumns() {
        return false;
    }

    /** Tells whether the settings are a model that later nodes follow, and so go onto the policies' columns. */
    default boolean declaresModel() {
        return false;
    }

    /** Tells whether the policies that the node gives are simulated. */
    default boolean simulates() {
        return false;
    }

    /** Tells whether the node draws rows of its policies at random. They then reach it in the order of {@link RowOrder}. */
    default boolean drawsPolicies(P parameters) {
        return false;
    }

    /** Returns the model that the outputs remember. {@code usual} is the node's own, or else that of its inputs. */
    default ModelSummary modelOfResults(ModelSummary usual, ConfigureContext context) {
        return usual;
    }

    /** Describes the node's view, if it has one. {@link #execute} then hands the content to {@link Host#showView}. */
    default Optional<String> view() {
        return Optional.empty();
    }

    /** Returns the image port that follows the tables, if there is one. Such a node has a {@code file} setting too. */
    default Optional<Port> image() {
        return Optional.empty();
    }

    /** Returns the path settings of the files that the node reads, for the report's checksums. */
    default List<String> inputFiles(P parameters) {
        return List.of();
    }

    /** Returns the columns of each output, and checks what {@link ColumnChecks} has not. */
    List<OutputSpec> configure(P parameters, ConfigureContext context);

    /** Returns each output, with the columns that {@link #configure} promised. It is called only after that. */
    List<Output> execute(P parameters, ExecuteContext context);
}
