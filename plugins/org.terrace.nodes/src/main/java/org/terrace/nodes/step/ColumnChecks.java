package org.terrace.nodes.step;

import java.util.List;
import java.util.Optional;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.nodes.dialog.CheckedByStep;
import org.terrace.nodes.dialog.ColumnPicker;
import org.terrace.nodes.dialog.ColumnUse;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.Situation;
import org.terrace.nodes.follow.ModelFollower;

/** Checks the column of every setting that applies against the input that its picker offers, so that no step has to. */
final class ColumnChecks {
    private ColumnChecks() {}

    static void run(Situation situation, ConfigureContext context) {
        List<Setting> applying = situation.applying();
        if (situation.parameters() instanceof ModelFollower follower && follower.isFollowing()) {
            requireModelColumns(follower, applying, context);
        }
        for (Setting setting : applying) {
            Optional<ColumnPicker> picker = setting.picker();
            if (picker.isPresent() && !picker.get().offersEveryInput() && isCheckedHere(setting)) {
                check(setting, setting.get(situation.parameters()), picker.get(), context);
            }
        }
    }

    private static boolean isCheckedHere(Setting setting) {
        return setting.annotation(CheckedByStep.class).isEmpty();
    }

    private static void check(Setting setting, Object value, ColumnPicker picker, ConfigureContext context) {
        InputSpec input = context.input(picker.port());
        for (String name : value instanceof String[] names ? names : new String[] {(String) value}) {
            if (name.isEmpty() && picker instanceof ColumnPicker.OrNone) {
                continue;
            }
            if (picker.kind() == ColumnPicker.Kind.NUMBER) {
                input.requireNumbers(name, setting.key());
            } else {
                input.requireColumn(name, setting.key());
            }
        }
    }

    /** The usual advice, to choose another column, would send the user to a dialog that hides the choice. */
    private static void requireModelColumns(ModelFollower follower, List<Setting> applying, ConfigureContext context) {
        List<Setting> followed = follower.modelSettings(context::isConnected).stream()
                .filter(applying::contains)
                .toList();
        for (ColumnUse use : ColumnUse.of(follower, followed)) {
            if (context.inputs().stream()
                    .allMatch(input -> input.schema().find(use.column()).isEmpty())) {
                throw new InputException(
                        "The model has the column " + Phrases.quote(use.column()) + " under "
                                + SettingMention.of(use.setting().key())
                                + ", but it does not reach this node. Let it pass the nodes between the two, or take it out of the model.");
            }
        }
    }
}
