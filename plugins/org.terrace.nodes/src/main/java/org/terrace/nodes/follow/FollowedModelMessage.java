package org.terrace.nodes.follow;

import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.nodes.dialog.KnimeColumns;
import org.terrace.nodes.marks.Header;

/** Tells in a dialog which model the node follows. */
final class FollowedModelMessage implements StateProvider<Optional<TextMessage.Message>> {
    @Override
    public void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
    }

    @Override
    public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
        return KnimeColumns.headerAt(input, 0).map(FollowedModelMessage::describe);
    }

    static TextMessage.Message describe(Header policies) {
        try {
            return DeclaredModel.in(policies)
                    .map(model -> new TextMessage.Message(title(model), columns(model), TextMessage.MessageType.INFO))
                    .orElseGet(
                            () -> warning("Put a Model Definition before this node, or switch to its own settings."));
        } catch (InputException e) {
            return warning(String.valueOf(e.getMessage()));
        }
    }

    private static TextMessage.Message warning(String text) {
        return new TextMessage.Message("No model to follow", text, TextMessage.MessageType.WARNING);
    }

    private static String title(DeclaredModel model) {
        return "Follows a " + model.settings().get(ModelKeys.TARGET) + " model";
    }

    private static String columns(DeclaredModel model) {
        return "Its columns are " + Phrases.examples(model.currentNames().values(), 12) + ".";
    }
}
