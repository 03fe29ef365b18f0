package org.terrace.nodes.model;

import java.util.Locale;
import java.util.Optional;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.rating.Trend;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.nodes.dialog.PickAcross;

/** One banded factor. */
@LoadDefaultsForAbsentFields
public final class BandSetting implements NodeParameters {
    @Widget(title = "Column", description = "The number to band.")
    @ChoicesProvider(PickAcross.Numeric.class)
    public String column = "";

    @Widget(
            title = "Limits",
            description =
                    "Rising limits, such as 25, 30, 35. Each band includes its upper limit, and a last band holds all that is higher. Or write auto to have the limits found from the claims, and auto rising or auto falling for relativities that run one way only.")
    @TextInputWidget(placeholder = "25, 30, 35 or auto")
    public String limits = "";

    public BandSetting() {}

    public BandSetting(String column, String limits) {
        this.column = column;
        this.limits = limits;
    }

    /** Returns the trend, if the limits are to be found. */
    Optional<Trend> trend() {
        return switch (limits.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s,:_-]+", " ")) {
            case "auto" -> Optional.of(Trend.ANY);
            case "auto rising", "rising" -> Optional.of(Trend.RISING);
            case "auto falling", "falling" -> Optional.of(Trend.FALLING);
            default -> Optional.empty();
        };
    }

    /** Returns the term of this column, under the name that its table gives it. */
    Terms.Variable variable(String name) {
        if (trend().isEmpty() && limits.toLowerCase(Locale.ROOT).contains("auto")) {
            throw new InputException("The band limits of " + Phrases.quote(name) + " are " + Phrases.quote(limits)
                    + ". To have them found, write auto, auto-rising or auto-falling.");
        }
        return trend().<Terms.Variable>map(trend -> new Terms.ToBand(name, trend))
                .orElseGet(() -> new Terms.Banded(name, Bands.parse(name, limits)));
    }
}
