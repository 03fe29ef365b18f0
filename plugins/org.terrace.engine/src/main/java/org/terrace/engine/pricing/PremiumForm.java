package org.terrace.engine.pricing;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.SharedColumns;

/**
 * How a pure premium is modelled: by one GLM, or as frequency times severity.
 *
 * @param perils those that each get such a product; with none, all claims share one
 */
public record PremiumForm(boolean isProduct, List<String> perils) {
    private static final int MOST_PERILS = 30;

    /** One GLM of the target, whatever that is. */
    public static final PremiumForm ONE_GLM = new PremiumForm(false, List.of());

    public PremiumForm {
        perils = List.copyOf(perils);
        if (perils.size() > MOST_PERILS) {
            throw new InputException("There are " + perils.size() + " perils, such as " + Phrases.examples(perils)
                    + ", but a tariff can have " + MOST_PERILS + ". Group them, or choose another column.");
        }
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String peril : perils) {
            if (peril.isBlank() || !seen.add(peril)) {
                throw new InputException(SettingMention.of("perils") + " has " + Phrases.quote(peril)
                        + (peril.isBlank() ? ", which is no name" : " twice") + ". Remove it.");
            }
        }
    }

    /** Returns the name of each product. The one of all claims is empty. */
    public List<String> products() {
        return isProduct && perils.isEmpty() ? List.of("") : perils;
    }

    /** Names the units' column of one part's surface, such as "frequency_relativity_theft". */
    public static String surfaceColumn(Target part, String peril) {
        return column(part, SharedColumns.RELATIVITY, peril);
    }

    public static boolean isSurfaceColumn(String name) {
        return Stream.of(Target.FREQUENCY, Target.SEVERITY)
                .map(part -> surfaceColumn(part, ""))
                .anyMatch(start -> name.equals(start) || name.startsWith(start + "_"));
    }

    /** Names the column of the standard error of that surface's logarithm. */
    public static String errorColumn(Target part, String peril) {
        return column(part, SharedColumns.STANDARD_ERROR, peril);
    }

    /** Returns the columns of all the parts' surfaces. */
    public List<String> surfaceColumns() {
        return products().stream()
                .flatMap(peril ->
                        Stream.of(surfaceColumn(Target.FREQUENCY, peril), surfaceColumn(Target.SEVERITY, peril)))
                .toList();
    }

    private static String column(Target part, String what, String peril) {
        return part.name().toLowerCase(Locale.ROOT) + "_" + what + (peril.isEmpty() ? "" : "_" + peril);
    }
}
