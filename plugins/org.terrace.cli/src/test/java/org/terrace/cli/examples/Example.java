package org.terrace.cli.examples;

import java.nio.file.Path;
import org.knime.node.DefaultNodeFactory;
import org.terrace.cli.build.DataStage;
import org.terrace.cli.build.Request;
import org.terrace.cli.build.Stages;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.Workflow;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Workspace;

/** What the example workflows share. They are made by the builder that {@code build} uses. */
final class Example {
    static final String SIMULATED =
            " The portfolio is simulated. For your own data, put a Portfolio Reader in the place of the simulator, and"
                    + " choose your columns in Model Definition. The results go to the workflow's data folder.";

    final WorkflowBuilder builder = new WorkflowBuilder();

    /** Adds the simulated portfolio on the example map, up to its split. */
    DataStage data() {
        return DataStage.addTo(builder, Request.DEMO, Workspace.in(() -> Path.of("")));
    }

    Node add(Class<? extends DefaultNodeFactory> factory, String label, int column, int row, Outlet... inputs) {
        return builder.add(factory, label, new Place(column, row), inputs);
    }

    Node write(Outlet table, String file, int column, int row) {
        return builder.write(table, Stages.DATA, file, new Place(column, row));
    }

    Workflow finish(String title, String text) {
        Workflow workflow = builder.build();
        workflow.followModel();
        return builder.laidOut(workflow, title, text);
    }

    /** Returns an output by its place among those of the kind {@link PortKind#FIGURES}. */
    static Outlet figures(Node node, int place) {
        return node.outputs().stream()
                .filter(outlet -> outlet.kind() == PortKind.FIGURES)
                .toList()
                .get(place);
    }
}
